package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.scoring.ClipScore;
import flickerlab.pipeline.measure.MetricScores;
import flickerlab.pipeline.scores.ScoredPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An objective metric, or one part of one, as a rival. Its scores are signed so that higher means
 * worse.
 *
 * @param scores gives each rated stimulus's score; it must not be called if there is an obstacle
 * @param obstacle why some stimulus has no score, if one has none
 * @param approximate whether it was scored by a fast path
 */
record ScoredRival(
    String name,
    Function<Stimulus, ClipScore> scores,
    Optional<String> obstacle,
    boolean approximate) {
  /** Scores the chosen metrics, and returns them with their parts, then the user's own rivals. */
  static List<ScoredRival> all(ScoredPanel panel, Rivals rivals, MetricScores metrics) {
    Map<Source, List<Stimulus>> rated = panel.ratedBySource();
    rivals.prepare(panel, metrics);
    List<ScoredRival> all = new ArrayList<>();
    for (RivalMetric metric : rivals.metrics()) {
      Optional<String> obstacle = metric.obstacle(List.copyOf(rated.keySet()));
      Map<Stimulus, ClipScore> scores =
          obstacle.isPresent() ? Map.of() : metric.scores(metrics, rated);
      boolean approximate =
          obstacle.isEmpty() && metrics.asComputed(metric.metric()).isApproximate();
      Function<Stimulus, ClipScore> whole = stimulus -> requireNonNull(scores.get(stimulus));
      all.add(
          new ScoredRival(
              metric.name(),
              whole.andThen(score -> signed(score, null, metric.sign())),
              obstacle,
              approximate));
      for (String part : metric.parts()) {
        all.add(
            new ScoredRival(
                metric.name() + "-" + part,
                whole.andThen(score -> signed(score, part, metric.sign())),
                obstacle,
                approximate));
      }
    }
    OwnRivals own = rivals.own();
    for (String name : own.byName().keySet()) {
      all.add(
          new ScoredRival(
              name, stimulus -> own.score(name, stimulus), own.obstacle(name, panel), false));
    }
    return all;
  }

  /** A score, or the named part of it, multiplied by {@code sign}. */
  private static ClipScore signed(ClipScore score, @Nullable String part, double sign) {
    return new ClipScore(
        sign * (part == null ? score.value() : requireNonNull(score.parts().get(part))),
        Map.of(),
        score.frames().stream()
            .map(
                frame ->
                    new ClipScore.OfFrame(
                        frame.frame(),
                        sign
                            * (part == null
                                ? frame.value()
                                : requireNonNull(frame.parts().get(part))),
                        Map.of()))
            .toList());
  }

  static List<String> approximated(List<ScoredRival> rivals) {
    return rivals.stream().filter(ScoredRival::approximate).map(ScoredRival::name).toList();
  }
}
