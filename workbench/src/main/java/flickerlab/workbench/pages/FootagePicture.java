package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;

import flickerlab.studyrunner.clips.Picture;
import flickerlab.studyrunner.marking.BoxPicture;
import flickerlab.video.Box;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.FootagePreview;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A clip's picture, on which it is trimmed and cropped and its object is boxed. It fills in a
 * form's fields.
 */
final class FootagePicture {
  private static final String PLAY = "P_lay";

  private final Desk desk;
  private final FootagePreview footage;
  private final Field start;
  private final Field frames;
  private final Field resize;
  private final Field crop;
  private final Field box;
  private final Field boxFrame;
  private final BoxPicture picture = new BoxPicture(this::dragged);
  private final Slider position;
  private final Label place = hint("");
  private final RadioButton boxes = new RadioButton("the object's bo_x");
  private final RadioButton crops = new RadioButton("the _crop");
  private final Button play = button(PLAY, this::playOrStop);
  private final Timeline playing = new Timeline();
  private Picture shown;
  private @Nullable DrawnBox object;

  /** Whether the fields of the box are being filled in here, and not typed into. */
  private boolean isFillingIn;

  /** Whether the picture is of the very frame, and not a thumbnail from shortly before it. */
  private boolean isExact;

  /** The frame whose full picture is being decoded, or 0 if none is wanted. */
  private volatile int wantedFrame;

