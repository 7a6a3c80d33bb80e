package flickerlab.analysis.response;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * How much of a slider's starting point is still in its rating: 1 before the subject has moved, and
 * 0 once they have settled. For traces m with starts s and settled ratings m∞, the share is
 *
 * <pre>
 * β(t) = Σ w (m(t) − m∞) / Σ w (s − m∞)
 * </pre>
 *
 * <p>The weights w say which differences between the traces are relied on. The sums are kept for
 * each subject, so that β can be estimated again in each resample.
 */
final class StartShare {
  /** Removing the means of clips and of subjects in turn has converged after this many rounds. */
  private static final int SWEEPS = 5;

  /** One trace's {@code m(t) − m∞} and {@code s − m∞}. */
  private record Gaps(double[] left, double whole) {
    static Gaps of(SliderTrace trace) {
      double settled = trace.settled();
      return new Gaps(
          Arrays.stream(trace.ratings()).map(rating -> rating - settled).toArray(),
          trace.start() - settled);
    }
  }

  private record Sums(double[] left, double[] whole) {}

  private final Map<String, Sums> bySubject = new LinkedHashMap<>();
  private final int ticks;

  private StartShare(List<SliderTrace> traces, double[] weights, List<Gaps> gaps) {
    ticks = traces.stream().mapToInt(trace -> trace.ratings().length).max().orElse(0);
    for (int i = 0; i < traces.size(); i++) {
      Sums sums =
          bySubject.computeIfAbsent(
              traces.get(i).subject(), name -> new Sums(new double[ticks], new double[ticks]));
      Gaps own = gaps.get(i);
      for (int tick = 0; tick < own.left.length; tick++) {
        sums.left[tick] += weights[i] * own.left[tick];
        sums.whole[tick] += weights[i] * own.whole;
      }
    }
  }

  /**
   * For clips on which everybody sees the same throughout, and settles near {@code level}. Each
   * weight is {@code s − level}. With one start for all, β is then {@code (r(t) − r∞) / (s − r∞)}
   * for the mean trace r.
   */
  static StartShare ofSteadyClips(List<SliderTrace> traces, double level) {
    return new StartShare(
        traces,
        traces.stream().mapToDouble(trace -> trace.start() - level).toArray(),
        traces.stream().map(Gaps::of).toList());
  }

  /**
   * For clips of any course, whose sliders started at random. Each weight is the start less its
   * clip's and its subject's mean, so β is the slope of the ratings on the starts within clips and
   * subjects.
   */
  static StartShare ofRandomStarts(List<SliderTrace> traces) {
    double[] weights = traces.stream().mapToDouble(SliderTrace::start).toArray();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      removeMeans(weights, traces, SliderTrace::subject);
      removeMeans(weights, traces, SliderTrace::clip);
    }

    // The weights of a clip add up to zero, so its own course cancels. In a resample they do not,
    // so the course is also taken out of each trace.
    List<Gaps> gaps = traces.stream().map(Gaps::of).toList();
    Map<String, double[]> courses = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    traces.forEach(trace -> counts.merge(trace.clip(), 1, Integer::sum));
    for (int i = 0; i < traces.size(); i++) {
      double[] left = gaps.get(i).left;
      double[] course =
          courses.computeIfAbsent(traces.get(i).clip(), clip -> new double[left.length]);
      int count = counts.getOrDefault(traces.get(i).clip(), 1);
      Arrays.setAll(course, tick -> course[tick] + left[tick] / count);
    }
    double[] wholes = gaps.stream().mapToDouble(Gaps::whole).toArray();
    removeMeans(wholes, traces, SliderTrace::clip);
    Gaps[] centred = new Gaps[traces.size()];
    for (int i = 0; i < centred.length; i++) {
      double[] left = gaps.get(i).left;
      double[] course = courses.getOrDefault(traces.get(i).clip(), left);
      Arrays.setAll(left, tick -> left[tick] - course[tick]);
      centred[i] = new Gaps(left, wholes[i]);
    }
    return new StartShare(traces, weights, List.of(centred));
  }

  private static void removeMeans(
      double[] values, List<SliderTrace> traces, Function<SliderTrace, String> groupOf) {
    Map<String, Double> sums = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      sums.merge(groupOf.apply(traces.get(i)), values[i], Double::sum);
      counts.merge(groupOf.apply(traces.get(i)), 1, Integer::sum);
    }
    for (int i = 0; i < values.length; i++) {
      String group = groupOf.apply(traces.get(i));
      values[i] -= sums.getOrDefault(group, 0.0) / counts.getOrDefault(group, 1);
    }
  }

  /**
   * Returns β at each tick, when each subject counts {@code copies} times. It is 0 where the traces
   * cover no distance to measure it by.
   */
  double[] estimate(ToIntFunction<String> copies) {
    double[] left = new double[ticks];
    double[] whole = new double[ticks];
    bySubject.forEach(
        (subject, sums) -> {
          int count = copies.applyAsInt(subject);
          for (int tick = 0; count > 0 && tick < ticks; tick++) {
            left[tick] += count * sums.left[tick];
            whole[tick] += count * sums.whole[tick];
          }
        });
    Arrays.setAll(left, tick -> whole[tick] > 0 ? left[tick] / whole[tick] : 0);
    return left;
  }
}
