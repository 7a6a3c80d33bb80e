package flickerlab.studyrunner.session;

import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.pacing.Pacing;

/** What a phase can ask of the session that it is part of. */
interface Sequence {
  Protocol protocol();

  SessionLog log();

  Pointer pointer();

  Pacing pacing();

  /** The sitting's steady clock. */
  double nowMillis();

  /** Returns the phase that the session needs next. */
  Phase next();

  /**
   * Runs a commit, and returns the next phase. If the commit fails, it returns a phase that offers
   * to try again.
   */
  Phase save(Runnable commit);

  /** Where the coming trial's slider starts. A random start is drawn anew for each attempt. */
  default double startRating() {
    return protocol().session().drawStart(log().random("start of attempt " + log().shown()));
  }

  default String text(String key) {
    return protocol().texts().get(key);
  }

  default TrialProcedure procedure() {
    return TrialProcedure.of(protocol().method());
  }
}
