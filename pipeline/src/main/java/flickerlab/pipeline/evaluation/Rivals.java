package flickerlab.pipeline.evaluation;

import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ScoredPanel;
import java.util.List;
import java.util.stream.Stream;

/** The objective metrics to compare with the scores: ours, and those that other programs scored. */
public record Rivals(List<RivalMetric> metrics, OwnRivals own) {
  /**
   * Chooses the built-in metrics whose scores are already cached, so that nobody waits for scoring.
   */
  public static Rivals alreadyScored(ScoredPanel panel, Measurements measurements) {
    return new Rivals(
        RivalMetric.ALL.stream()
            .filter(rival -> rival.isScored(measurements.metrics(), panel.ratedBySource()))
            .toList(),
        OwnRivals.NONE);
  }

  /**
   * The metric, if any, that must be scored for the rival of this name, which may be one of its
   * parts.
   */
  static Rivals including(String name) {
    return new Rivals(
        RivalMetric.ALL.stream()
            .filter(
                rival ->
                    rival.name().equals(name)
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
