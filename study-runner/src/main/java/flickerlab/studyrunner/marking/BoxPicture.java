package flickerlab.studyrunner.marking;

import flickerlab.studyrunner.clips.Picture;
import flickerlab.video.Box;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * Shows a frame fitted to the window. A drag draws a new box, or moves the box if it starts inside
 * it.
 */
public final class BoxPicture extends Pane {
  /**
   * A drag that spans fewer of the frame's pixels than this is taken for a slip of the hand, and
   * draws no box.
   */
  private static final int MIN_SIDE = 4;

  private final ImageView picture = new ImageView();
  private final Rectangle outline = new Rectangle();

  /** Its border dims all of the picture that is not kept. */
  private final Region dimmed = new Region();

  private Size size = new Size(1, 1);
  private WritableImage image = new WritableImage(1, 1);
  private int[] pixels = new int[1];
  private @Nullable Picture shown;
  private @Nullable Box box;
  private @Nullable Box kept;
  private @Nullable Box dragged;
  private Point2D pressed = Point2D.ZERO;

  public BoxPicture(Consumer<Box> onDrawn) {
    outline.getStyleClass().add("outline");
    dimmed.setOpacity(0.65);
    getChildren().addAll(picture, dimmed, outline);
    setMinSize(0, 0);
    setCursor(Cursor.CROSSHAIR);
    setOnMousePressed(event -> pressed = inFrame(event));
    setOnMouseDragged(
        event -> {
          dragged = dragTo(inFrame(event), event.isShiftDown()).orElse(null);
          requestLayout();
        });
    setOnMouseReleased(
        event -> {
          Box drawn = dragged;
          dragged = null;
          if (drawn != null) {
            onDrawn.accept(drawn);
          }
          requestLayout();
        });
  }

  /**
   * Shows a picture. Boxes are in the pixels of {@code scaledTo}, which may be another size than
   * its own.
   */
  public void show(Picture frame, Size scaledTo, Optional<Box> region) {
    if (!frame.equals(shown)) {
      draw(frame);
      shown = frame;
    }
    size = scaledTo;
    box = region.orElse(null);
    requestLayout();
  }

  /** Dims the picture outside a box, or nowhere if that is empty. */
  public void keep(Optional<Box> crop) {
    kept = crop.flatMap(size.bounds()::intersection).orElse(null);
    requestLayout();
  }

  private void draw(Picture frame) {
    Size own = frame.frame().size();
    if (shown == null || !shown.frame().size().equals(own)) {
      image = new WritableImage(own.width(), own.height());
      pixels = new int[own.pixels()];
      picture.setImage(image);
    }
    new Rgb(frame.colour()).fromFrame(frame.frame(), pixels);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            own.width(),
            own.height(),
            PixelFormat.getIntArgbPreInstance(),
            pixels,
            0,
            own.width());
  }

  private Optional<Box> dragTo(Point2D end, boolean alwaysDraws) {
    int across = (int) (end.getX() - pressed.getX());
    int down = (int) (end.getY() - pressed.getY());
    if (box != null && !alwaysDraws && box.contains((int) pressed.getX(), (int) pressed.getY())) {
      return box.movedBy(across, down).intersection(size.bounds());
    }
    if (Math.min(Math.abs(across), Math.abs(down)) < MIN_SIDE) {
      return Optional.empty();
    }
    return new Box(
            (int) Math.min(pressed.getX(), end.getX()),
            (int) Math.min(pressed.getY(), end.getY()),
            Math.abs(across),
            Math.abs(down))
        .intersection(size.bounds());
  }

  private double zoom() {
    return Math.min(getWidth() / size.width(), getHeight() / size.height());
  }

  private Point2D inFrame(MouseEvent event) {
    return new Point2D(
        Math.rint((event.getX() - picture.getX()) / zoom()),
        Math.rint((event.getY() - picture.getY()) / zoom()));
  }

  @Override
  protected void layoutChildren() {
    double zoom = zoom();
    picture.setFitWidth(zoom * size.width());
    picture.setFitHeight(zoom * size.height());
    picture.setX((getWidth() - picture.getFitWidth()) / 2);
    picture.setY((getHeight() - picture.getFitHeight()) / 2);
    dimmed.resizeRelocate(
        picture.getX(), picture.getY(), picture.getFitWidth(), picture.getFitHeight());
    dimmed.setBorder(
        kept == null
            ? null
            : new Border(
                new BorderStroke(
                    Color.BLACK,
                    BorderStrokeStyle.SOLID,
                    null,
                    new BorderWidths(
                        zoom * kept.y(),
                        zoom * (size.width() - kept.right()),
                        zoom * (size.height() - kept.bottom()),
                        zoom * kept.x()))));
    Box visible = dragged == null ? box : dragged;
    outline.setVisible(visible != null);
    if (visible != null) {
      outline.setX(picture.getX() + zoom * visible.x());
      outline.setY(picture.getY() + zoom * visible.y());
      outline.setWidth(zoom * visible.width());
      outline.setHeight(zoom * visible.height());
    }
  }
}
