package flickerlab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A panel's continuous difference scores, {@code d(f) = m(f) − m_ref(f)}: each subject's
 * lag-shifted rating less their own of the hidden reference. Negative values stay. NaN marks a
 * frame with no score.
 */
public final class DifferenceScores implements PanelScores {
  /** A subject who rated a stimulus but not its reference, and so has no score for it. */
  public record Unmatched(String subject, String reference) {}

  private final Map<String, Map<String, double[]>> byStimulus;
  private final Set<Unmatched> unmatched;

  private DifferenceScores(
      Map<String, Map<String, double[]>> byStimulus, Set<Unmatched> unmatched) {
    this.byStimulus = byStimulus;
    this.unmatched = unmatched;
  }

  /**
   * Shifts each trace by its lag, and subtracts the same subject's trace of the reference. The
   * references themselves get no score.
   *
   * @param referenceOf each stimulus's hidden reference; where none is named, {@code d = m}
   */
  public static DifferenceScores of(List<RatingTrace> traces, Map<String, String> referenceOf) {
    Map<List<String>, RatingTrace> index = new HashMap<>();
    traces.forEach(trace -> index.put(List.of(trace.subject(), trace.stimulus()), trace));
    Set<String> references = Set.copyOf(referenceOf.values());
    Map<String, Map<String, double[]>> byStimulus = new LinkedHashMap<>();
    Set<Unmatched> unmatched = new LinkedHashSet<>();
    for (RatingTrace trace : traces) {
      if (references.contains(trace.stimulus())) {
        continue;
      }
      double[] scores = trace.shifted();
      String reference = referenceOf.get(trace.stimulus());
      if (reference != null) {
        RatingTrace own = index.get(List.of(trace.subject(), reference));
        if (own == null) {
          unmatched.add(new Unmatched(trace.subject(), reference));
          continue;
        }
        double[] baseline = own.shifted();
        Arrays.setAll(scores, i -> i < baseline.length ? scores[i] - baseline[i] : Double.NaN);
      }
      byStimulus
          .computeIfAbsent(trace.stimulus(), name -> new LinkedHashMap<>())
          .put(trace.subject(), scores);
    }
    return new DifferenceScores(byStimulus, unmatched);
  }

  public Set<Unmatched> unmatched() {
    return unmatched;
  }

  @Override
  public Set<String> stimuli() {
    return byStimulus.keySet();
  }

  @Override
  public Set<String> subjects() {
    return byStimulus.values().stream()
        .flatMap(traces -> traces.keySet().stream())
        .collect(Collectors.toSet());
  }

  /** Each subject's trace of a stimulus. The arrays are shared, and must not be changed. */
  public Map<String, double[]> traces(String stimulus) {
    return byStimulus.getOrDefault(stimulus, Map.of());
  }

  /** Keeps only the samples, by index, in each stimulus's window. */
  public DifferenceScores within(Function<String, BitSet> windowOf) {
    return transform(
        (stimulus, subject, scores) -> {
          BitSet window = windowOf.apply(stimulus);
          double[] kept = new double[scores.length];
          Arrays.setAll(kept, i -> window.get(i) ? scores[i] : Double.NaN);
          return kept;
        });
  }

  DifferenceScores mapped(DoubleUnaryOperator change) {
    return transform((stimulus, subject, scores) -> Arrays.stream(scores).map(change).toArray());
  }

  public DifferenceScores ofSubjects(Predicate<String> kept) {
    return transform((stimulus, subject, scores) -> kept.test(subject) ? scores : null);
  }

  public DifferenceScores ofStimuli(Predicate<String> kept) {
    return transform((stimulus, subject, scores) -> kept.test(stimulus) ? scores : null);
  }

  /**
   * Turns each subject's scores into {@code z = (d − mean) / SD}, where the mean and the SD are
   * taken over all that the subject rated. A subject whose scores never vary is left out.
   */
  public DifferenceScores zScored() {
    Map<String, DoubleStream.Builder> pooled = new HashMap<>();
    byStimulus
        .values()
        .forEach(
            traces ->
                traces.forEach(
                    (subject, scores) ->
                        Arrays.stream(scores)
                            .forEach(
                                pooled.computeIfAbsent(subject, name -> DoubleStream.builder()))));
    Map<String, Mean> means = new HashMap<>();
    pooled.forEach(
        (subject, scores) ->
            Mean.of(scores.build().toArray())
                .filter(mean -> mean.sd().orElse(0) > 1e-9)
                .ifPresent(mean -> means.put(subject, mean)));
    return transform(
        (stimulus, subject, scores) -> {
          Mean mean = means.get(subject);
          return mean == null
              ? null
              : Arrays.stream(scores)
                  .map(d -> (d - mean.value()) / mean.sd().orElseThrow())
                  .toArray();
        });
  }

