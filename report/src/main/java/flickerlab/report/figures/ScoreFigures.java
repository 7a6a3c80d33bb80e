package flickerlab.report.figures;

import flickerlab.analysis.Pairs;
import flickerlab.report.figures.SourceResults.Trace;
import flickerlab.report.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The figures that show a study's scores: the paper's figures 4, 5 and 10. */
public final class ScoreFigures {
  private static final int HEIGHT = 230;
  private static final String VISIBILITY = "Flicker visibility";

  private final List<SourceResults> sources;
  private final double topSpeed;
  private final List<Integer> qps;
  private final List<Double> frequencies;

  private final boolean freeViewing;
  private final String speedName;

  public ScoreFigures(List<SourceResults> sources, boolean freeViewing) {
    this.freeViewing = freeViewing;
    speedName =
        sources.stream().anyMatch(SourceResults::speedAtGaze)
            ? "speed at the gaze point"
            : "object speed";
    this.sources = sources;
    topSpeed = MaskingFigures.topSpeed(sources);
    qps = traces().map(Trace::poorQp).distinct().sorted(Comparator.reverseOrder()).toList();
    frequencies = traces().map(Trace::hertz).distinct().sorted(Comparator.reverseOrder()).toList();
  }

  /**
   * Starts a figure whose files are named after the paper's. The free task's version gets a name
   * and a title of its own.
   */
  private Figure numbered(int number, String title, String caption) {
    return new Figure(
        "figure-" + number + (freeViewing ? "-free" : ""),
        title + (freeViewing ? ", in free viewing" : ""),
        Figure.asInPaper(number) + caption);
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

  public Figure visibilityOverTime() {
    Legend qpKey = new Legend();
    Legend frequencyKey = new Legend();
    List<FigurePanel> panels = new ArrayList<>();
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
        numbered(
            4,
            "Flicker visibility against " + speedName,
            "Mean difference scores over the rated frames, with their 95% intervals as bands and"
                + " the "
                + speedName
                + " dotted. "
                + (frequenciesDiffer
                    ? "Left: the QP alternations. Right: the flicker frequencies. "
                    : "")
                + "A higher score means more visible flicker.");
    Stream.of(qpKey, frequencyKey).forEach(key -> key.add(speedName, Palette.INK, Plot.DOTTED));
    return (frequenciesDiffer ? figure.key(qpKey, frequencyKey) : figure.key(qpKey))
        .grid(HEIGHT, 2, panels);
  }

  private FigurePanel overTime(
      SourceResults source,
      Predicate<Trace> shown,
      Function<Trace, String> shared,
      Function<Trace, String> label,
      Function<Trace, Color> colour,
      Legend key) {
    List<Trace> traces = source.traces().stream().filter(shown).toList();
    if (traces.isEmpty()) {
      return FigurePanel.EMPTY;
    }
    Plot plot = scorePlot(source.name() + ", " + shared.apply(traces.get(0)), source);
    for (Trace trace : traces) {
      plot.band(trace.score(), trace.ci95(), colour.apply(trace))
          .line(trace.score(), colour.apply(trace), Plot.SOLID);
      key.add(label.apply(trace), colour.apply(trace), Plot.SOLID);
    }
    return plot.speed(source.speed(), topSpeed);
  }

  /**
   * Starts a panel of scores. All panels share a y axis from 0 to 100, which extends below 0 if any
   * score is negative.
   */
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

  public Figure visibilityAgainstSpeed() {
    Legend key = new Legend();
    for (int quarter = 0; quarter <= 4; quarter++) {
      key.add(
          List.of("first rated frame", "¼", "½", "¾", "last rated frame").get(quarter),
          Palette.heat(quarter / 4.0),
          Legend.SWATCH);
    }
    Figure figure =
        numbered(
                5,
                "Correlation of visibility with " + speedName,
                "Each dot is a rated frame; time runs from cool colours to hot. Above each panel is"
                    + " Pearson's r. A negative r means that flicker is less visible at higher"
                    + " speeds.")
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

  private static FigurePanel scatter(SourceResults source, Trace trace) {
    Pairs points = Pairs.complete(trace.speed(), trace.score());
    String title =
        source.name()
            + ", r = "
            + Numbers.number(points.pearson().orElse(Double.NaN), 2)
            + "\n"
            + trace.qpLabel()
            + ", "
            + trace.hertzLabel();
    return new Plot(title, "Speed (px/frame)", VISIBILITY)
        .dots(points, 1.8, item -> Palette.heat((double) item / points.size()));
  }

  public Figure predictions() {
    Legend key = new Legend();
    List<Plot> panels = sources.stream().map(source -> predictions(source, key)).toList();
    key.add("predicted", Palette.INK, Plot.BOLD)
        .add("mean score", Palette.INK, Plot.THIN)
        .add("95% interval", Color.LIGHT_GRAY, Legend.SWATCH);
    return numbered(
            10,
            "Predicted and measured flicker visibility",
            "Bold lines are predictions, each from a model fitted without that source, and are not"
                + " remapped. Thin lines and bands are the mean scores with their 95% intervals. A"
                + " prediction needs a second source, and a band a second subject.")
        .key(key)
        .grid(HEIGHT + 30, 2, panels);
  }

  /** One source's scores and their predictions, whose QPs are added to a key. */
  Plot predictions(SourceResults source, Legend key) {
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
    return plot;
  }
}
