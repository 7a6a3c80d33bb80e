package flickerlab.video;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoReaderTest {
  @TempDir Path folder;

  private static List<Frame> noise(Size size, int count) {
    Random random = new Random(1);
    return Stream.generate(() -> Frame.allocate(size))
        .limit(count)
        .map(
            frame -> {
              Stream.of(frame.y(), frame.u(), frame.v()).forEach(random::nextBytes);
              return frame;
            })
        .toList();
  }

  private Path mp4(String name, List<Frame> frames, Colour colour) {
    Path file = folder.resolve(name);
    try (VideoWriter writer =
        VideoWriter.lossless(
            file, new VideoFormat(frames.get(0).size(), FrameRate.parse("29.97"), colour))) {
      frames.forEach(writer::write);
      writer.finish();
    }
    return file;
  }

  private static byte[] bytes(String header, String marker, List<Frame> frames) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(header.getBytes(UTF_8));
    frames.forEach(
        frame ->
            Stream.of(marker.getBytes(UTF_8), frame.y(), frame.u(), frame.v())
                .forEach(out::writeBytes));
    return out.toByteArray();
  }

  private static void assertHolds(VideoFile file, List<Frame> frames) {
    try (VideoReader reader = VideoReader.open(file)) {
      for (Frame frame : frames) {
        assertThat(reader.next()).isTrue();
        assertThat(reader.frame().isIdenticalTo(frame))
            .as("frame %d", reader.frameNumber())
            .isTrue();
        assertThat(((Luma.EightBit) reader.luma()).samples()).isEqualTo(frame.y());
      }
      assertThat(reader.countFrames()).isEqualTo(frames.size());
      assertThat(reader.damage()).isEmpty();
      assertThat(reader.requireSteadyRate(1)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"BT601, false", "BT709, true"})
  void aLosslessFileWithPaddedRowsComesBackExactly(Colour.Matrix matrix, boolean fullRange) {
    List<Frame> frames = noise(new Size(854, 48), 7);
    Path file = mp4("-a b%d: c.mp4", frames, new Colour(matrix, fullRange));
    assertHolds(VideoFile.of(file), frames);
    try (VideoReader reader = VideoReader.open(file)) {
      assertThat(reader.format())
          .isEqualTo(
              new VideoFormat(
                  new Size(854, 48), new FrameRate(30000, 1001), new Colour(matrix, fullRange)));
    }
  }

  @Test
  void oddSizesAreReadExactlyFromY4mAndRaw() throws IOException {
    List<Frame> frames = noise(new Size(19, 19), 3);
    String header =
        "YUV4MPEG2 W19 H19 F30000:1001 Ip A128:117 C420jpeg XYSCSS=420JPEG XCOLORRANGE=LIMITED\n";
    assertHolds(
        VideoFile.of(Files.write(folder.resolve("a.y4m"), bytes(header, "FRAME\n", frames))),
        frames);
    Path raw = Files.write(folder.resolve("a.yuv"), bytes("", "", frames));
    assertThat(raw).hasSize(3 * 561);
    assertHolds(
        new VideoFile(raw, new RawFormat(new Size(19, 19), "yuv420p", FrameRate.of(30))), frames);
  }

  @Test
  void everyLayoutGivesTheSameLuma() throws IOException {
    Size size = new Size(4, 2);
    float[] luma = {16, 17, 100, 128, 200, 235, 0, 255};
    Map<String, ByteBuffer> layouts =
        Map.of(
            "gray",
            ByteBuffer.allocate(8),
            "yuv444p",
            ByteBuffer.allocate(24),
            "uyvy422",
            ByteBuffer.allocate(16),
            "yuv420p10le",
            ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN),
            "yuv422p10be",
            ByteBuffer.allocate(32));
    for (var layout : layouts.entrySet()) {
      for (int i = 0; i < luma.length; i++) {
        if (layout.getKey().contains("10")) {
          layout.getValue().putShort(2 * i, (short) (4 * luma[i]));
        } else {
          layout
              .getValue()
              .put(layout.getKey().equals("uyvy422") ? 2 * i + 1 : i, (byte) (int) luma[i]);
        }
      }
      Path file = Files.write(folder.resolve("a.yuv"), layout.getValue().array());
      try (VideoReader reader =
          VideoReader.open(
              new VideoFile(file, new RawFormat(size, layout.getKey(), FrameRate.of(30))))) {
        reader.next();
        assertThat(reader.luma().crop(size.bounds())).as(layout.getKey()).isEqualTo(luma);
        assertThat(reader.frame().luma().crop(size.bounds())).as(layout.getKey()).isEqualTo(luma);
      }
    }
  }

  @Test
  void aRotationTagTurnsThePicture() throws IOException {
    List<Frame> frames = noise(new Size(32, 16), 1);
    Path file = mp4("phone.mp4", frames, Colour.HD);
    byte[] bytes = Files.readAllBytes(file);
    int matrix = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("tkhd") + 44;
    // The track matrix of a phone held upright: a quarter turn clockwise.
    ByteBuffer.wrap(bytes)
        .putInt(matrix, 0)
        .putInt(matrix + 4, 1 << 16)
        .putInt(matrix + 12, -(1 << 16))
        .putInt(matrix + 16, 0);
    try (VideoReader reader = VideoReader.open(Files.write(file, bytes))) {
      reader.next();
      assertThat(reader.format().size()).isEqualTo(new Size(16, 32));
      byte[] stored = frames.get(0).y();
      assertThat(reader.frame().y()[15]).isEqualTo(stored[0]);
      assertThat(reader.frame().y()[0]).isEqualTo(stored[15 * 32]);
      assertThat(((Luma.EightBit) reader.luma()).samples()).isEqualTo(reader.frame().y());
    }
  }

  @Test
  void aVariableRateIsRefusedAndARareGapIsAWarning() {
    FrameTimes variable = new FrameTimes();
    FrameTimes gap = new FrameTimes();
    for (int i = 0; i < 200; i++) {
      variable.add(i < 100 ? i / 30.0 : i / 15.0, FrameRate.of(30));
      gap.add(Math.rint(1000 * (i < 100 ? i : i + 1) / 30.0) / 1000, FrameRate.of(30));
    }
    assertThatThrownBy(() -> variable.requireSteady(folder, FrameRate.of(30), 1))
        .hasMessageContaining("--fps");
    assertThat(gap.requireSteady(folder, FrameRate.of(30), 1).orElseThrow())
        .contains("1 irregular");
  }

  @Test
  void whatIsNotALocalVideoIsRefused() throws IOException {
    Path mp4 = mp4("real.mp4", noise(new Size(16, 16), 2), Colour.HD);
    RawFormat raw = new RawFormat(new Size(320, 240), "yuv420p", FrameRate.of(30));
    Map<VideoFile, String> refusals =
        Map.of(
            VideoFile.of(folder.resolve("none.mp4")),
            "no such file",
            VideoFile.of(folder),
            "holds no pictures",
            VideoFile.of(Path.of("http://localhost/a.mp4")),
            "only local files",
            VideoFile.of(
                Files.writeString(
                    folder.resolve("list.mp4"), "ffconcat version 1.0\nfile real.mp4\n")),
            "not a readable video",
            VideoFile.of(
                Files.writeString(
                    folder.resolve("list.m3u8"),
                    "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nreal.mp4\n#EXT-X-ENDLIST\n")),
            "not a readable video",
            VideoFile.of(
                Files.writeString(
                    folder.resolve("huge.y4m"), "YUV4MPEG2 W100000 H100000 F30:1\nFRAME\n")),
            "size",
            VideoFile.of(Files.writeString(folder.resolve("empty.mp4"), "")),
            "is empty",
            new VideoFile(Files.copy(mp4, folder.resolve("mp4.yuv")), raw),
            "not raw video",
            new VideoFile(Files.write(folder.resolve("cif.yuv"), new byte[352 * 288 * 3 / 2]), raw),
            "352x288");
    refusals.forEach(
        (file, message) ->
            assertThatThrownBy(() -> VideoReader.open(file))
                .isInstanceOf(VideoException.class)
                .hasMessageContaining(message));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "FLICKERLAB_TEST_DATA", matches = ".+")
  void damageIsReportedAndFramesAreCountedByDecoding() {
    try (VideoReader reader =
        VideoReader.open(Path.of(System.getenv("FLICKERLAB_TEST_DATA"), "footage", "box.mp4"))) {
      assertThat(reader.countFrames()).isEqualTo(455);
      assertThat(reader.damage().orElseThrow()).contains("456", "455");
    }
  }
}
