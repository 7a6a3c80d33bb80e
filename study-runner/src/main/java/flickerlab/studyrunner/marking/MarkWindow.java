package flickerlab.studyrunner.marking;

import flickerlab.data.files.DataException;
import flickerlab.data.records.Source;
import flickerlab.studyrunner.clips.Clip;
import flickerlab.studyrunner.clips.Futures;
import flickerlab.studyrunner.window.Labels;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.studyrunner.window.Stages;
import flickerlab.studyrunner.window.Toolkit;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window of {@code mark}. It draws a {@link TrackEdit} and passes input to it. */
final class MarkWindow {
  private static final String HELP =
      "Drag to draw the box, or from inside it to move it. ← and → step, with Shift by ten; ↑ and ↓"
          + " go to key frames, on which a box was drawn.";

  private final Source source;
  private final Clip clip;
  private final TrackEdit edit;
  private final Marker.Services services;
  private final Stage stage = new Stage();
  private final BorderPane root = new BorderPane();
  private final BoxPicture picture;
  private final Timeline timeline;
  private final Label status = Labels.styled("status");
  private final Label notice = Labels.styled("notice");
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private boolean warnedOfLoss;

  MarkWindow(Source source, Clip clip, TrackEdit edit, Marker.Services services) {
    this.source = source;
    this.clip = clip;
    this.edit = edit;
    this.services = services;
    picture = new BoxPicture(box -> act(() -> edit.draw(box)));
    timeline = new Timeline(edit, frame -> act(() -> edit.goTo(frame)));
  }

  /** Opens the window. The result completes when it has closed. */
  CompletableFuture<Boolean> show(Monitor monitor) {
    FlowPane buttons =
        new FlowPane(
            8,
            6,
            button("Track onward (T)", this::track),
            button("Fill in since the last box drawn (I)", this::interpolate),
            button("Out of view (A)", () -> edit.markAbsent(false)),
            button("Out of view from here (Shift+A)", () -> edit.markAbsent(true)),
            button("Undo (Z)", edit::undo),
            button("Save (S)", this::save),
            button("Close (Esc)", this::close));
    VBox controls = new VBox(8, timeline, status, buttons, notice);
    controls.getStyleClass().add("controls");
    root.setCenter(picture);
    root.setBottom(controls);
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Toolkit.stylesheet());
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> closed.completeExceptionally(failure));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          act(this::close);
        });
    stage.setTitle("flickerlab mark: " + source.name());
    stage.setScene(scene);
    act(() -> {});
    Rectangle2D room = monitor.bounds();
    Stages.show(stage, room, 0.9 * room.getWidth(), 0.85 * room.getHeight());
    return closed.whenComplete((result, failure) -> stage.close());
  }

  private Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setFocusTraversable(false);
    button.setOnAction(event -> act(action));
    return button;
  }

  private void press(KeyEvent key) {
    int step = key.isShiftDown() ? 10 : 1;
    Runnable action =
        switch (key.getCode()) {
          case LEFT -> () -> edit.goTo(edit.frame() - step);
          case RIGHT -> () -> edit.goTo(edit.frame() + step);
          case UP -> () -> edit.goToKeyFrame(-1);
          case DOWN -> () -> edit.goToKeyFrame(1);
          case HOME -> () -> edit.goTo(1);
          case END -> () -> edit.goTo(edit.frames());
          case T -> this::track;
          case I -> this::interpolate;
          case A -> () -> edit.markAbsent(key.isShiftDown());
          case Z -> edit::undo;
          case S -> this::save;
          case ESCAPE -> this::close;
          default -> null;
        };
    key.consume();
    if (action != null && !root.isDisabled()) {
      act(action);
    }
  }

  /** Does something, says why if it is refused, and draws the outcome. */
  private void act(Runnable action) {
    boolean warned = warnedOfLoss;
    notice.setText(HELP);
    try {
      action.run();
    } catch (VideoException | DataException | UncheckedIOException e) {
      notice.setText(e.getMessage());
    }
    // The warning about unsaved changes lets only the very next action close the window.
    warnedOfLoss &= !warned;
    int frame = edit.frame();
    picture.show(clip.picture(frame - 1), clip.size(), edit.box(frame));
    timeline.requestLayout();
    status.setText(
        "Frame "
            + frame
            + " of "
            + edit.frames()
            + "   ·   "
            + edit.box(frame).map(box -> source.target() + " at " + box).orElse("absent")
            + (edit.keyFrames().contains(frame) ? "   ·   key frame" : "")
            + (edit.isSaved() ? "" : "   ·   not saved"));
  }

  private void track() {
    TrackEdit.Span span = edit.spanToTrack().orElse(null);
    if (span == null) {
      notice.setText("Draw the box on this frame first.");
      return;
    }
    notice.setText("Tracking frames " + span.first() + " to " + span.last() + "…");
    root.setDisable(true);
    CompletableFuture<Track> tracking =
        CompletableFuture.supplyAsync(() -> services.track(span.box(), span.first(), span.last()));
    var unused =
        tracking.whenComplete(
            (track, failure) -> Platform.runLater(() -> act(() -> finishTracking(span, tracking))));
  }

  private void finishTracking(TrackEdit.Span span, CompletableFuture<Track> tracking) {
    root.setDisable(false);
    Track tracked = Futures.await(tracking);
    edit.apply(span, tracked);
    if (tracked.lastFrame() < span.last()) {
      edit.goTo(Math.max(span.first(), tracked.lastFrame()) + 1);
      notice.setText(
          "The object was lost at frame "
              + edit.frame()
              + ". Draw it again where it shows, and track onward.");
    } else {
      notice.setText("Tracked to frame " + span.last() + ". Scrub along the strip to check it.");
    }
  }

  private void interpolate() {
    if (!edit.interpolate()) {
      notice.setText("Interpolating needs a box on this frame, and on the key frame before it.");
    }
  }

  private void save() {
    services.save(edit.track(), edit.keyFrames());
    edit.markSaved();
    notice.setText("Saved.");
  }

  private void close() {
    if (edit.isSaved() || warnedOfLoss) {
      closed.complete(true);
    }
    warnedOfLoss = true;
    notice.setText("The changes are not saved. S saves them, and closing again discards them.");
  }
}
