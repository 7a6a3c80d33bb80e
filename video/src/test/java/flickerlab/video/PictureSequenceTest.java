package flickerlab.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureSequenceTest {
  @TempDir Path folder;

  private Path picture(String name, int rgb) throws IOException {
    BufferedImage image = new BufferedImage(8, 6, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 48).forEach(i -> image.setRGB(i % 8, i / 8, rgb));
    ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  private static List<Float> levels(Path path) {
    List<Float> levels = new ArrayList<>();
    try (VideoReader reader = VideoReader.open(path)) {
      while (reader.next()) {
        levels.add(reader.luma().crop(new Box(0, 0, 1, 1))[0]);
      }
    }
    return levels;
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "tiff"})
  void picturesComeInTheOrderOfTheirNumbersByFolderOrPattern(String type) throws IOException {
    picture("take2_10." + type, 0x0000ff);
    picture("take2_9." + type, 0x00ff00);
    Path first = picture("take2_8." + type, 0xff0000);
    Files.writeString(folder.resolve("notes.txt"), "");
    // By BT.709, luma is 16 + 219 × (0.2126 R + 0.7152 G + 0.0722 B).
    assertThat(levels(folder)).containsExactly(63f, 173f, 32f);
    assertThat(levels(folder.resolve("take2_%d." + type))).containsExactly(63f, 173f, 32f);
    assertThat(levels(first)).containsExactly(63f);
  }

  @Test
  void twoSeriesInAFolderAreRefusedWithAPatternForEach() throws IOException {
    picture("ref_1.png", 0);
    picture("dist_1.png", 0xffffff);
    Path pattern = folder.resolve("dist_%d.png");
    assertThatThrownBy(() -> levels(folder))
        .hasMessageContainingAll("more than one series", pattern.toString());
    assertThat(levels(pattern)).containsExactly(235f);
  }

  @Test
  void aMissingNumberIsNamedAndADamagedPictureIsRefused() throws IOException {
    for (int number : List.of(1, 2, 4)) {
      picture("f" + number + ".png", 0);
    }
    try (VideoReader reader = VideoReader.open(folder)) {
      assertThat(reader.damage().orElseThrow()).contains("no picture numbered 3");
      assertThatThrownBy(reader::requireStatedRate).hasMessageContaining("--fps");
    }
    Files.writeString(folder.resolve("f3.png"), "not a picture");
    assertThatThrownBy(() -> levels(folder))
        .hasMessageContaining("f3.png: is not a readable picture");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/fd/99"})
  void aPipeIsRefusedAsOne(String path) {
    assertThatThrownBy(() -> levels(Path.of(path))).hasMessageContaining("is a pipe");
  }
}
