package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a fit's error depends on the speed threshold, in pixels per 1/30 s.
 *
 * @param errors the RMSE as y at each threshold x
 * @param threshold the threshold that the model uses
 */
public record ThresholdProfile(
    Pairs errors, double threshold, boolean fitted, @Nullable Interval ci95, double published) {
  private static final Color SHADE = new Color(0xf8ddc8);

  public Figure figure(boolean simulated) {
    Legend key =
        new Legend()
            .add("error of the fit", Palette.series(2), Plot.SOLID)
            .add(
                fitted ? "fitted threshold" : "threshold used (not fitted)",
                Palette.series(0),
                Plot.SOLID)
            .add("published threshold", Plot.THRESHOLD, Plot.DASHED);
    Plot plot = plot("");
    if (ci95 != null) {
      key.add("95% interval", SHADE, Legend.SWATCH);
    }
    Figure figure =
        new Figure(
                "threshold-error",
                "The error against the speed threshold",
                "At each threshold the levels, γ and the gain are fitted again, with the hand's lag"
                    + " kept. One deep valley means that the scores fix the threshold. A level"
                    + " curve, or one that is lowest where it ends at the fastest clip, means that"
                    + " they do not.")
            .key(key)
            .row(280, List.of(plot));
    if (simulated) {
      figure.markSimulated();
    }
    return figure;
  }

  Plot plot(String title) {
    Plot plot =
        new Plot(title, "Speed threshold (px/frame at 30 fps)", "RMSE")
            .fine()
            .xRange(
                0, 1.04 * Math.max(errors.x()[errors.size() - 1], Math.max(threshold, published)))
            .line(errors.x(), errors.y(), Palette.series(2), Plot.SOLID)
            .mark(published)
            .mark(threshold, Palette.series(0), Plot.SOLID);
    return ci95 == null ? plot : plot.shade(ci95, SHADE);
  }
}
