package flickerlab.studyrunner.window;

import flickerlab.data.records.Choice;
import flickerlab.studyrunner.session.SessionFlow;
import java.util.EnumSet;
import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/** Passes the mouse, the keys and the window's focus on to a session. */
final class SessionInput {
  private final SessionFlow flow;
  private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);

  private SessionInput(SessionFlow flow) {
    this.flow = flow;
  }

  static void forward(Stage stage, ScreenPointer pointer, SessionFlow flow) {
    SessionInput input = new SessionInput(flow);
    Scene scene = stage.getScene();
    EventHandler<MouseEvent> moved =
        event -> {
          flow.pointerAt(pointer.heightOf(event));
          flow.pointerAcross(pointer.acrossOf(event));
        };
    scene.addEventFilter(MouseEvent.MOUSE_MOVED, moved);
    scene.addEventFilter(MouseEvent.MOUSE_DRAGGED, moved);
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> flow.click());
    // A pointer that strays onto another monitor would stop moving the slider, so it is brought
    // back.
    scene.setOnMouseExited(
        event -> {
          if (stage.isFocused() && flow.isRating()) {
            flow.pointerAt(pointer.moveTo(pointer.heightOf(event)));
          }
        });
    stage.focusedProperty().addListener((property, before, focused) -> input.focus(focused));
    scene.addEventFilter(KeyEvent.KEY_PRESSED, input::press);
    scene.addEventFilter(KeyEvent.KEY_RELEASED, input::release);
  }

  private void focus(boolean focused) {
    held.clear();
    if (!focused) {
      flow.arrow(0);
      flow.covered();
    }
  }

  private void press(KeyEvent key) {
    // A key that is held down must not run through several screens.
    if (!held.add(key.getCode())) {
      return;
    }
    switch (key.getCode()) {
      case SPACE -> flow.space();
      case ESCAPE -> flow.escape();
      case UP -> flow.arrow(1);
      case DOWN -> flow.arrow(-1);
      case LEFT, DIGIT1, NUMPAD1 -> flow.pick(Choice.FIRST);
      case RIGHT, DIGIT2, NUMPAD2 -> flow.pick(Choice.SECOND);
      case R -> {
        if (key.isControlDown()) {
          flow.redo();
        }
      }
      default -> {}
    }
  }

  private void release(KeyEvent key) {
    if (held.remove(key.getCode())
        && (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)) {
      flow.arrow((held.contains(KeyCode.UP) ? 1 : 0) - (held.contains(KeyCode.DOWN) ? 1 : 0));
    }
  }
}
