package flickerlab.studyrunner;

import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import java.nio.IntBuffer;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/** Shows frames in the middle of a monitor, one video pixel on each screen pixel. */
final class FrameView extends ImageView {
  private final Monitor monitor;
  private @Nullable PixelBuffer<IntBuffer> pixels;
  private @Nullable Frame shown;

  private Point2D corner = Point2D.ZERO;

  FrameView(Monitor monitor) {
    this.monitor = monitor;
    setSmooth(false);
  }

  @SuppressWarnings("ReferenceEquality") // The very same frame needs no drawing again.
  void show(Frame frame, Colour colour) {
    if (frame == shown) {
      return;
    }
    if (pixels == null || shown == null || !shown.size().equals(frame.size())) {
      pixels = allocate(frame.size());
    }
    shown = frame;
    pixels.updateBuffer(
        buffer -> {
          new Rgb(colour).fromFrame(frame, buffer.getBuffer().array());
          return null;
        });
  }

  private PixelBuffer<IntBuffer> allocate(Size size) {
    var buffer =
        new PixelBuffer<>(
            size.width(),
            size.height(),
            IntBuffer.allocate(size.pixels()),
            PixelFormat.getIntArgbPreInstance());
    setImage(new WritableImage(buffer));
    // JavaFX blends every pixel with its neighbour unless the whole transform is a shift by whole
    // screen pixels. A transform is kept in doubles where a fitted size is not, and the nudges keep
    // rounding from landing just under a whole number.
    double pixel = Math.nextUp(1 / monitor.scale());
    corner =
        new Point2D(
            pixel * (Math.floorDiv(monitor.pixels().width() - size.width(), 2) + 1e-7),
            pixel * (Math.floorDiv(monitor.pixels().height() - size.height(), 2) + 1e-7));
    getTransforms().setAll(new Affine(pixel, 0, corner.getX(), 0, pixel, corner.getY()));
    return buffer;
  }

  /** The top left of the picture, in JavaFX's units. */
  Point2D corner() {
    return corner;
  }
}
