package flickerlab.workbench.shell;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * Makes Alt with an underlined letter go to its field, or press its button. JavaFX draws the
 * underlines, but on going to a text field it would also press Enter there.
 */
final class AccessKeys {
  private AccessKeys() {}

  /** The filter is on the window, since its scene would first handle the key in JavaFX's way. */
  static void install(Stage stage) {
    stage.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          // Windows reports AltGr, which types letters, as Ctrl with Alt.
          if (key.isAltDown() && !key.isControlDown() && key.getCode().isLetterKey()) {
            key.consume();
            String marked = "_" + key.getCode().getName().toLowerCase(Locale.ROOT);
            usable(stage.getScene().getRoot())
                .filter(
                    each ->
                        each.isMnemonicParsing()
                            && String.valueOf(each.getText())
                                .toLowerCase(Locale.ROOT)
                                .contains(marked))
                .findFirst()
                .ifPresent(AccessKeys::use);
          }
        });
  }

  private static Stream<Labeled> usable(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Stream.empty();
    }
    if (node instanceof ButtonBase || node instanceof Label) {
      return Stream.of((Labeled) node);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(AccessKeys::usable)
        : Stream.empty();
  }

  private static void use(Labeled marked) {
    if (marked instanceof ButtonBase button) {
      button.fire();
    } else if (marked instanceof Label label && label.getLabelFor() != null) {
      label.getLabelFor().requestFocus();
      if (label.getLabelFor() instanceof TextField field) {
        field.selectAll();
      }
    }
  }
}
