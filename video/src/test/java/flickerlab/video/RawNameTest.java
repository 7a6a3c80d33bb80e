package flickerlab.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RawNameTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Most of the names are those of public test sequences. */
  @ParameterizedTest
  @CsvSource({
    "pa1_25fps.yuv, , 25, ",
    "BasketballDrive_1920x1080_50.yuv, 1920x1080, 50, ",
    "Tango2_3840x2160_60fps_10bit_420.yuv, 3840x2160, 60, yuv420p10le",
    "H2_WalkInPark_3840x2160_10_60fps_HLG.yuv, 3840x2160, 60, ",
    "AerialCrowd_3840x2160_30_10b_709_420.yuv, 3840x2160, 30, yuv420p10le",
    "BasketballDrill_832x480_50Hz_8bit_P420.yuv, 832x480, 50, yuv420p",
    "v0_texture_4096x2048_yuv420p10le.yuv, 4096x2048, , yuv420p10le",
    "Aerial3200_1920x1080_5994_8bit_422.yuv, 1920x1080, 59.94, yuv422p",
    "a_1280x720_29.97fps_444_12-bit.yuv, 1280x720, 29.97, yuv444p12le",
    "a_1280x720_10_bit.yuv, 1280x720, , yuv420p10le",
    "a_1280x720_420.yuv, 1280x720, , yuv420p",
    "a_1280x720_400.yuv, 1280x720, , ",
    "a_1280x720_flicker_5Hz.yuv, 1280x720, , ",
    "park_joy_1080p50.yuv, , 50, ",
    "foreman_cif.yuv, 352x288, , ",
    "CrowdRun_50_1080_4300.yuv, , , ",
    "capture_720x576.uyvy, 720x576, , uyvy422"
  })
  void aNameGivesWhatItSaysAndNoMore(String name, String size, String rate, String pixelFormat) {
    assertThat(RawName.of(Path.of(name)))
        .isEqualTo(
            new RawName(
                Optional.ofNullable(size).map(Size::parse),
                Optional.ofNullable(rate).map(FrameRate::parse),
                Optional.ofNullable(pixelFormat)));
  }

  private Path ramp(String name, int bytesEach) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(768).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; bytes.hasRemaining(); i++) {
      if (bytesEach == 1) {
        bytes.put((byte) (16 + i % 200));
      } else {
        bytes.putShort((short) (64 + 2 * i));
      }
    }
    return Files.write(folder.resolve(name), bytes.array());
  }

  @Test
  void deepSamplesThatTheNameDoesNotMentionAreRefusedWithTheirFormat() throws IOException {
    Path file = ramp("a_16x16.yuv", 2);
    assertThatThrownBy(() -> RawHints.NONE.file(file, null, warnings::add))
        .hasMessageContaining("--pixel-format yuv420p10le");
    try (VideoReader reader =
        VideoReader.open(
            RawHints.NONE.withPixelFormat("yuv420p10le").file(file, null, warnings::add))) {
      assertThat(reader.luma().crop(new Box(0, 0, 3, 1))).containsExactly(16f, 16.5f, 17f);
      assertThat(reader.statesRate()).isFalse();
    }
  }

  @Test
  void aDepthInTheNameThatTheSamplesDisproveIsNotBelieved() throws IOException {
    assertThat(
            RawHints.NONE
                .file(ramp("a_16x16_10bit.yuv", 1), null, warnings::add)
                .raw()
                .pixelFormat())
        .isEqualTo("yuv420p");
    assertThat(warnings.get(0)).contains("too large for the 10 bits");
  }
}