  /** The mean over subjects at each sample that has a score, by index. */
  public SortedMap<Integer, Mean> means(String stimulus) {
    Collection<double[]> traces = traces(stimulus).values();
    SortedMap<Integer, Mean> means = new TreeMap<>();
    IntStream.range(0, length(traces))
        .forEach(
            i ->
                Mean.of(
                        traces.stream()
                            .mapToDouble(scores -> i < scores.length ? scores[i] : Double.NaN)
                            .toArray())
                    .ifPresent(mean -> means.put(i, mean)));
    return means;
  }

  @Override
  public Function<String, double[]> meanTraces(ToIntFunction<String> copies) {
    return stimulus -> meanTrace(stimulus, copies);
  }

  @Override
  public Resampled resampled(Map<String, BitSet> windows, List<Map<String, Integer>> resamples) {
    return new SubjectBootstrap(this, windows, resamples);
  }

  @Override
  public double[] meanTrace(String stimulus) {
    return meanTrace(stimulus, subject -> 1);
  }

  /** The mean trace when each subject counts {@code copies} times, as in a resample. */
  public double[] meanTrace(String stimulus, ToIntFunction<String> copies) {
    Totals totals = totals(stimulus, copies);
    double[] means = new double[totals.sums.length];
    Arrays.setAll(
        means, i -> totals.counts[i] == 0 ? Double.NaN : totals.sums[i] / totals.counts[i]);
    return means;
  }

  /** Pearson's r between each subject's scores and the mean of everyone else's, where defined. */
  public Map<String, Double> correlationsWithOthers() {
    Map<String, List<Pairs>> parts = new HashMap<>();
    byStimulus.forEach(
        (stimulus, traces) -> {
          Totals totals = totals(stimulus, subject -> 1);
          traces.forEach(
              (subject, own) -> {
                double[] others = new double[own.length];
                Arrays.setAll(
                    others,
                    i ->
                        totals.counts[i] < 2
                            ? Double.NaN
                            : (totals.sums[i] - own[i]) / (totals.counts[i] - 1));
                parts
                    .computeIfAbsent(subject, name -> new ArrayList<>())
                    .add(Pairs.complete(own, others));
              });
        });
    Map<String, Double> correlations = new HashMap<>();
    parts.forEach(
        (subject, pairs) ->
            Pairs.joined(pairs).pearson().ifPresent(r -> correlations.put(subject, r)));
    return correlations;
  }

  private record Totals(double[] sums, int[] counts) {}

  private Totals totals(String stimulus, ToIntFunction<String> copies) {
    int length = length(traces(stimulus).values());
    Totals totals = new Totals(new double[length], new int[length]);
    traces(stimulus)
        .forEach(
            (subject, scores) -> {
              int weight = copies.applyAsInt(subject);
              for (int i = 0; weight > 0 && i < scores.length; i++) {
                if (!Double.isNaN(scores[i])) {
                  totals.sums[i] += weight * scores[i];
                  totals.counts[i] += weight;
                }
              }
            });
    return totals;
  }

  private static int length(Collection<double[]> traces) {
    return traces.stream().mapToInt(scores -> scores.length).max().orElse(0);
  }

  /** Gives a trace's replacement, or null to drop it. */
  private interface Change {
    double @Nullable [] apply(String stimulus, String subject, double[] scores);
  }

  private DifferenceScores transform(Change change) {
    Map<String, Map<String, double[]>> changed = new LinkedHashMap<>();
    byStimulus.forEach(
        (stimulus, traces) ->
            traces.forEach(
                (subject, scores) -> {
                  double[] replacement = change.apply(stimulus, subject, scores);
                  if (replacement != null) {
                    changed
                        .computeIfAbsent(stimulus, name -> new LinkedHashMap<>())
                        .put(subject, replacement);
                  }
                }));
    return new DifferenceScores(changed, unmatched);
  }
}
