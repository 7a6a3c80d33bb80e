package flickerlab.studyrunner;

import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows frames in the middle of a monitor, one video pixel on each screen pixel. */
final class FrameView extends ImageView {
  private final Monitor monitor;
  private @Nullable PixelBuffer<IntBuffer> pixels;
  private @Nullable Frame shown;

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
    setFitWidth(size.width() / monitor.scale());
    setFitHeight(size.height() / monitor.scale());
    // The corner falls on a whole screen pixel, or every pixel would be blended with its neighbour.
    setX(Math.floorDiv(monitor.pixels().width() - size.width(), 2) / monitor.scale());
    setY(Math.floorDiv(monitor.pixels().height() - size.height(), 2) / monitor.scale());
    return buffer;
  }
}
