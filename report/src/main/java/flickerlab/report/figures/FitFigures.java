package flickerlab.report.figures;

import flickerlab.analysis.Pairs;
import java.util.List;

/** The figures by which a reader judges a fit: how subjects responded, and what the fit left. */
public final class FitFigures {
  private static final int HEIGHT = 230;

  /**
   * The scores less the fit on each frame of one source, with NaN outside the fitted frames.
   *
   * @param ci95 the half-width of each residual's interval
   */
  public record Residual(String source, double[] mean, double[] ci95) {}

  private FitFigures() {}

  /**
   * Both series are against the time in seconds.
   *
   * @param basis a sentence that says where the approach comes from
   */
  public static Figure response(
      Pairs referenceRatings, Pairs approach, double fitFromSeconds, String basis) {
    String time = "Time (s), after the shift by each subject's lag";
    return new Figure(
            "response",
            "How subjects reach their first rating",
            "Left: the mean rating of the hidden references, which do not flicker, so any change is"
                + " the subjects leaving the slider's start. Right: the approach A, the share of"
                + " the visibility that has reached the scores. Every model's prediction is"
                + " multiplied by it. "
                + basis)
        .key(new Legend().add("the fit starts", Plot.THRESHOLD, Plot.DASHED))
        .row(
            HEIGHT,
            List.of(
                new Plot("The hidden references", time, "Mean rating")
                    .yRange(0, 100)
                    .line(referenceRatings.x(), referenceRatings.y(), Palette.series(2), Plot.SOLID)
                    .mark(fitFromSeconds),
                new Plot("The approach", time, "A")
                    .fromZero()
                    .line(approach.x(), approach.y(), Palette.series(0), Plot.SOLID)
                    .mark(fitFromSeconds)));
  }

  public static Figure residuals(List<Residual> sources) {
    return new Figure(
            "residuals",
            "Residuals over time",
            "The scores less the fitted model, averaged over each source's clips, with 95%"
                + " intervals over subjects as bands. Each trace's own mean is taken out. Where the"
                + " band stays clear of zero for a second or more, the model misses something"
                + " there.")
        .grid(
            HEIGHT - 40,
            2,
            sources.stream()
                .map(
                    source ->
                        Plot.byFrame(source.source, "Residual (points)", source.mean.length)
                            .band(source.mean, source.ci95, Palette.series(2))
                            .line(source.mean, Palette.series(2), Plot.SOLID)
                            .level(0))
                .toList());
  }

  /** {@code shares} holds the visibility as a share of that at rest, by speed. */
  public static Figure speedRule(Pairs shares) {
    return new Figure(
            "speed-rule",
            "The plain speed rule",
            "The best fit in which visibility depends on the object's speed alone, over the speeds"
                + " that were shown.")
        .row(HEIGHT, List.of(speedRulePlot("", shares)));
  }

  static Plot speedRulePlot(String title, Pairs shares) {
    return new Plot(title, "Speed (px/frame at 30 fps)", "Relative visibility")
        .fromZero()
        .line(shares.x(), shares.y(), Palette.series(2), Plot.SOLID);
  }
}
