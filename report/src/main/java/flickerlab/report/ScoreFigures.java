package flickerlab.report;

import flickerlab.analysis.Pairs;
import flickerlab.report.SourceResults.Trace;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The figures that show a study's scores: the paper's figures 4, 5 and 10. */
final class ScoreFigures {
  private static final int HEIGHT = 230;
  private static final String VISIBILITY = "Flicker visibility";

  private final List<SourceResults> sources;
  private final double topSpeed;
  private final List<Integer> qps;
  private final List<Double> frequencies;

  ScoreFigures(List<SourceResults> sources) {
    this.sources = sources;
    topSpeed = MaskingFigures.topSpeed(sources);
    qps = traces().map(Trace::poorQp).distinct().sorted(Comparator.reverseOrder()).toList();
    frequencies = traces().map(Trace::hertz).distinct().sorted(Comparator.reverseOrder()).toList();
  }

  private Stream<Trace> traces() {
    return sources.stream().flatMap(source -> source.traces().stream());
  }

  private Color byQp(Trace trace) {
    return Palette.series(qps.indexOf(trace.poorQp()));
  }

  private Color byFrequency(Trace trace) {
    return Palette.series(frequencies.indexOf(trace.hertz()));
  }

  Figure visibilityOverTime() {
    Legend qpKey = new Legend();
    Legend frequencyKey = new Legend();
    List<Panel> panels = new ArrayList<>();
    boolean frequenciesDiffer = traces().anyMatch(Trace::inFrequencySeries);
    for (SourceResults source : sources) {
      panels.add(
          overTime(
              source, Trace::inQpSeries, Trace::hertzLabel, Trace::qpLabel, this::byQp, qpKey));
      if (frequenciesDiffer) {
        panels.add(
            overTime(
                source,
                Trace::inFrequencySeries,
                Trace::qpLabel,
                Trace::hertzLabel,
                this::byFrequency,
                frequencyKey));
      }
    }
    Figure figure =
        new Figure(
            "figure-4",
            "Figure 4. Flicker visibility against object speed",
            "Mean difference scores over the rated frames, with the object's speed dotted. "
                + (frequenciesDiffer
                    ? "Left: the QP alternations. Right: the flicker frequencies. "
                    : "")
                + "A higher score means more visible flicker.");
    return (frequenciesDiffer
            ? figure.key(qpKey.addSpeed(), frequencyKey.addSpeed())
            : figure.key(qpKey.addSpeed()))
        .grid(HEIGHT, 2, panels);
  }

  private Panel overTime(
      SourceResults source,
      Predicate<Trace> shown,
      Function<Trace, String> shared,
      Function<Trace, String> label,
      Function<Trace, Color> colour,
      Legend key) {
    List<Trace> traces = source.traces().stream().filter(shown).toList();
    if (traces.isEmpty()) {
      return Panel.EMPTY;
    }
    Plot plot = scorePlot(source.name() + ", " + shared.apply(traces.get(0)), source);
    for (Trace trace : traces) {
      plot.line(trace.score(), colour.apply(trace), Plot.SOLID);
      key.add(label.apply(trace), colour.apply(trace), Plot.SOLID);
    }
    return plot.speed(source.speed(), topSpeed);
  }

  /** Every panel has the scale's own range, and more below where a score is negative. */
  private Plot scorePlot(String title, SourceResults source) {
    double lowest =
        traces()
            .flatMapToDouble(trace -> Arrays.stream(trace.score()))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return Plot.byFrame(title, VISIBILITY, source.speed().length)
        .yRange(Math.min(0, 10 * Math.floor(lowest / 10)), 100);
  }

  Figure visibilityAgainstSpeed() {
    Legend key = new Legend();
    for (int quarter = 0; quarter <= 4; quarter++) {
      key.add(
          List.of("first rated frame", "¼", "½", "¾", "last rated frame").get(quarter),
          Palette.heat(quarter / 4.0),
          Legend.SWATCH);
    }
    Figure figure =
        new Figure(
                "figure-5",
                "Figure 5. Correlation of visibility with object speed",
                "Each dot is a rated frame; time runs from cool colours to hot. Above each panel is"
                    + " Pearson's r. A negative r means that flicker is less visible when the"
                    + " object is fast.")
            .key(key);
    int columns =
        Math.max(
            3,
            Math.min(
                5, sources.stream().mapToInt(source -> source.traces().size()).max().orElse(0)));
    sources.forEach(
        source ->
            figure.grid(
                205,
                columns,
                source.traces().stream().map(trace -> scatter(source, trace)).toList()));
    return figure;
  }

  private static Panel scatter(SourceResults source, Trace trace) {
    Pairs points = Pairs.complete(source.speed(), trace.score());
    String title =
        source.name()
            + ", r = "
            + ResultTable.number(points.pearson().orElse(Double.NaN), 2)
            + "\n"
            + trace.qpLabel()
            + ", "
            + trace.hertzLabel();
    return new Plot(title, "Speed (px/frame)", VISIBILITY)
        .dots(points, 1.8, item -> Palette.heat((double) item / points.size()));
  }

  Figure predictions() {
    Legend key = new Legend();
    List<Panel> panels = new ArrayList<>();
    for (SourceResults source : sources) {
      Plot plot = scorePlot(source.name(), source);
      source.traces().stream()
          .filter(Trace::inQpSeries)
          .forEach(
              trace -> {
                plot.band(trace.score(), trace.ci95(), byQp(trace))
                    .line(trace.score(), byQp(trace), Plot.THIN)
                    .line(trace.predicted(), byQp(trace), Plot.BOLD);
                key.add(trace.qpLabel(), byQp(trace), Plot.BOLD);
              });
      panels.add(plot);
    }
    key.add("predicted", Palette.INK, Plot.BOLD)
        .add("mean score", Palette.INK, Plot.THIN)
        .add("95% interval", Color.LIGHT_GRAY, Legend.SWATCH);
    return new Figure(
            "figure-10",
            "Figure 10. Predicted and measured flicker visibility",
            "Bold lines are predictions, each from a model fitted without that source, and are not"
                + " remapped. Thin lines and bands are the mean scores with their 95% intervals. A"
                + " prediction needs a second source, and a band a second subject.")
        .key(key)
        .grid(HEIGHT + 30, 2, panels);
  }
}