  FootagePicture(Desk desk, FootagePreview footage, Form form, boolean needsObject) {
    this.desk = desk;
    this.footage = footage;
    start = form.field("--start");
    frames = form.field("--frames");
    resize = form.field("--resize");
    crop = form.field("--crop");
    box = form.field("--box");
    boxFrame = form.field("--box-frame");
    shown = footage.near(1);
    position = new Slider(1, footage.frames(), 1);
    position.setBlockIncrement(1);
    position.setAccessibleText("Frame");
    position.valueProperty().addListener((property, before, now) -> goTo(frame()));
    ToggleGroup tool = new ToggleGroup();
    Stream.of(boxes, crops)
        .forEach(
            button -> {
              button.setToggleGroup(tool);
              button.setMnemonicParsing(true);
              button.setMinWidth(Region.USE_PREF_SIZE);
            });
    tool.selectToggle(needsObject ? boxes : crops);
    tool.selectedToggleProperty().addListener((property, before, now) -> draw());
    Stream.of(start, frames, resize, crop).forEach(field -> field.onChange(this::fillInBox));
    Stream.of(box, boxFrame).forEach(field -> field.onChange(this::readTypedBox));
    start.onChange(() -> position.setValue(firstKept()));
    Stream.of(frames, resize, crop, box, boxFrame).forEach(field -> field.onChange(this::draw));
    picture.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (isPlaying()) {
            playOrStop();
          }
        });
    playing
        .statusProperty()
        .addListener((property, before, now) -> play.setText(isPlaying() ? "Stop p_laying" : PLAY));
    playing.setOnFinished(event -> position.setValue(firstKept()));
    goTo(1);
  }

  Region build() {
    StackPane screen = new StackPane(picture);
    screen.getStyleClass().add("screen");
    screen.setPrefHeight(360);
    return column(
        row(new Label("Dragging draws"), boxes, crops),
        screen,
        position,
        row(
            play,
            button("_Start here", this::startHere),
            button("_End here", () -> frames.set("" + Math.max(1, frame() - firstKept() + 1))),
            growing(place)));
  }

  private void startHere() {
    int last = lastKept();
    start.set("" + frame());
    frames.set(last >= frame() ? "" + (last - frame() + 1) : "");
  }

  /** Runs through the kept frames, as thumbnails. */
  private void playOrStop() {
    if (isPlaying()) {
      playing.stop();
      goTo(frame());
      return;
    }
    int first = firstKept();
    int last = Math.max(first + 1, lastKept());
    playing
        .getKeyFrames()
        .setAll(
            new KeyFrame(Duration.ZERO, new KeyValue(position.valueProperty(), first)),
            new KeyFrame(
                Duration.seconds((last - first) / footage.format().rate().perSecond()),
                new KeyValue(position.valueProperty(), last)));
    playing.playFromStart();
  }

  private boolean isPlaying() {
    return playing.getStatus() == Animation.Status.RUNNING;
  }

  void stopReading() {
    playing.stop();
    wantedFrame = 0;
  }

  private int frame() {
    return (int) Math.round(position.getValue());
  }

  private int firstKept() {
    return parsed(start, Integer::valueOf).orElse(1);
  }

  private int lastKept() {
    return Math.min(
        footage.frames(),
        firstKept() - 1 + parsed(frames, Integer::valueOf).orElse(footage.frames()));
  }

  /**
   * A field's value, or empty while it is blank or half typed. The command says what is wrong with
   * it.
   */
  private static <T> Optional<T> parsed(Field field, Function<String, T> parse) {
    try {
      return Optional.of(parse.apply(field.value()));
    } catch (NumberFormatException | VideoException e) {
      return Optional.empty();
    }
  }

  private Size size() {
    return parsed(resize, Size::parse).orElse(footage.format().size());
  }

  private Box kept() {
    return parsed(crop, Box::parse).orElse(size().bounds());
  }

  /** Shows a thumbnail at once, and the frame itself when it has been decoded. */
  private void goTo(int frame) {
    wantedFrame = frame;
    shown = footage.near(frame);
    isExact = footage.hasThumbnailOf(frame);
    draw();
    if (isPlaying()) {
      return;
    }
    BooleanSupplier wanted = () -> wantedFrame == frame;
    desk.readQuietly(
        () -> footage.exactly(frame, wanted),
        wanted,
        exact -> {
          shown = exact;
          isExact = true;
          draw();
        });
  }

  private void draw() {
    Optional<Box> onThisFrame =
        Optional.ofNullable(object)
            .filter(drawn -> drawn.frame() == frame())
            .map(drawn -> drawn.scaledTo(size()));
    picture.show(shown, size(), boxes.isSelected() ? onThisFrame : parsed(crop, Box::parse));
    picture.keep(parsed(crop, Box::parse));
    place.setText(
        "Frame "
            + frame()
            + " of "
            + footage.frames()
            + ". Frames "
            + firstKept()
            + " to "
            + lastKept()
            + " are kept.");
  }

  /** Gives the box in the pixels and the frames that are kept now. */
  private void fillInBox() {
    if (object == null) {
      return;
    }
    Optional<Integer> frame = object.frameInKept(firstKept(), lastKept());
    Optional<Box> inside = object.inKept(size(), kept()).filter(any -> frame.isPresent());
    isFillingIn = true;
    box.set(inside.map(Box::toString).orElse(""));
    boxFrame.set(
        frame.filter(number -> number > 1 && inside.isPresent()).map(String::valueOf).orElse(""));
    isFillingIn = false;
    box.complain(
        inside.isPresent()
            ? ""
            : "Your box on frame "
                + object.frame()
                + " lies outside what is kept. Keep more, or draw it again.");
  }

  private void readTypedBox() {
    if (!isFillingIn) {
      int frame = firstKept() - 1 + parsed(boxFrame, Integer::valueOf).orElse(1);
      object =
          parsed(box, Box::parse)
              .map(typed -> new DrawnBox(frame, typed.movedBy(kept().x(), kept().y()), size()))
              .orElse(null);
    }
  }

  private void dragged(Box drawn) {
    if (boxes.isSelected() && !isExact) {
      place.setText("The exact frame is still being found. Draw the box again once it is sharp.");
    } else if (boxes.isSelected()) {
      object = new DrawnBox(frame(), drawn, size());
      fillInBox();
    } else {
      // H.264 needs even sides.
      crop.set(
          new Box(
                  drawn.x() & ~1,
                  drawn.y() & ~1,
                  Math.max(2, drawn.width() & ~1),
                  Math.max(2, drawn.height() & ~1))
              .toString());
    }
  }
}
