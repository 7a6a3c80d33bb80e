package flickerlab.studyrunner.window;

import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.checks.MacDisplay;
import flickerlab.studyrunner.clips.Futures;
import flickerlab.studyrunner.pacing.AwakeCores;
import flickerlab.studyrunner.session.DisplayTest;
import flickerlab.studyrunner.session.Pointer;
import flickerlab.studyrunner.session.Programme;
import flickerlab.studyrunner.session.SessionFlow;
import flickerlab.studyrunner.session.View;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/**
 * The full-screen window. It draws what a programme says, and passes input back to it. Its methods
 * are for any thread but JavaFX's own, and wait for their work to be done there.
 */
public final class SessionWindow implements AutoCloseable {
  private final Monitor monitor;
  private final Stage stage = new Stage(StageStyle.UNDECORATED);
  private final StackPane root = new StackPane();
  private final Scene scene = new Scene(root, Color.BLACK);
  private final ScreenPointer pointer;
  private final MessagePane messages;
  private final VotePane votes;
  private final ChoicePane choices = new ChoicePane();
  private final ClipPane clips;
  private final DetailsPane details;
  private final AwakeCores awakeCores;

  /**
   * A pulse that changes nothing draws nothing, and does not wait for the monitor. Moving this
   * clear pixel is a change that nobody sees.
   */
  private final Rectangle unseenPixel = new Rectangle(1, 1, Color.TRANSPARENT);

  private SessionWindow(Monitor monitor, Protocol protocol, AwakeCores awakeCores) {
    this.awakeCores = awakeCores;
    this.monitor = monitor;
    pointer = new ScreenPointer(monitor);
    messages = new MessagePane(monitor);
    votes = new VotePane(monitor, protocol.session().scaleLabels());
    clips = new ClipPane(monitor, protocol);
    details = new DetailsPane(protocol.details());
    unseenPixel.setManaged(false);
    root.getChildren().addAll(new Pane(), unseenPixel);
    // A small or much enlarged desktop needs smaller words.
    root.setStyle("-fx-font-size: " + Math.min(18, (int) monitor.bounds().getHeight() / 40) + "px");
    scene.getStylesheets().add(Toolkit.stylesheet());
    // The first pulse can be seconds away, and a black screen would seem to have hung.
    draw(new View.Testing(new View.Blank(OptionalDouble.empty())));
  }

  public static SessionWindow open(Monitor monitor, Protocol protocol) {
    // Software drawing follows no monitor, and keeps the cores busy by itself.
    AwakeCores awakeCores = AwakeCores.keep(Toolkit.usesGraphicsCard());
    return Toolkit.call(() -> new SessionWindow(monitor, protocol, awakeCores).show());
  }

  private SessionWindow show() {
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
    return this;
  }

  public Pointer pointer() {
    return pointer;
  }

  /**
   * Returns a fault with its remedy if the window does not put a video pixel on each screen pixel.
   */
  public Optional<String> coverFault() {
    return Toolkit.call(
        () -> {
          double widthLeft = monitor.bounds().getWidth() - scene.getWidth();
          double heightLeft = monitor.bounds().getHeight() - scene.getHeight();
          boolean isAtScale =
              stage.getRenderScaleX() == monitor.scale()
                  && stage.getRenderScaleY() == monitor.scale();
          if (Math.abs(widthLeft) <= 1 && Math.abs(heightLeft) <= 1 && isAtScale) {
            return Optional.empty();
          }
          return MacDisplay.notchFault(MacDisplay.isThisComputer(), widthLeft, heightLeft)
              .or(
                  () ->
                      Optional.of(
                          "the window does not cover the "
                              + monitor.pixels()
                              + " screen pixel for pixel; set the desktop's scaling to 100%, or"
                              + " choose another --monitor"));
        });
  }

  /** Runs a display test. The outcome is empty if the test was left with Esc. */
  public Optional<DisplayTest.Outcome> test(DisplayTest test) {
    perform(
        test,
        () ->
            scene.setOnKeyPressed(
                key -> {
                  if (key.getCode() == KeyCode.ESCAPE) {
                    test.escape();
                  }
                }));
    return test.outcome();
  }

  /** Runs a session until it is finished or left. */
  public void run(SessionFlow flow) {
    perform(
        flow,
        () -> {
          scene.setOnKeyPressed(null);
          details.onSubmit(flow::submit);
          SessionInput.forward(stage, pointer, flow);
        });
  }

  private void perform(Programme programme, Runnable connectInput) {
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    Runnable afterPulse =
        () -> {
          if (!over.isDone()) {
            advance(programme, over);
          }
        };
    Toolkit.call(
        () -> {
          connectInput.run();
          Thread.currentThread()
              .setUncaughtExceptionHandler(
                  (thread, failure) -> over.completeExceptionally(failure));
          stage.setOnCloseRequest(event -> over.complete(true));
          new AnimationTimer() {
            @Override
            public void handle(long pulseNanos) {
              if (over.isDone()) {
                stop();
              }
              // A pulse begins whenever JavaFX's timer says, but it ends when the last buffer swap
              // returns. Only the time just after the pulse follows the monitor, so the programme
              // advances then.
              Platform.runLater(afterPulse);
            }
          }.start();
          return over;
        });
    Futures.await(over);
  }

  private void advance(Programme programme, CompletableFuture<Boolean> over) {
    Optional<View> view = programme.pulse();
    if (view.filter(View.Closed.class::isInstance).isPresent()) {
      over.complete(true);
      return;
    }
    view.ifPresent(this::draw);
    if (programme.needsDrawing()) {
      unseenPixel.setX(1 - unseenPixel.getX());
    }
  }

  private void draw(View view) {
    clips.setTesting(view instanceof View.Testing);
    Region pane = paneFor(view instanceof View.Testing testing ? testing.shown() : view);
    if (!pane.equals(root.getChildren().get(0))) {
      // A pane that asked for more than the screen would be centred, and shift the picture.
      pane.setMinSize(0, 0);
      root.getChildren().set(0, pane);
      scene.setCursor(pane instanceof DetailsPane ? Cursor.DEFAULT : Cursor.NONE);
      pane.requestFocus();
    }
  }

  private Region paneFor(View view) {
    if (view instanceof View.Playing playing) {
      return clips.play(playing);
    } else if (view instanceof View.Blank blank) {
      return clips.blank(blank);
    } else if (view instanceof View.Vote vote) {
      return votes.ask(vote);
    } else if (view instanceof View.Choose choose) {
      return choices.ask(choose);
    } else if (view instanceof View.Fixation place) {
      return messages.fixate(place);
    } else if (view instanceof View.Instruction instruction) {
      return clips.instruct(instruction);
    } else if (view instanceof View.Dot dot) {
      return messages.dot(dot.visible());
    } else if (view instanceof View.Message message) {
      return messages.say(message);
    }
    return details.about((View.Details) view);
  }

  @Override
  public void close() {
    awakeCores.close();
    Toolkit.call(
        () -> {
          stage.close();
          return true;
        });
  }
}
