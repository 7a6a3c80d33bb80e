package flickerlab.studyrunner;

import flickerlab.protocols.Protocol;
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
  private final MessagePane messages;
  private final VotePane votes;
  private final ClipPane clips;
  private final DetailsPane details;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);

  SessionWindow(Monitor monitor, Protocol protocol) {
    this.monitor = monitor;
    messages = new MessagePane(monitor);
    votes = new VotePane(monitor, protocol.session().scaleLabels());
    clips = new ClipPane(monitor, protocol);
    details = new DetailsPane(protocol.details());
    scene.getStylesheets().add(Toolkit.stylesheet());
  }

  /**
   * Says so, with the remedy, if the open window does not put a video pixel on each screen pixel.
   */
  List<String> faults() {
    boolean fills =
        Math.abs(scene.getWidth() - monitor.bounds().getWidth()) <= 1
            && Math.abs(scene.getHeight() - monitor.bounds().getHeight()) <= 1;
    return fills
            && stage.getRenderScaleX() == monitor.scale()
            && stage.getRenderScaleY() == monitor.scale()
        ? List.of()
        : List.of(
            "the window does not cover the "
                + monitor.pixels()
                + " screen pixel for pixel; set the desktop's scaling to 100%, or choose another"
                + " --monitor");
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
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> flow.click());
    // On the next monitor the pointer would move the slider no more.
    scene.setOnMouseExited(
        event -> {
          if (stage.isFocused() && !(scene.getRoot() instanceof DetailsPane) && flow.isRating()) {
            flow.pointerAt(moveTo(heightOf(event.getScreenY())));
          }
        });
    stage
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              held.clear();
              if (!focused) {
                flow.arrow(0);
                flow.covered();
              }
            });
    scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> press(event, flow));
    scene.addEventFilter(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (held.remove(event.getCode())
              && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            flow.arrow((held.contains(KeyCode.UP) ? 1 : 0) - (held.contains(KeyCode.DOWN) ? 1 : 0));
          }
        });
  }

  private void press(KeyEvent key, SessionFlow flow) {
    // A key that is held down must not run through several screens.
    if (!held.add(key.getCode())) {
      return;
    }
    switch (key.getCode()) {
      case SPACE -> flow.space();
      case ESCAPE -> flow.escape();
      case UP -> flow.arrow(1);
      case DOWN -> flow.arrow(-1);
      case R -> {
        if (key.isControlDown()) {
          flow.redo();
        }
      }
      default -> {}
    }
  }

  private void draw(View view) {
    if (view instanceof View.Playing playing) {
      display(clips.play(playing, false));
    } else if (view instanceof View.Testing testing) {
      display(clips.play(testing.playing(), true));
    } else if (view instanceof View.Vote vote) {
      display(votes.ask(vote));
    } else if (view instanceof View.Fixation place) {
      display(messages.fixate(place));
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
      // A small or much enlarged desktop needs smaller words.
      root.setStyle(
          "-fx-font-size: " + Math.min(18, (int) monitor.bounds().getHeight() / 40) + "px");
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
