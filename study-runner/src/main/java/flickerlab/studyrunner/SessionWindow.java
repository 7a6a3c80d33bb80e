package flickerlab.studyrunner;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.scene.Cursor;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** The full-screen window. It draws what the session says, and passes input back to it. */
final class SessionWindow implements Pointer {
  private final Monitor monitor;
  private final Stage stage = new Stage(StageStyle.UNDECORATED);
  private final Scene scene = new Scene(new Pane(), Color.BLACK);
  private final Robot robot = new Robot();
  private final MessagePane messages = new MessagePane();
  private final ClipPane clips;
  private final DetailsPane details = new DetailsPane();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);

  SessionWindow(Monitor monitor, List<String> scaleLabels) {
    this.monitor = monitor;
    clips = new ClipPane(monitor, scaleLabels);
    scene
        .getStylesheets()
        .add(requireNonNull(SessionWindow.class.getResource("session.css")).toExternalForm());
  }

  /** Opens the window. The result completes when it has closed. */
  CompletableFuture<Boolean> show(SessionFlow flow) {
    forwardInput(flow);
    AnimationTimer refreshes =
        new AnimationTimer() {
          @Override
          public void handle(long pulseNanos) {
            try {
              draw(flow.tick());
            } catch (RuntimeException | Error e) {
              closed.completeExceptionally(e);
            }
          }
        };
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> closed.completeExceptionally(failure));
    stage.setOnCloseRequest(event -> closed.complete(true));
    stage.setTitle("flickerlab");
    stage.setScene(scene);
    // Without a window manager full screen does nothing, so the bounds are set as well.
    stage.setX(monitor.bounds().getMinX());
    stage.setY(monitor.bounds().getMinY());
    stage.setWidth(monitor.bounds().getWidth());
    stage.setHeight(monitor.bounds().getHeight());
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreen(true);
    stage.show();
    stage.requestFocus();
    refreshes.start();
    return closed.whenComplete(
        (result, failure) -> {
          refreshes.stop();
          stage.close();
        });
  }

  private void forwardInput(SessionFlow flow) {
    details.onSubmit(flow::submit);
    scene.addEventFilter(
        MouseEvent.MOUSE_MOVED, event -> flow.pointerAt(heightOf(event.getScreenY())));
    scene.addEventFilter(
        MouseEvent.MOUSE_DRAGGED, event -> flow.pointerAt(heightOf(event.getScreenY())));
    scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.remove(event.getCode()));
    stage.focusedProperty().addListener(focus -> held.clear());
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // A key that is held down must not run through several screens.
          if (!held.add(event.getCode())) {
            return;
          }
          if (event.getCode() == KeyCode.SPACE) {
            flow.space();
          } else if (event.getCode() == KeyCode.ESCAPE) {
            flow.escape();
          }
        });
  }

  private void draw(View view) {
    if (view instanceof View.Playing playing) {
      display(clips.play(playing));
    } else if (view instanceof View.Instruction instruction) {
      display(clips.instruct(instruction));
    } else if (view instanceof View.Dot dot) {
      display(messages.dot(dot.visible()));
    } else if (view instanceof View.Message message) {
      display(messages.say(message));
    } else if (view instanceof View.Details form) {
      display(details.about(form.subject()));
    } else {
      closed.complete(true);
    }
  }

  private void display(Parent root) {
    if (!root.equals(scene.getRoot())) {
      scene.setRoot(root);
      scene.setCursor(root instanceof DetailsPane ? Cursor.DEFAULT : Cursor.NONE);
      root.requestFocus();
    }
  }

  private double heightOf(double screenY) {
    return Math.max(
        0,
        Math.min(
            1, 1 - (screenY - monitor.bounds().getMinY()) / (monitor.bounds().getHeight() - 1)));
  }

  @Override
  public double moveTo(double height) {
    robot.mouseMove(
        monitor.bounds().getMinX() + monitor.bounds().getWidth() / 2,
        monitor.bounds().getMinY() + Math.round((1 - height) * (monitor.bounds().getHeight() - 1)));
    return heightOf(robot.getMouseY());
  }
}
