package flickerlab.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  /** The 75% colour bars of ITU-R BT.709 and BT.601, and the ends of each range. */
  @ParameterizedTest
  @CsvSource({
    "BT709, false,  16, 128, 128,   0,   0,   0",
    "BT709, false, 235, 128, 128, 255, 255, 255",
    "BT709, false,  51, 109, 212, 191,   0,   0",
    "BT709, false, 133,  63,  52,   0, 191,   0",
    "BT601, false,  65, 100, 212, 191,   0,   0",
    "BT601, false,  35, 212, 114,   0,   0, 191",
    "BT601, true,   16, 128, 128,  16,  16,  16",
  })
  void coloursFollowTheClipsMatrix(
      Colour.Matrix matrix, boolean full, int y, int u, int v, int red, int green, int blue) {
    Rgb rgb = new Rgb(new Colour(matrix, full));
    Size one = new Size(1, 1);
    int[] pixel = new int[1];
    rgb.fromFrame(
        new Frame(one, new byte[] {(byte) y}, new byte[] {(byte) u}, new byte[] {(byte) v}), pixel);
    assertThat(new double[] {pixel[0] >> 16 & 0xff, pixel[0] >> 8 & 0xff, pixel[0] & 0xff})
        .containsExactly(new double[] {red, green, blue}, within(1.0));
    Frame back = rgb.toFrame(new int[] {red << 16 | green << 8 | blue}, one);
    assertThat(new int[] {back.y()[0] & 0xff, back.u()[0] & 0xff, back.v()[0] & 0xff})
        .containsExactly(y, u, v);
  }

  @Test
  void aCropPastTheEdgeRepeatsIt() {
    Luma luma = new Luma.EightBit(new Size(2, 2), new byte[] {1, 2, 3, 4});
    assertThat(luma.crop(new Box(-1, -1, 4, 3)))
        .containsExactly(1, 1, 2, 2, 1, 1, 2, 2, 3, 3, 4, 4);
    assertThat(luma.crop(new Box(-9, 5, 2, 1))).containsExactly(3, 3);
    assertThat(luma.crop(new Box(9, 0, 2, 1))).containsExactly(2, 2);
  }

  @Test
  void masksAreReadInTheOrderOfTheirNumbers(@TempDir Path folder) throws IOException {
    for (int number : new int[] {0, 2, 10}) {
      var mask = new BufferedImage(20, 8, BufferedImage.TYPE_BYTE_GRAY);
      if (number != 2) {
        mask.getRaster().setSample(number, 3, 0, 1);
        mask.getRaster().setSample(number + 2, 4, 0, 255);
      }
      ImageIO.write(mask, "png", folder.resolve("take2_" + number + ".png").toFile());
    }
    Track track = MaskFolder.read(folder, new Size(20, 8));
    assertThat(track.regions().keySet()).containsExactly(1, 11);
    Region last = track.at(11).orElseThrow();
    assertThat(last.box()).isEqualTo(new Box(10, 3, 3, 2));
    assertThat(last.area()).isEqualTo(2);
    assertThat(last.contains(11, 3)).isFalse();
    assertThatThrownBy(() -> MaskFolder.read(folder, new Size(40, 16)))
        .hasMessageContaining("20x8");
  }
}
