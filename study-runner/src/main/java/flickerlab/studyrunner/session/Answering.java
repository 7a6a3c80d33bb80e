package flickerlab.studyrunner.session;

import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A question after a trial's clips. A click or the space bar gives the answer that is marked. */
abstract class Answering implements Phase {
  private final Unanswered trial;

  Answering(Unanswered trial) {
    this.trial = trial;
  }

  /**
   * The vote that is marked. There is none until the subject has moved, so a stray key cannot vote.
   */
  abstract OptionalDouble marked();

  @Override
  public Phase space() {
    return marked().isEmpty() ? this : trial.save(marked().orElseThrow());
  }

  @Override
  public Phase click() {
    return space();
  }

  @Override
  public Phase redo(Supplier<Phase> redoLastFinished) {
    trial.askToRedo();
    return this;
  }

  @Override
  public boolean holdsUnsaved() {
    return true;
  }

  @Override
  public boolean isRating() {
    return true;
  }
}
