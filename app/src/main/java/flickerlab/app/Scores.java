package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Mean;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.Sweeps;
import flickerlab.data.Stimulus;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Summarises a panel's difference scores, and relates them to the object's speed. */
final class Scores {
  private Scores() {}

  static Analyze.Result of(Panel panel, Task task, Measurements measurements) {
    DifferenceScores standardised = panel.scores().zScored();
    List<Analyze.Stimulus> stimuli =
        panel.stimuli().stream()
            .map(
                stimulus ->
                    describe(stimulus, panel, standardised, measurements.motion(stimulus.source())))
            .toList();
    Protocol.Screening limits = panel.protocol().screening();
    return new Analyze.Result(
        panel.isSimulated(),
        task.key(),
        "higher means more visible flicker",
        stimuli,
        panel.subjects(),
        new Analyze.Limits(
            limits.maxLagMillis(),
            limits.maxUntouchedShare(),
            limits.maxLateShare(),
            limits.minCorrelation()));
  }

  private static Analyze.Stimulus describe(
      Stimulus stimulus, Panel panel, DifferenceScores standardised, ObjectMotion motion) {
    SortedMap<Integer, Mean> means = panel.scores().means(stimulus.name());
    Map<Integer, Mean> zMeans = standardised.means(stimulus.name());
    List<Analyze.Point> points = new ArrayList<>();
    means.forEach(
        (index, mean) -> {
          Mean z = zMeans.get(index);
          points.add(
              new Analyze.Point(
                  index + 1,
                  mean.value(),
                  Json.orNull(mean.ci95()),
                  mean.n(),
                  z == null ? null : z.value(),
                  z == null ? null : Json.orNull(z.ci95())));
        });
    double[] trace = panel.scores().meanTrace(stimulus.name());
    List<Analyze.Sweep> sweeps =
        Sweeps.between(
                Smoothing.overOneSecond(motion.speed(), motion.framesPerSecond()),
                means.firstKey(),
                means.lastKey())
            .stream()
            .map(
                sweep ->
                    new Analyze.Sweep(
                        sweep.first() + 1,
                        sweep.last() + 1,
                        correlation(motion.speed(), trace, sweep.first(), sweep.last())))
            .toList();
    Double correlation = correlation(motion.speed(), trace, means.firstKey(), means.lastKey());
    List<String> reasons = new ArrayList<>();
    if (points.get(0).ci95() == null) {
      reasons.add("an interval needs two subjects");
    }
    if (correlation == null
        || sweeps.stream().anyMatch(sweep -> sweep.speedCorrelation() == null)) {
      reasons.add("a correlation needs three frames over which both the score and the speed vary");
    }
    if (zMeans.isEmpty()) {
      reasons.add("Z-scores need a subject whose scores vary");
    }
    return new Analyze.Stimulus(
        stimulus.name(),
        stimulus.source().name(),
        requireNonNull(stimulus.condition()).label(),
        points.stream().mapToDouble(Analyze.Point::score).average().orElseThrow(),
        correlation,
        sweeps,
        reasons.isEmpty() ? null : String.join("; ", reasons),
        points);
  }

  private static @Nullable Double correlation(
      double[] speed, double[] scores, int first, int last) {
    return Json.orNull(
        Pairs.complete(
                Arrays.copyOfRange(speed, first, last + 1),
                Arrays.copyOfRange(scores, first, last + 1))
            .pearson());
  }
}
