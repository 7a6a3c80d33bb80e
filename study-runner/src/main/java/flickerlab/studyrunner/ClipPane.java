package flickerlab.studyrunner;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** A clip on black with the scale: still, with its instructions, or playing. */
final class ClipPane extends Pane {
  private final double pixel;
  private final FrameView picture;
  private final ScalePane scale;
  private final Rectangle outline = new Rectangle();
  private final BorderPane instructions = new BorderPane();
  private final Label progress = Labels.styled("hint");
  private final Label target = Labels.styled("heading");
  private final Label text = Labels.styled("words");
  private final Label prompt = Labels.styled("prompt");

  ClipPane(Monitor monitor, List<String> scaleLabels) {
    double width = monitor.bounds().getWidth();
    double height = monitor.bounds().getHeight();
    pixel = 1 / monitor.scale();
    picture = new FrameView(monitor);
    scale = new ScalePane(width, height, scaleLabels);
    outline.getStyleClass().add("outline");
    instructions.setTop(band(progress, target));
    instructions.setBottom(band(text, prompt));
    instructions.setPrefSize(width, height);
    getChildren().addAll(picture, instructions, outline, scale);
  }

  private static VBox band(Label upper, Label lower) {
    VBox band = new VBox(10, upper, lower);
    band.setAlignment(Pos.CENTER);
    band.getStyleClass().add("band");
    return band;
  }

  ClipPane instruct(View.Instruction view) {
    picture.show(view.clip().cover(), view.clip().colour());
    progress.setText(view.progress());
    target.setText(view.target());
    text.setText(view.text());
    prompt.setText(view.prompt());
    instructions.setVisible(true);
    outline.setVisible(view.outline().isPresent());
    view.outline()
        .ifPresent(
            box -> {
              outline.setX(picture.getX() + pixel * box.x());
              outline.setY(picture.getY() + pixel * box.y());
              outline.setWidth(pixel * box.width());
              outline.setHeight(pixel * box.height());
            });
    scale.show(view.rating(), true);
    return this;
  }

  ClipPane play(View.Playing view) {
    picture.show(view.clip().frames().get(view.frameIndex()), view.clip().colour());
    instructions.setVisible(false);
    outline.setVisible(false);
    scale.show(view.rating(), false);
    return this;
  }
}
