package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Mean;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingScale;
import flickerlab.data.tables.TraceTable;
import flickerlab.report.ResultTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Mean continuous scores from a table of traces, shifted by any lags and less any hidden
 * references. No window is applied, and nobody is screened out.
 */
public final class Traces extends TableStep<Traces, Traces.Result> {
  /**
   * The mean at one frame or time.
   *
   * @param ci95 the half-width of the interval; null for one subject
   * @param z the mean of the subjects' Z-scored traces; null if none of them varies
   */
  public record Point(
      Number at,
      double score,
      @Nullable Double ci95,
      int n,
      @Nullable Double z,
      @Nullable Double zCi95) {}

  /** One clip; the reason says why it has no points, or some no interval. */
  public record Stimulus(String name, @Nullable String reason, List<Point> points) {}

  /**
   * One subject, who is rejected only if none of their ratings can be used.
   *
   * @param correlation with the mean of the others
   */
  public record Subject(
      String name, boolean rejected, @Nullable String reason, @Nullable Double correlation) {}

  /** The scores, where {@code unit} says what {@code at} is. */
  public record Result(
      boolean simulated,
      String unit,
      String direction,
      List<Stimulus> stimuli,
      List<Subject> subjects)
      implements StepResult {
    @Override
    public String asText() {
      return TraceTables.of(this).stream()
          .map(ResultTable::asText)
          .collect(Collectors.joining("\n"));
    }
  }

  private final Path file;
  private OptionalDouble step = OptionalDouble.empty();
  private @Nullable RatingScale scale;

  public Traces(Path ratings) {
    file = ratings;
  }

  /** Resamples uneven samples at this spacing, holding each until the next. */
  public Traces step(double spacing) {
    require(spacing >= 1e-6 && spacing <= 1e9, "--step must be above zero");
    return with(() -> step = OptionalDouble.of(spacing));
  }

  /** The ends of the scale, which is otherwise guessed. A rating outside it is refused. */
  public Traces scale(double low, double high) {
    require(low < high, "--scale needs LOW,HIGH, such as 0,100");
    return with(() -> scale = new RatingScale(low, high));
  }

  @Override
  Result execute() {
    TraceTable table = TraceTable.read(file, missing, scale, false, progress::warning);
    Function<String, String> root =
        stimulus -> table.referenceOf().getOrDefault(stimulus, stimulus);
    Map<String, TraceGrid> grids = new HashMap<>();
    table.traces().stream()
        .collect(Collectors.groupingBy(trace -> root.apply(trace.stimulus())))
        .forEach((name, own) -> grids.put(name, TraceGrid.of(file, own, step)));
    Function<String, TraceGrid> gridOf =
        stimulus -> requireNonNull(grids.get(root.apply(stimulus)));
    DifferenceScores scores =
        DifferenceScores.of(
            table.traces().stream()
                .map(trace -> gridOf.apply(trace.stimulus()).place(trace))
                .toList(),
            table.referenceOf());
    Names.warn(
        progress::warning,
        "without a trace of a reference, a subject is left out of its clips",
        scores.unmatched().stream()
            .map(each -> each.subject() + " on " + each.reference())
            .toList());
    Names.warn(
        progress::warning,
        "traces that are constant",
        table.traces().stream()
            .filter(trace -> Set.copyOf(trace.samples().values()).size() == 1)
            .map(trace -> trace.subject() + " on " + trace.stimulus())
            .toList());
    DifferenceScores standardised = scores.zScored();
    List<Stimulus> stimuli =
        table.traces().stream()
            .map(TraceTable.Trace::stimulus)
            .distinct()
            .filter(name -> !table.referenceOf().containsValue(name))
            .map(name -> stimulus(name, gridOf.apply(name), scores, standardised))
            .toList();
    Names.warn(
        progress::warning,
        "clips with no score",
        stimuli.stream().filter(clip -> clip.points.isEmpty()).map(Stimulus::name).toList());
    Result result =
        new Result(
            table.simulated(),
            table.inFrames() ? "frame" : "time",
            "higher means a higher rating"
                + (table.referenceOf().isEmpty() ? "" : " than the reference's"),
            stimuli,
            subjects(table, scores));
    writePage(
        "Scores of " + file.getFileName(),
        Prose.count(result.subjects.size(), "subject") + ", " + Prose.count(stimuli.size(), "clip"),
        table.simulated(),
        () -> List.of(TraceTables.figure(result)),
        TraceTables.of(result),
        (table.hasLag() ? "Each trace was shifted by its lag, rounded to whole samples. " : "")
            + (table.referenceOf().isEmpty()
                ? ""
                : "The same subject's trace of the hidden reference was subtracted. ")
            + "Scores are means over subjects, with intervals from Student's t.");
    return result;
  }

  private static Stimulus stimulus(
      String name, TraceGrid grid, DifferenceScores scores, DifferenceScores standardised) {
    Map<Integer, Mean> z = standardised.means(name);
    List<Point> points = new ArrayList<>();
    scores
        .means(name)
        .forEach(
            (index, mean) -> {
              double at = grid.at()[index];
              Number position =
                  Optional.<Number>of((long) at)
                      .filter(whole -> whole.doubleValue() == at)
                      .orElse(at);
              Optional<Mean> standard = Optional.ofNullable(z.get(index));
              points.add(
                  new Point(
                      position,
                      mean.value(),
                      Json.orNull(mean.ci95()),
                      mean.n(),
                      standard.map(Mean::value).orElse(null),
                      standard.map(own -> Json.orNull(own.ci95())).orElse(null)));
            });
    return new Stimulus(
        name,
        points.isEmpty()
            ? "no rating is left after the lag and the reference"
            : points.stream().anyMatch(point -> point.n < 2)
                ? "an interval needs two subjects"
                : null,
        points);
  }

  private static List<Subject> subjects(TraceTable table, DifferenceScores scores) {
    Map<String, Double> correlations = scores.correlationsWithOthers();
    Set<String> scored =
        scores.stimuli().stream()
            .flatMap(name -> scores.traces(name).entrySet().stream())
            .filter(trace -> Arrays.stream(trace.getValue()).anyMatch(Double::isFinite))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return table.traces().stream()
        .map(TraceTable.Trace::subject)
        .distinct()
        .map(
            name ->
                new Subject(
                    name,
                    !scored.contains(name),
                    !scored.contains(name)
                        ? "none of their ratings is left after the lag and the reference"
                        : correlations.containsKey(name)
                            ? null
                            : "a correlation needs other subjects, and ratings that vary",
                    correlations.get(name)))
        .toList();
  }
}
