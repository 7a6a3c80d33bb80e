package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures that show what changed the scores. */
public final class EffectFigures {
  private static final Stroke THICK =
      new BasicStroke(5, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

  /** A mean with the 95% intervals of its two claims, either of which may be null. */
  public record Row(
      String name,
      double mean,
      @Nullable Interval onTheseClips,
      @Nullable Interval onOtherFootage) {}

  /** One of the lab's own encodes. */
  public record Encode(String source, String condition, double kbps, double score) {}

  /**
   * One QP's visibility against speed.
   *
   * @param ci95 the half-width of each point's interval, or NaN
   * @param slope its mean slope within clips
   */
  public record SpeedCurve(double[] speed, double[] visibility, double[] ci95, Row slope) {}

  private EffectFigures() {}

  /** The conditions in the order given, and beside them the scores of any encodes by bit rate. */
  public static Figure conditions(List<Row> rows, String axis, List<Encode> encodes) {
    List<String> names = rows.stream().map(Row::name).toList();
    List<FigurePanel> panels = new ArrayList<>();
    panels.add(intervals("Conditions in order", axis, rows).fitX());
    if (!encodes.isEmpty()) {
      panels.add(byBitRate(encodes, names, axis));
    }
    return new Figure(
            "conditions",
            "The conditions",
            "Each dot is a condition's mean over the sources, with its two 95% intervals."
                + (encodes.isEmpty()
                    ? ""
                    : " Right: each clip's score against the bit rate of its encode, in its"
                        + " condition's colour. A line joins the clips of one source."))
        .key(claimKey())
        .row(Math.max(encodes.isEmpty() ? 0 : 330, 90 + 24 * rows.size()), panels);
  }

  private static Plot byBitRate(List<Encode> encodes, List<String> conditions, String axis) {
    Plot plot = new Plot("Score against bit rate", "", axis).logX("Bit rate (kbit/s)");
    List<Encode> rising =
        encodes.stream().sorted(Comparator.comparingDouble(Encode::kbps)).toList();
    for (String source : encodes.stream().map(Encode::source).distinct().toList()) {
      Pairs own = places(rising.stream().filter(each -> each.source.equals(source)).toList());
      plot.line(own.x(), own.y(), Color.LIGHT_GRAY, Plot.THIN);
    }
    return plot.dots(
        places(rising), 4, item -> Palette.series(conditions.indexOf(rising.get(item).condition)));
  }

  private static Pairs places(List<Encode> encodes) {
    return new Pairs(
        encodes.stream().mapToDouble(Encode::kbps).toArray(),
        encodes.stream().mapToDouble(Encode::score).toArray());
  }

  /** The curves run from the poorest quality to the best, which gives them their usual colours. */
  public static Figure speed(List<SpeedCurve> curves) {
    Plot plot =
        new Plot("Visibility against speed", "Speed (px/frame at 30 fps)", "Flicker visibility")
            .fromZero();
    Legend key = new Legend();
    for (int i = 0; i < curves.size(); i++) {
      SpeedCurve curve = curves.get(i);
      plot.band(curve.speed, curve.visibility, curve.ci95, Palette.series(i))
          .line(curve.speed, curve.visibility, Palette.series(i), Plot.BOLD);
      key.add(curve.slope.name, Palette.series(i), Plot.BOLD);
    }
    Plot slopes =
        intervals(
                "Slope within clips",
                "Points per px/frame",
                curves.stream().map(SpeedCurve::slope).toList())
            .mark(0);
    return new Figure(
            "speed",
            "Flicker visibility against speed, for each QP",
            "Left: mean scores in bands of speed, with 95% intervals over subjects. They are"
                + " corrected for the approach to the first rating, and for differences in level"
                + " between the sources. Right: a slope below zero means that motion hides"
                + " flicker.")
        .key(key, claimKey())
        .row(230, List.of(plot, slopes));
  }

  private static Legend claimKey() {
    return new Legend()
        .add("95% interval on these clips", Palette.INK, THICK)
        .add("on other footage", Palette.INK, Plot.THIN);
  }

  private static Plot intervals(String title, String axis, List<Row> rows) {
    Plot plot = Plot.byRow(title, axis, rows.stream().map(Row::name).toList());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      span(plot, i, row.onOtherFootage, Plot.THIN);
      span(plot, i, row.onTheseClips, THICK);
      plot.dotsInRow(i, 5, Palette.series(i), row.mean);
    }
    return plot;
  }

  private static void span(Plot plot, int row, @Nullable Interval ends, Stroke stroke) {
    if (ends != null) {
      plot.line(
          new double[] {ends.low(), ends.high()}, new double[] {row, row}, Palette.INK, stroke);
    }
  }
}
