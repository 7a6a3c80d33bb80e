package flickerlab.pipeline.effects;

import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.Observation;
import flickerlab.data.Ratings;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The mean score of the follow task less that of the free task, over the clips that a subject rated
 * in both and the fitted frames that both panels have.
 *
 * @param hasBothOrders whether each task is known to have come first for some of those subjects
 */
public record TaskEffect(Effect effect, boolean hasBothOrders) {
  /** Sets one task's panel against the other's. The result is empty if nobody did both. */
  public static Optional<TaskEffect> of(Panels panels, ContinuousPanel panel) {
    boolean isFollow = panel.rated().task().followsTarget();
    Ratings ratings = panels.work().study().ratings();
    return panels
        .quietlyIfRated(isFollow ? Task.FREE : Task.FOLLOW)
        .flatMap(other -> isFollow ? of(panel, other, ratings) : of(other, panel, ratings));
  }

  static Optional<TaskEffect> of(ContinuousPanel follow, ContinuousPanel free, Ratings ratings) {
    List<Observation> differences =
        follow.stimuli().stream()
            .filter(stimulus -> free.scores().stimuli().contains(stimulus.name()))
            .flatMap(stimulus -> differences(stimulus, follow, free).stream())
            .toList();
    long orders =
        differences.stream()
            .map(Observation::subject)
            .distinct()
            .flatMap(subject -> followedFirst(subject, ratings).stream())
            .distinct()
            .count();
    return Effect.of(Observation.averagingRepeats(differences))
        .map(effect -> new TaskEffect(effect, orders == 2));
  }

  private static List<Observation> differences(
      Stimulus stimulus, ContinuousPanel follow, ContinuousPanel free) {
    BitSet frames = follow.fitWindow(stimulus.source());
    frames.and(free.fitWindow(stimulus.source()));
    Map<String, double[]> freely = free.scores().traces(stimulus.name());
    List<Observation> differences = new ArrayList<>();
    follow
        .scores()
        .traces(stimulus.name())
        .forEach(
            (subject, following) -> {
              double[] other = freely.get(subject);
              if (other != null) {
                frames.stream()
                    .mapToDouble(i -> following[i] - other[i])
                    .average()
                    .ifPresent(
                        mean ->
                            differences.add(
                                new Observation(subject, stimulus.source().name(), mean)));
              }
            });
    return differences;
  }

  /** It is empty where the time of either session is not known, as for imported ratings. */
  private static Optional<Boolean> followedFirst(String subject, Ratings ratings) {
    Function<Task, Optional<Instant>> start =
        task -> ratings.session(subject, task).map(Session::id).flatMap(ratings::startedAt);
    return start.apply(Task.FOLLOW).flatMap(follow -> start.apply(Task.FREE).map(follow::isBefore));
  }
}
