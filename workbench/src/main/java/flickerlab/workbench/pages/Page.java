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

  default boolean hasUnsavedChanges() {
    return false;
  }

  default void discardChanges() {}
}
