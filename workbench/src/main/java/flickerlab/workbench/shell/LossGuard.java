package flickerlab.workbench.shell;

import java.util.List;

/**
 * Refuses the first try to leave unsaved changes, and lets the second discard those same changes.
 */
final class LossGuard {
  private List<String> warnedOf = List.of();

  /** {@code unsaved} is what has been typed, and is empty if all is saved. */
  boolean mayDiscard(List<String> unsaved) {
    boolean isAllowed = unsaved.isEmpty() || unsaved.equals(warnedOf);
    warnedOf = isAllowed ? List.of() : unsaved;
    return isAllowed;
  }

  /** A warning that is no longer on the screen must be given again. */
  void forgetWarning() {
    warnedOf = List.of();
  }
}
