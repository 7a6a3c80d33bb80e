package flickerlab.workbench.shell;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.column;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What the window shows while a subject may see it. Nothing on it moves, or names a condition. */
final class Curtain {
  private Curtain() {}

  static Parent duringSession() {
    return of(new Label("The session opens in its own window, which takes a few seconds."));
  }

  /** It stays until the experimenter is back, since the subject is still in front of the screen. */
  static Parent afterSession(Optional<String> thanks, Runnable onBack) {
    return of(
        new Label(thanks.orElse("The session has stopped. Please call the experimenter.")),
        button("_Back to the study", onBack));
  }

  private static Parent of(Node... parts) {
    VBox curtain = column(parts);
    curtain.setAlignment(Pos.CENTER);
    curtain.getStyleClass().add("curtain");
    // A subject's last press of the space bar must not land on the button.
    Stream.of(parts).forEach(part -> part.setFocusTraversable(false));
    return curtain;
  }
}
