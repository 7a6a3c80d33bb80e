package flickerlab.model.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Pooling;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameMetricsTest {
  private static final Size SIZE = new Size(177, 165);

  private static Luma picture(IntUnaryOperator sample) {
    byte[] samples = new byte[SIZE.pixels()];
    IntStream.range(0, samples.length).forEach(i -> samples[i] = (byte) sample.applyAsInt(i));
    return new Luma.EightBit(SIZE, samples);
  }

  private static double score(String metric, Luma reference, Luma distorted, Region region) {
    return TestClip.score(metric, List.of(new FramePair(1, reference, distorted, region)), 1)
        .value();
  }

  private final int[] noise = new Random(1).ints(SIZE.pixels(), 20, 236).toArray();

  @ParameterizedTest
  @CsvSource({"psnr, 66.591139, 1e-4", "ssim, 0.960093, 1e-4", "vif, 0.837689, 1e-3"})
  void theTestClipGivesTheSpecifiedValues(String metric, double expected, double tolerance) {
    assertThat(TestClip.score(metric, TestClip.FRAMES, 2).value())
        .isCloseTo(expected, within(tolerance));
  }

  /**
   * The expected values come from a double-precision NumPy script that we wrote from the formulas
   * of Wang, Simoncelli and Bovik 2003, not from the authors' program. They agree to nine decimals
   * with the product of the five scales' means from {@code originalSsim} in the npm package ssim.js
   * 3.5.0, with a huge K1 to turn off luminance at the first four. Both used the script's own
   * pyramid: 2×2 means, repeating an odd last row or column, which this size needs at every
   * halving.
   */
  @Test
  void msSsimMatchesAnIndependentImplementation() {
    assertThat(msSsim((x, y) -> pattern(x, y) / 32 * 32 + 16)).isCloseTo(0.992046833, within(1e-5));
    assertThat(msSsim((x, y) -> pattern(x, y) / 2 + 10)).isCloseTo(0.801929660, within(1e-5));
    assertThat(msSsim((x, y) -> pattern(x, y) + (x / 16 + y / 32) % 3 * 20 - 20 + x * y % 11))
        .isCloseTo(0.827970319, within(1e-5));
  }

  /** Rings, checks and a fine weave, which give the picture detail at every scale. */
  private static int pattern(int x, int y) {
    return 40
        + (x * x + 3 * y * y + x * y) / 64 % 96
        + (x / 24 + y / 20) % 2 * 48
        + (7 * x + 13 * y) % 23;
  }

  private static double msSsim(IntBinaryOperator distorted) {
    int width = SIZE.width();
    return score(
        "ms-ssim",
        picture(i -> pattern(i % width, i / width)),
        picture(i -> distorted.applyAsInt(i % width, i / width)),
        null);
  }

  @ParameterizedTest
  @CsvSource({"mse, 0", "psnr, 100", "ssim, 1", "ms-ssim, 1", "vif, 1"})
  void identicalAndExtremeFramesGiveFiniteValues(String metric, double identical) {
    Luma textured = picture(i -> noise[i]);
    assertThat(score(metric, textured, textured, null)).isCloseTo(identical, within(1e-6));
    assertThat(score(metric, picture(i -> 0), picture(i -> 0), null))
        .isCloseTo(identical, within(1e-6));
    assertThat(score(metric, textured, picture(i -> 255 - noise[i]), null)).isFinite();
    assertThat(score(metric, picture(i -> 0), textured, null)).isFinite();
  }

  @Test
  void flatFramesDifferOnlyInLuminance() {
    double c1 = 2.55 * 2.55;
    assertThat(score("ssim", picture(i -> 235), picture(i -> 100), null))
        .isCloseTo((2 * 235 * 100 + c1) / (235 * 235 + 100 * 100 + c1), within(1e-6));
  }

  @Test
  void tenBitPsnrHasAPeakOf1023() {
    char[] off = new char[SIZE.pixels()];
    Arrays.fill(off, (char) 2);
    assertThat(
            score(
                "psnr",
                new Luma.Deep(SIZE, 10, false, new char[off.length]),
                new Luma.Deep(SIZE, 10, false, off),
                null))
        .isCloseTo(20 * Math.log10(1023 / 2.0), within(1e-9));
  }

  @Test
  void aRegionPoolsOnlyItsOwnPixels() {
    Luma reference = picture(i -> noise[i]);
    Luma rightHalfOff = picture(i -> noise[i] + (i % 177 >= 100 ? 10 : 0));
    assertThat(score("mse", reference, rightHalfOff, Region.of(new Box(90, 20, 40, 30))))
        .isEqualTo(75);
    assertThat(score("ssim", reference, rightHalfOff, Region.of(new Box(0, 0, 95, 165))))
        .isCloseTo(1, within(1e-6));
    assertThat(score("ssim", reference, rightHalfOff, Region.of(new Box(99, 0, 20, 165))))
        .isLessThan(0.999);
  }

  /**
   * The moments come in patches of some hundred columns, so this picture needs three, and the last
   * overlaps.
   */
  @Test
  void ssimOfAWidePictureIsThatOfTheFormulaAtEachPixel() {
    Size size = new Size(611, 41);
    byte[] x = new byte[size.pixels()];
    byte[] y = new byte[size.pixels()];
    for (int i = 0; i < x.length; i++) {
      x[i] = (byte) pattern(i % 611, i / 611);
      y[i] = (byte) (pattern(i % 611, i / 611) / (1 + i % 611 / 20) * (1 + i % 611 / 20));
    }
    for (Box box : List.of(size.bounds(), new Box(390, 20, 40, 21))) {
      double expected =
          IntStream.range(0, x.length)
              .filter(
                  i ->
                      box.contains(i % 611, i / 611)
                          && size.bounds().grownBy(-5).contains(i % 611, i / 611))
              .mapToDouble(i -> ssimAt(x, y, i, 611))
              .average()
              .orElseThrow();
      assertThat(
              score("ssim", new Luma.EightBit(size, x), new Luma.EightBit(size, y), Region.of(box)))
          .isCloseTo(expected, within(1e-6));
    }
  }

  private static double ssimAt(byte[] x, byte[] y, int centre, int width) {
    double[] sums = new double[6];
    for (int down = -5; down <= 5; down++) {
      for (int across = -5; across <= 5; across++) {
        double a = x[centre + down * width + across] & 0xff;
        double b = y[centre + down * width + across] & 0xff;
        double weight = Math.exp(-(down * down + across * across) / (2 * 1.5 * 1.5));
        double[] terms = {1, a, b, a * a, b * b, a * b};
        Arrays.setAll(sums, k -> sums[k] + weight * terms[k]);
      }
    }
    double[] mean = Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
    double product = mean[1] * mean[2];
    double squares = mean[1] * mean[1] + mean[2] * mean[2];
    return (2 * product + 6.5025)
        / (squares + 6.5025)
        * (2 * (mean[5] - product) + 58.5225)
        / (mean[3] + mean[4] - squares + 58.5225);
  }

  @Test
  void ssimAndMsSsimShareTheirFirstScaleWithoutChangingEither() {
    List<FramePair> frames =
        List.of(
            new FramePair(
                1,
                picture(i -> noise[i]),
                picture(i -> noise[i] / 16 * 16 + i % 177 / 9),
                Region.of(new Box(90, 20, 40, 30))));
    List<String> names = List.of("ssim", "ms-ssim");
    var together =
        HeldClips.score(
            names.stream().map(TestClip::metric).toList(),
            List.of(frames),
            List.of(Pooling.values()),
            OptionalInt.empty(),
            2,
            MapSink.NONE);
    names.forEach(
        name ->
            assertThat(together.get(Pooling.REGION).get(0).get(name))
                .isEqualTo(TestClip.score(name, frames, 1)));
  }
}
