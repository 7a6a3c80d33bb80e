package flickerlab.stimuligen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Correction;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StimulusMakingTest {
  private static final Size SIZE = new Size(150, 70);
  private static final VideoFormat FORMAT = new VideoFormat(SIZE, FrameRate.of(30), Colour.HD);
  private static final int FRAMES = 23;

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void drawSource() {
    source =
        Footage.write(
            folder.resolve("source.mp4"), SIZE, Footage.moving(new Box(5, 10, 40, 40), 3, FRAMES));
  }

  private Path encode(int qp) {
    Path file = folder.resolve(qp + ".mp4");
    try (VideoWriter writer = VideoWriter.constantQp(file, FORMAT, qp)) {
      Footage.frames(source).forEach(writer::write);
      writer.finish();
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {26, 32, 38, 44, 51})
  void everyMacroblockOfEveryFrameHasTheQp(int qp) {
    try (VideoReader reader = VideoReader.open(encode(qp))) {
      while (reader.next()) {
        assertThat(reader.macroblockQps()).hasSize(10 * 5).containsOnly(qp);
      }
      assertThat(reader.frameNumber()).isEqualTo(FRAMES);
    }
  }

  @Test
  void verificationCatchesAWrongEncode() {
    Path encode = encode(38);
    ConstantQp.verify(encode, 38, SIZE, FRAMES);
    assertThatThrownBy(() -> ConstantQp.verify(encode, 32, SIZE, FRAMES))
        .hasMessageContaining("at QP 38, not 32");
    assertThatThrownBy(() -> ConstantQp.verify(encode, 38, SIZE, FRAMES + 1))
        .hasMessageContaining("has 23 frames");
    assertThatThrownBy(() -> ConstantQp.verify(encode, 38, new Size(152, 70), FRAMES))
        .hasMessageContaining("150x70");
  }

  @ParameterizedTest
  @CsvSource({
    "2, PPGGPPGGPPGGPPGGPPGGPPG",
    "3, PPPGGGPPPGGGPPPGGGPPPGG",
    "5, PPPPPGGGGGPPPPPGGGGGPPP"
  })
  void eachFrameIsTheSameFrameOfItsEncode(int runFrames, String pattern) {
    Path stimulus = folder.resolve("stimulus.mp4");
    List<Frame> poor = Footage.frames(encode(44));
    List<Frame> good = Footage.frames(encode(26));
    try (Alternation alternation = new Alternation(stimulus, FORMAT, runFrames)) {
      IntStream.range(0, FRAMES).forEach(i -> alternation.add(poor.get(i), good.get(i)));
      String digest = alternation.finish();
      assertThat(PixelDigest.of(stimulus)).isEqualTo(digest).isNotEqualTo(PixelDigest.of(source));
    }
    List<Frame> spliced = Footage.frames(stimulus);
    assertThat(
            IntStream.range(0, spliced.size())
                .mapToObj(
                    i ->
                        (spliced.get(i).isIdenticalTo(poor.get(i)) ? "P" : "")
                            + (spliced.get(i).isIdenticalTo(good.get(i)) ? "G" : ""))
                .collect(Collectors.joining()))
        .isEqualTo(pattern);
  }

  @Test
  void aSourceIsTrimmedCroppedAndRetimedWithoutChangingAPixel() {
    Path kept = folder.resolve("kept.mp4");
    try (VideoReader reader = VideoReader.open(source)) {
      assertThat(
              SourceImport.copy(
                  reader,
                  new SourceEdit(
                      4, 10, Correction.NONE, null, new Box(11, 6, 64, 32), FrameRate.of(60)),
                  kept,
                  warning -> {}))
          .isEqualTo(10);
    }
    List<Frame> original = Footage.frames(source);
    List<Frame> frames = Footage.frames(kept);
    assertThat(frames).hasSize(10);
    for (int i = 0; i < 10; i++) {
      assertThat(Arrays.copyOf(frames.get(i).y(), 64))
          .isEqualTo(Arrays.copyOfRange(original.get(i + 3).y(), 6 * 150 + 11, 6 * 150 + 75));
      assertThat(frames.get(i).luma().crop(new Box(0, 0, 64, 32)))
          .isEqualTo(original.get(i + 3).luma().crop(new Box(11, 6, 64, 32)));
    }
    try (VideoReader reader = VideoReader.open(kept)) {
      assertThat(reader.format().rate()).isEqualTo(FrameRate.of(60));
    }
  }
}
