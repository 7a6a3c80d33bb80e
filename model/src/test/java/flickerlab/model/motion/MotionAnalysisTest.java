package flickerlab.model.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotionAnalysisTest {
  private static final Size SIZE = new Size(200, 120);

  @TempDir Path folder;

  /**
   * A texture that pans at 3 pixels a frame, with a cut before frame 11, then black from frame 21.
   */
  private ObjectMotion measure(int threads) {
    Path file = folder.resolve("clip.mp4");
    SortedMap<Integer, Region> regions = new TreeMap<>();
    try (VideoWriter writer =
        VideoWriter.lossless(file, new VideoFormat(SIZE, FrameRate.of(30), Colour.HD))) {
      for (int frame = 1; frame <= 26; frame++) {
        DoubleBinaryOperator texture =
            frame > 20
                ? (x, y) -> 0
                : Textures.texture(frame > 10 ? 1 : 2, frame > 10 ? 90 : 150, 25, 0.6);
        int shift = 3 * frame;
        Frame picture = Frame.allocate(SIZE);
        System.arraycopy(
            ((Luma.EightBit) Textures.draw(SIZE, (x, y) -> texture.applyAsDouble(x - shift, y)))
                .samples(),
            0,
            picture.y(),
            0,
            SIZE.pixels());
        writer.write(picture);
        if (frame != 5) {
          regions.put(frame, Region.of(new Box(20 + shift, 20, 60, 70)));
        }
      }
      writer.finish();
    }
    try (VideoReader reader = VideoReader.open(file)) {
      return MotionAnalysis.measure(reader, FrameRate.of(30), new Track(regions), 1, threads);
    }
  }

  @Test
  void absenceCutsAndBlackAreHandled() {
    ObjectMotion motion = measure(1);
    assertThat(IntStream.range(0, 26).filter(i -> !motion.isPresent(i))).containsExactly(4);
    assertThat(IntStream.range(0, 26).filter(i -> motion.startsShot()[i])).containsExactly(10, 20);
    assertThat(IntStream.range(0, 26).filter(i -> motion.carried()[i]))
        .containsExactly(2, 3, 8, 9, 18, 19, 20, 21, 22, 23, 24, 25);
    IntStream.range(0, 20)
        .filter(motion::isPresent)
        .forEach(i -> assertThat(motion.speed()[i]).isCloseTo(3, within(0.3)));
    assertThat(motion.relativeActivation()[22])
        .isEqualTo(motion.relativeActivation()[17])
        .isBetween(0.5, 1.0);
  }

  @Test
  void threadsDoNotChangeTheResult() {
    ObjectMotion alone = measure(1);
    assertThat(measure(3))
        .extracting(ObjectMotion::speed, ObjectMotion::activation)
        .containsExactly(alone.speed(), alone.activation());
  }

  @Test
  void under20FpsIsRefused() {
    assertThatThrownBy(() -> MotionAnalysis.requireFastEnough(folder, FrameRate.of(15)))
        .hasMessageContaining("20 fps");
  }
}
