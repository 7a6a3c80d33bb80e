package flickerlab.pipeline.votes;

import flickerlab.pipeline.Refusal;
import java.util.Locale;
import java.util.stream.Stream;

/** The ways of turning a table's votes into one score for each clip. */
public enum VoteScoring {
  /** The plain mean. */
  MEAN,
  /** ITU-T P.910 Annex E, which allows for each subject's bias and inconsistency. */
  P910,
  /** The LIVE method's differences from the hidden reference. */
  DMOS,

  /** ITU-T P.910's differential score, which stays on the scale of the votes. */
  DV;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static VoteScoring named(String key) {
    return Stream.of(values())
        .filter(scoring -> scoring.key().equals(key))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("'" + key + "' is not a method; use mean, p910, dmos or dv"));
  }
}
