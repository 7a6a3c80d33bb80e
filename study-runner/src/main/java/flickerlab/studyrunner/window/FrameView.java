package flickerlab.studyrunner.window;

import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Shows frames in or beside the middle of a monitor, one video pixel on each screen pixel.
 *
 * <p>It has two images, and writes each frame into the one that is not on the screen. JavaFX is
 * still drawing the last scene while the next is prepared, and a write to that scene's image would
 * show the coming frame a refresh early.
 */
final class FrameView extends ImageView {
  /** Two pictures side by side stand this many pixels apart, where the screen has room for that. */
  private static final int GUTTER = 32;

  /** Where a picture stands. */
  enum Place {
    MIDDLE,
    LEFT,
    RIGHT
  }

  /** An image whose pixels can be written in place. */
  private record Surface(PixelBuffer<IntBuffer> pixels, WritableImage image) {
    static Surface of(Size size) {
      var pixels =
          new PixelBuffer<>(
              size.width(),
              size.height(),
              IntBuffer.allocate(size.pixels()),
              PixelFormat.getIntArgbPreInstance());
      return new Surface(pixels, new WritableImage(pixels));
    }
  }

  private final Monitor monitor;
  private final Deque<Surface> surfaces = new ArrayDeque<>();
  private @Nullable Frame shown;
  private Place place = Place.MIDDLE;
  private Point2D corner = Point2D.ZERO;

  FrameView(Monitor monitor) {
    this.monitor = monitor;
    setSmooth(false);
  }

  @SuppressWarnings(
      "ReferenceEquality") // Frames are compared by identity, to skip the one that is already
  // drawn.
  void show(Frame frame, Colour colour, Place wanted) {
    if (frame == shown && wanted == place) {
      return;
    }
    if (shown == null || !shown.size().equals(frame.size()) || wanted != place) {
      place = wanted;
      resizeTo(frame.size());
    }
    shown = frame;
    Surface hidden = surfaces.removeFirst();
    surfaces.addLast(hidden);
    hidden.pixels.updateBuffer(
        buffer -> {
          new Rgb(colour).fromFrame(frame, buffer.getBuffer().array());
          return null;
        });
    setImage(hidden.image);
  }

  private void resizeTo(Size size) {
    surfaces.clear();
    surfaces.addAll(List.of(Surface.of(size), Surface.of(size)));
    // JavaFX blends every pixel with its neighbour unless the whole transform is a shift by whole
    // screen pixels. A transform is kept in doubles where a fitted size is not, and the nudges keep
    // rounding from landing just under a whole number.
    double pixel = Math.nextUp(1 / monitor.scale());
    corner =
        new Point2D(
            pixel * (leftEdge(size.width()) + 1e-7),
            pixel * (Math.floorDiv(monitor.pixels().height() - size.height(), 2) + 1e-7));
    getTransforms().setAll(new Affine(pixel, 0, corner.getX(), 0, pixel, corner.getY()));
  }

  private int leftEdge(int width) {
    int screen = monitor.pixels().width();
    int gutter = Math.max(0, Math.min(GUTTER, screen - 2 * width));
    int ofBoth = Math.floorDiv(screen - 2 * width - gutter, 2);
    return switch (place) {
      case MIDDLE -> Math.floorDiv(screen - width, 2);
      case LEFT -> ofBoth;
      case RIGHT -> ofBoth + width + gutter;
    };
  }

  /** The top left of the picture, in JavaFX's units. */
  Point2D corner() {
    return corner;
  }
}
