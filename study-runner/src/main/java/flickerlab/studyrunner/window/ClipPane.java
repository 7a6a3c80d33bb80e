package flickerlab.studyrunner.window;

import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.clips.Picture;
import flickerlab.studyrunner.session.View;
import java.util.List;
import java.util.OptionalDouble;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A clip on black with the scale: still, with its instructions, or playing. */
final class ClipPane extends Pane {
  private static final PseudoClass CRAMPED = PseudoClass.getPseudoClass("cramped");

  /**
   * With less room than this above and below the picture, the words shrink so as not to cover it.
   */
  private static final double ROOMY_MARGIN = 210;

  private final double pixel;
  private final FrameView picture;

  /**
   * The second of two pictures side by side. Both change within one pulse, and so on one refresh.
   */
  private final FrameView right;

  private final ScalePane scale;
  private final Rectangle outline = new Rectangle();
  private final BorderPane instructions = new BorderPane();
  private final Label progress = Labels.styled("hint");
  private final Label target = Labels.styled("heading");
  private final Label text = Labels.styled("words");
  private final Label prompt = Labels.styled("prompt");

  private final Rectangle patch;
  private final Label testing = Labels.styled("hint", "Checking the display…");

  ClipPane(Monitor monitor, Protocol protocol) {
    double width = monitor.bounds().getWidth();
    double height = monitor.bounds().getHeight();
    pixel = 1 / monitor.scale();
    picture = new FrameView(monitor);
    right = new FrameView(monitor);
    scale = new ScalePane(width - 40, height, protocol.session().scaleLabels());
    patch =
        new Rectangle(
            pixel * protocol.timing().patchPixels(), pixel * protocol.timing().patchPixels());
    testing.relocate(24, height - 48);
    outline.getStyleClass().add("outline");
    instructions.setTop(Labels.band(progress, target));
    instructions.setBottom(Labels.band(text, prompt));
    instructions.setPrefSize(width, height);
    instructions.getStyleClass().add("instructions");
    getChildren().addAll(picture, right, instructions, outline, scale, patch, testing);
  }

  ClipPane instruct(View.Instruction view) {
    picture.show(view.cover().frame(), view.cover().colour(), FrameView.Place.MIDDLE);
    showPictures(1);
    patch.setFill(Color.BLACK);
    progress.setText(view.progress());
    target.setText(view.target());
    text.setText(view.text());
    prompt.setText(view.prompt());
    instructions.setVisible(true);
    instructions.pseudoClassStateChanged(CRAMPED, picture.corner().getY() < ROOMY_MARGIN);
    outline.setVisible(view.outline().isPresent());
    view.outline()
        .ifPresent(
            box -> {
              outline.setX(picture.corner().getX() + pixel * box.x());
              outline.setY(picture.corner().getY() + pixel * box.y());
              outline.setWidth(pixel * box.width());
              outline.setHeight(pixel * box.height());
            });
    scale.show(OptionalDouble.of(view.rating()), true);
    return this;
  }

  ClipPane play(View.Playing view) {
    List<Picture> pictures = view.pictures();
    boolean isPair = pictures.size() > 1;
    picture.show(
        pictures.get(0).frame(),
        pictures.get(0).colour(),
        isPair ? FrameView.Place.LEFT : FrameView.Place.MIDDLE);
    if (isPair) {
      right.show(pictures.get(1).frame(), pictures.get(1).colour(), FrameView.Place.RIGHT);
    }
    patch.setFill(view.frameIndex() % 2 == 0 ? Color.WHITE : Color.BLACK);
    return withoutInstructions(pictures.size(), view.rating());
  }

  ClipPane blank(View.Blank view) {
    patch.setFill(Color.BLACK);
    return withoutInstructions(0, view.rating());
  }

  private void showPictures(int count) {
    picture.setVisible(count > 0);
    right.setVisible(count > 1);
  }

  private ClipPane withoutInstructions(int pictures, OptionalDouble rating) {
    showPictures(pictures);
    instructions.setVisible(false);
    outline.setVisible(false);
    scale.show(rating, false);
    return this;
  }

  /** Shows or hides the line that says the display is being checked. */
  void setTesting(boolean isTest) {
    testing.setVisible(isTest);
  }
}
