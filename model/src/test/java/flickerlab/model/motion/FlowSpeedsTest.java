package flickerlab.model.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlowSpeedsTest {
  @Test
  void anObjectHasItsSpeedAndItsFlatSurroundingsHaveNone(@TempDir Path folder) {
    Size size = new Size(256, 160);
    Path file = folder.resolve("clip.mp4");
    try (VideoWriter writer =
        VideoWriter.lossless(file, new VideoFormat(size, FrameRate.of(30), Colour.HD))) {
      for (int shift = 0; shift <= 12; shift += 6) {
        Frame frame = Frame.allocate(size);
        for (int i = 0; i < size.pixels(); i++) {
          int x = i % size.width() - shift;
          int y = i / size.width();
          frame.y()[i] =
              (byte)
                  (new Box(80, 48, 64, 64).contains(x, y)
                      ? 128
                          + 50 * Math.sin(x / 6.0 + y * y / 400.0)
                          + 40 * Math.cos(y / 5.0 - x * x / 900.0)
                      : 90);
        }
        writer.write(frame);
      }
      writer.finish();
    }
    try (VideoReader reader = VideoReader.open(file)) {
      FlowSpeeds flow = FlowSpeeds.measure(reader, 1);
      assertThat(flow.at(0, 112, 80)).isCloseTo(6, withinPercentage(10));
      assertThat(flow.at(2, 112, 80)).as("the last frame").isCloseTo(6, withinPercentage(10));
      assertThat(flow.at(0, 112, 43)).isZero();
      assertThat(flow.at(0, 256, 80)).isNaN();
    }
  }
}
