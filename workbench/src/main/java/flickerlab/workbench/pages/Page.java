package flickerlab.workbench.pages;

import flickerlab.workbench.studies.StudyState;
import javafx.scene.Node;

/**
 * One page. It is built anew from the study whenever that changes, and holds only what the user was
 * doing.
 */
public interface Page {
  Node build(StudyState study);

  /** Stops whatever the page is playing or reading. */
  default void leave() {}

  /** Whether it holds changes that leaving the page would lose. */
  default boolean hasUnsavedChanges() {
    return false;
  }

  default void discardChanges() {}

  /** Whether it holds work that a change of page keeps, and that closing the study would lose. */
  default boolean hasUnfinishedWork() {
    return false;
  }
}
