package flickerlab.workbench.shell;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/**
 * Keeps the control that has the keyboard in view, which a {@link ScrollPane} does not do itself.
 */
final class Scrolling {
  private static final double MARGIN = 60;

  private Scrolling() {}

  static void reveal(Node focused, ScrollPane pane) {
    Node content = pane.getContent();
    if (content == null
        || Stream.iterate(focused, Objects::nonNull, Node::getParent).noneMatch(content::equals)) {
      return;
    }
    Bounds place = content.sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
    double view = pane.getViewportBounds().getHeight();
    double hidden = content.getLayoutBounds().getHeight() - view;
    double top = pane.getVvalue() * hidden;
    if (hidden > 0
        && (place.getMinY() < top || place.getMaxY() > top + view)
        && place.getHeight() < view) {
      pane.setVvalue(
          (place.getMinY() < top ? place.getMinY() - MARGIN : place.getMaxY() + MARGIN - view)
              / hidden);
    }
  }
}
