package flickerlab.studyrunner.session;

import flickerlab.data.records.Choice;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One stage of a session: what is on the screen, and what input does. Each input returns the phase
 * that follows it.
 */
interface Phase {
  View view();

  /** Called once for each refresh of the screen. */
  default Phase tick() {
    return this;
  }

  default Phase space() {
    return this;
  }

  default Phase click() {
    return this;
  }

  /** Takes the pointer's height, as a fraction of the screen from the bottom. */
  default void pointerAt(double height) {}

  /** Takes the pointer's place, as a fraction of the screen from the left. */
  default void pointerAcross(double share) {}

  /** Takes a key that stands for the first or left clip, or for the other. */
  default void pick(Choice side) {}

  /** Takes an arrow key: 1 when up is pressed, −1 when down is pressed, and 0 on release. */
  default void arrow(int direction) {}

  /**
   * Handles the experimenter's key for doing a trial again. {@code redoLastFinished} gives the
   * phase that offers to repeat the last finished trial.
   */
  default Phase redo(Supplier<Phase> redoLastFinished) {
    return this;
  }

  /** Returns the commit to run if a pause ends this phase, or empty if nothing needs storing. */
  default Optional<Runnable> onInterrupted() {
    return Optional.empty();
  }

  /**
   * Whether this phase holds unsaved data. Such a phase is resumed after a pause, while any other
   * starts again.
   */
  default boolean holdsUnsaved() {
    return false;
  }

  /** Whether it shows something timed, which another window must not cover. */
  default boolean isTimed() {
    return false;
  }

  /** Whether the pointer's place gives a rating in this phase. */
  default boolean isRating() {
    return false;
  }
}
