package flickerlab.workbench.pages;

import flickerlab.workbench.studies.StudyState;
import java.util.List;
import javafx.scene.Node;

/**
 * One page. It is built anew from the study whenever that changes, and holds only what the user was
 * doing.
 */
public interface Page {
  Node build(StudyState study);

  /** Stops whatever the page is playing or reading. */
  default void leave() {}

  /** All that is typed into the page, if any of it is not saved. Otherwise it is empty. */
  default List<String> unsavedInput() {
    return List.of();
  }

  default void discardChanges() {}
}
