package flickerlab.pipeline.evaluation;

import flickerlab.data.Study;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.Optional;

/**
 * The rival that a study named before anyone rated. Only that one is tested without a correction.
 */
public final class PrimaryRival {
  private PrimaryRival() {}

  /** Returns the protocol's primary rival, or empty with a warning if it cannot serve as one. */
  public static Optional<String> of(Study study, Predictions predictions, Listener progress) {
    String name = study.protocol().analysis().primaryRival();
    if (!predictions.models().stream().skip(1).toList().contains(name)) {
      progress.warning(
          "the protocol's primary_rival, '"
              + name
              + "', is not among the rivals, so every comparison is corrected for the others");
      return Optional.empty();
    }

    Optional<String> earlier =
        RatedTrials.protocolsAsRun(
                study,
                predictions.panel().rated().trials().stream()
                    .filter(trial -> !trial.session().subject().isSimulated()))
            .map(protocol -> protocol.analysis().primaryRival())
            .filter(other -> !other.equals(name))
            .findFirst();
    earlier.ifPresent(
        other ->
            progress.warning(
                "primary_rival was '"
                    + other
                    + "' when people rated, so '"
                    + name
                    + "' was not named beforehand, and is corrected like any other rival"));
    return Optional.of(name).filter(primary -> earlier.isEmpty());
  }
}
