package flickerlab.studyrunner.session;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;

/** A trial that has been shown, and is stored once it has its answer. */
final class Unanswered {
  private final Sequence session;
  private final PlannedTrial trial;
  private final Samples samples;
  private boolean redo;

  Unanswered(Sequence session, PlannedTrial trial, Samples samples, boolean redo) {
    this.session = session;
    this.trial = trial;
    this.samples = samples;
    this.redo = redo;
  }

  boolean wasSideBySide() {
    return trial.isSideBySide();
  }

  /** Marks the trial to be shown again. Its answer is still taken and kept. */
  void askToRedo() {
    redo = true;
  }

  /** Stores the trial, and returns what follows it. */
  Phase save(double vote) {
    Samples voted = samples.withVote(vote);
    return session.save(() -> session.log().saveTrial(trial, voted, redo));
  }
}
