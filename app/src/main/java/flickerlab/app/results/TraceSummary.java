package flickerlab.app.results;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Mean;
import flickerlab.analysis.SampleGrid;
import flickerlab.app.Traces;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.traces.TraceTable;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.votes.TraceGrids;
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

/** Puts a table's traces into the form of {@link Traces}' result, and says what is odd in them. */
public final class TraceSummary {
  private TraceSummary() {}

  public static Traces.Result of(TraceTable table, OptionalDouble step, Listener progress) {
    Function<String, String> root =
        stimulus -> table.referenceOf().getOrDefault(stimulus, stimulus);
    Map<String, SampleGrid> grids = new HashMap<>();
    table.traces().stream()
        .collect(Collectors.groupingBy(trace -> root.apply(trace.stimulus())))
        .forEach((name, own) -> grids.put(name, TraceGrids.of(table.file(), own, step)));
    Function<String, SampleGrid> gridOf =
        stimulus -> requireNonNull(grids.get(root.apply(stimulus)));
    DifferenceScores scores =
        DifferenceScores.of(
            table.traces().stream()
                .map(trace -> TraceGrids.place(trace, gridOf.apply(trace.stimulus())))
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
    List<Traces.Stimulus> stimuli =
        table.traces().stream()
            .map(TraceTable.Trace::stimulus)
            .distinct()
            .filter(name -> !table.referenceOf().containsValue(name))
            .map(name -> stimulus(name, gridOf.apply(name), scores, standardised))
            .toList();
    Names.warn(
        progress::warning,
        "clips with no score",
        stimuli.stream()
            .filter(clip -> clip.points().isEmpty())
            .map(Traces.Stimulus::name)
            .toList());
    return new Traces.Result(
        table.simulated(),
        table.inFrames() ? "frame" : "time",
        "higher means a higher rating"
            + (table.referenceOf().isEmpty() ? "" : " than the reference's"),
        table.columns(),
        stimuli,
        subjects(table, scores));
  }

  private static Traces.Stimulus stimulus(
      String name, SampleGrid grid, DifferenceScores scores, DifferenceScores standardised) {
    Map<Integer, Mean> z = standardised.means(name);
    List<Traces.Point> points = new ArrayList<>();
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
                  new Traces.Point(
                      position,
                      mean.value(),
                      Json.orNull(mean.ci95()),
                      mean.n(),
                      standard.map(Mean::value).orElse(null),
                      standard.map(own -> Json.orNull(own.ci95())).orElse(null)));
            });
    return new Traces.Stimulus(
        name,
        points.isEmpty()
            ? "no rating is left after the lag and the reference"
            : points.stream().anyMatch(point -> point.n() < 2)
                ? "an interval needs two subjects"
                : null,
        points);
  }

  private static List<Traces.Subject> subjects(TraceTable table, DifferenceScores scores) {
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
                new Traces.Subject(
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
