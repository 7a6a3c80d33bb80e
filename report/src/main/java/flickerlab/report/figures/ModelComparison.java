package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The models that made held-out predictions, of which the first is compared with the others.
 *
 * @param noiseFloor the least RMSE that the panel's noise allows; null if unknown
 */
public record ModelComparison(List<Entry> entries, @Nullable Double noiseFloor) {

  /**
   * One model.
   *
   * @param difference the first model's error minus this one's, averaged over sources; NaN for the
   *     first model
   * @param differs whether either this model or the first has been shown to be the better
   * @param clips each clip's mean prediction as x, and its mean score as y
   */
  public record Entry(
      String name,
      double rmse,
      double[] sourceErrors,
      double difference,
      @Nullable Interval ci95,
      boolean differs,
      Pairs clips) {}

  public List<Figure> figures() {
    return entries.isEmpty() ? List.of() : List.of(errors(), scatter());
  }

  private Figure errors() {
    List<String> names = entries.stream().map(Entry::name).toList();
    Plot errors = Plot.byRow("Error on held-out sources", "RMSE (lower is better)", names).fineX();
    Plot differences =
        Plot.byRow(
                names.get(0) + " less each rival",
                "RMSE difference (negative favours " + names.get(0) + ")",
                names)
            .mark(0);
    for (int row = 0; row < entries.size(); row++) {
      Entry entry = entries.get(row);
      Color colour = entry.differs ? Palette.series(0) : Palette.INK;
      errors
          .dotsInRow(row, 2.5, Palette.FAINT, entry.sourceErrors)
          .dotsInRow(row, 4, Palette.series(2), entry.rmse);
      differences.dotsInRow(row, 4, colour, entry.difference);
      if (entry.ci95 != null) {
        differences.spanInRow(row, entry.ci95.low(), entry.ci95.high(), colour);
      }
    }
    Legend key =
        new Legend()
            .add("all sources", Palette.series(2), Legend.SWATCH)
            .add("one source", Palette.FAINT, Legend.SWATCH);
    if (noiseFloor != null) {
      errors.mark(noiseFloor);
      key.add("noise ceiling", Plot.THRESHOLD, Plot.DASHED);
    }
    return new Figure(
            "model-errors",
            "The models side by side",
            "Left: each model's error on sources that it was not fitted on. Right: the mean"
                + " difference over those sources with its 95% interval, which is the claim on"
                + " other footage. Intervals are not corrected for the number of comparisons, and"
                + " the colour is.")
        .key(
            key,
            new Legend()
                .add("one is better", Palette.series(0), Plot.SOLID)
                .add("no difference shown", Palette.INK, Plot.SOLID))
        .row(85 + 21 * entries.size(), List.of(errors, differences));
  }

  private Figure scatter() {
    DoubleSummaryStatistics range =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.clips.x(), entry.clips.y()))
            .flatMapToDouble(Arrays::stream)
            .summaryStatistics();
    // Categories and JODs span a few units, where a slider's scores span tens.
    double unit = range.getMax() - range.getMin() < 10 ? 1 : 10;
    double[] ends = {
      unit * Math.floor(range.getMin() / unit - 0.1), unit * Math.ceil(range.getMax() / unit + 0.1)
    };
    return new Figure(
            "model-scatter",
            "Each clip's mean score against its prediction",
            "Each dot is a clip, predicted without its source. A perfect model would put them all"
                + " on the line.")
        .grid(
            200,
            Math.max(4, Math.min(5, entries.size())),
            entries.stream()
                .map(
                    entry ->
                        new Plot(entry.name, "Predicted", "Mean score")
                            .xRange(ends[0], ends[1])
                            .yRange(ends[0], ends[1])
                            .line(ends, ends, Plot.THRESHOLD, Plot.THIN)
                            .dots(entry.clips, 2.5, item -> Palette.series(2)))
                .toList());
  }
}
