package flickerlab.workbench.shell;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/**
 * Looks after the keyboard's place on a page, which a {@link ScrollPane} neither shows nor keeps.
 */
final class PageFocus {
  private static final double MARGIN = 60;

  private final ScrollPane pane;
  private @Nullable Node last;

  PageFocus(ScrollPane pane) {
    this.pane = pane;
  }

  /** Notes the control that has got the keyboard, and scrolls it into view. */
  void movedTo(@Nullable Node focused) {
    if (focused != null && isOnPage(focused) && !pane.isDisabled()) {
      last = focused;
      reveal(focused);
    }
  }

  /** A page loses the keyboard while it is disabled for work, and this gives it back. */
  void restore() {
    (last != null && isOnPage(last) ? last : pane).requestFocus();
  }

  private boolean isOnPage(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent)
        .anyMatch(above -> above.equals(pane.getContent()));
  }

  private void reveal(Node focused) {
    Node content = pane.getContent();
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
