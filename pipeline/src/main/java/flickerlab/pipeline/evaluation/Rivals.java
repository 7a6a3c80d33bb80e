package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.measure.MetricScores;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ScoredPanel;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The objective metrics to compare with the scores: ours, and those that other programs scored. */
public record Rivals(List<RivalMetric> metrics, OwnRivals own) {
  /**
   * Chooses the built-in metrics whose scores are already cached, so that nobody waits for scoring.
   * It warns where scores by MOVIE's other path are passed over, since the last report may have
   * used those.
   */
  public static Rivals alreadyScored(ScoredPanel panel, Workspace work) {
    MetricScores scores = work.measurements().metrics();
    MetricScores otherPath = scores.byOtherPath();
    List<RivalMetric> scored =
        RivalMetric.ALL.stream()
            .filter(rival -> rival.isScored(scores, panel.ratedBySource()))
            .toList();
    String passedOver =
        RivalMetric.ALL.stream()
            .filter(
                rival ->
                    rival.metric().fast().isApproximate()
                        && rival.isScored(otherPath, panel.ratedBySource()))
            .filter(rival -> !scores.isExact() || !scored.contains(rival))
            .map(RivalMetric::name)
            .collect(Collectors.joining(", "));
    if (!passedOver.isEmpty()) {
      work.progress()
          .warning(
              scores.isExact()
                  ? "left out, as only their fast scores are known: "
                      + passedOver
                      + "; leave out --exact to take them"
                  : "the exact scores of " + passedOver + " are passed over; --exact takes them");
    }
    return new Rivals(scored, OwnRivals.NONE);
  }

  /**
   * Scores the built-in metrics that can score all of the panel's sources, and are not yet cached.
   */
  public void prepare(ScoredPanel panel, MetricScores scores) {
    Map<Source, List<Stimulus>> rated = panel.ratedBySource();
    scores.prepare(
        metrics.stream()
            .filter(rival -> rival.obstacle(List.copyOf(rated.keySet())).isEmpty())
            .map(RivalMetric::wanted)
            .toList(),
        rated.values());
  }

  /**
   * The metric, if any, that must be scored for the rival of this name, which may be one of its
   * parts, or its combination with speed.
   */
  public static Rivals including(String name) {
    return new Rivals(
        RivalMetric.ALL.stream()
            .filter(
                rival ->
                    rival.name().equals(MetricAndSpeedModel.metricOf(name))
                        || rival.parts().stream()
                            .anyMatch(part -> name.equals(rival.name() + "-" + part)))
            .toList(),
        OwnRivals.NONE);
  }

  /** Whether a name is that of a rival that needs no scores from another program. */
  public static boolean isBuiltIn(String name) {
    return !including(name).metrics.isEmpty()
        || Stream.concat(FlickerModels.FITTED.stream().skip(1), FlickerModels.BASELINES.stream())
            .anyMatch(model -> model.name().equals(name));
  }
}
