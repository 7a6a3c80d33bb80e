package flickerlab.model.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.model.metrics.FramePair;
import flickerlab.model.metrics.TestClip;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.MovieMaps;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class MovieTest {
  private static List<FramePair> changed(UnaryOperator<FramePair> change) {
    return TestClip.FRAMES.stream().map(change).toList();
  }

  private static Luma flat(int level) {
    byte[] samples = new byte[TestClip.SIZE.pixels()];
    Arrays.fill(samples, (byte) level);
    return new Luma.EightBit(TestClip.SIZE, samples);
  }

  private static MovieMaps maps(String metric, List<FramePair> frames) {
    Map<Integer, MovieMaps> maps = new ConcurrentHashMap<>();
    TestClip.score(metric, frames, 1, (name, frame, found) -> maps.put(frame, found));
    return maps.get(17);
  }

  /** The specification's values, to its 0.5%. */
  @ParameterizedTest
  @CsvSource({
    "movie, 0.000251971, 0.0131814, 0.0191157",
    "movie-paper, 0.000175538, 0.0139055, 0.0126236",
    "fs-movie, 0.000544953, 0.0133491, 0.0408233",
    "movie fast, 0.000251971, 0.0131814, 0.0191157",
    "fs-movie fast, 0.000544953, 0.0133491, 0.0408233"
  })
  void theTestClipGivesTheSpecifiedValues(
      String metric, double value, double spatial, double temporal) {
    ClipScore score = TestClip.score(metric, TestClip.FRAMES, 1);
    assertThat(score.value()).isCloseTo(value, withinPercentage(0.5));
    assertThat(score.parts().get("spatial")).isCloseTo(spatial, withinPercentage(0.5));
    assertThat(score.parts().get("temporal")).isCloseTo(temporal, withinPercentage(0.5));
    assertThat(TestClip.score(metric, TestClip.FRAMES, 3)).isEqualTo(score);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "movie",
        "movie-paper",
        "movie-motion-scale",
        "fs-movie",
        "movie fast",
        "fs-movie fast"
      })
  void identicalClipsScoreZeroAndFlatOnesAreFinite(String metric) {
    assertThat(
            TestClip.score(
                    metric,
                    changed(
                        pair ->
                            new FramePair(pair.number(), pair.reference(), pair.reference(), null)),
                    2)
                .value())
        .isZero();
    assertThat(
            TestClip.score(
                    metric,
                    changed(pair -> new FramePair(pair.number(), flat(0), pair.distorted(), null)),
                    2)
                .value())
        .isFinite();
    assertThat(
            TestClip.score(
                    metric,
                    changed(pair -> new FramePair(pair.number(), flat(200), flat(0), null)),
                    2)
                .value())
        .isFinite();
  }

  @Test
  void theFlowIsTheTestClipsOwn() {
    MovieMaps maps = maps("movie", TestClip.FRAMES);
    double[] errors =
        IntStream.range(19, 96 - 19)
            .boxed()
            .flatMapToDouble(
                y ->
                    IntStream.range(19, 128 - 19)
                        .mapToDouble(
                            x ->
                                Math.hypot(
                                    maps.flowRight().at(x, y) - 1.25,
                                    maps.flowDown().at(x, y) - 0.5)))
            .sorted()
            .toArray();
    assertThat(errors[errors.length / 2]).isLessThan(0.05);
  }

  @Test
  void motionScaleEqualsThePapersIndexOnlyWhereThereIsNoFlow() {
    List<FramePair> noFlow =
        changed(pair -> new FramePair(pair.number(), flat(0), pair.distorted(), null));
    // The two add the scales in another order, so they agree to a float's precision.
    assertThat(TestClip.score("movie-motion-scale", noFlow, 2))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-7, Double.class)
        .isEqualTo(TestClip.score("movie-paper", noFlow, 2));
    assertThat(TestClip.score("movie-motion-scale", TestClip.FRAMES, 2).value())
        .isNotCloseTo(0.000175538, withinPercentage(1));
  }

  @Test
  void aRegionFarFromTheDamageScoresZero() {
    IntFunction<Double> from =
        x ->
            TestClip.score(
                    "movie-paper",
                    changed(
                        pair ->
                            new FramePair(
                                pair.number(),
                                pair.reference(),
                                pair.distorted(),
                                Region.of(new Box(x, 0, 40, 96)))),
                    2)
                .value();
    assertThat(from.apply(0)).isZero();
    assertThat(from.apply(50)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"movie", "fs-movie"})
  void theFastPathKeepsTheExactFlow(String metric) {
    MovieMaps exact = maps(metric, TestClip.FRAMES);
    MovieMaps fast = maps(metric + " fast", TestClip.FRAMES);
    assertThat(fast.flowRight().values())
        .containsExactly(exact.flowRight().values(), within(1e-4f));
    assertThat(fast.flowDown().values()).containsExactly(exact.flowDown().values(), within(1e-4f));
    assertThat(fast.spatialError().values()).isNotEqualTo(exact.spatialError().values());
  }

  @Test
  void theVariantsThatTheLatticeDoesNotSuitStayExact() {
    assertThat(Movie.VARIANTS)
        .filteredOn(metric -> metric.fast().isApproximate())
        .extracting(Metric::name)
        .containsExactly("movie", "fs-movie");
  }

  @Test
  void theFastPathReadsDeepSamplesAsItReadsTheSameInEightBits() {
    UnaryOperator<Luma> deepened =
        luma -> {
          char[] samples = new char[luma.size().pixels()];
          float[] values = luma.crop(luma.size().bounds());
          IntStream.range(0, samples.length).forEach(i -> samples[i] = (char) (4 * values[i]));
          return new Luma.Deep(luma.size(), 10, false, samples);
        };
    assertThat(
            TestClip.score(
                "movie fast",
                changed(
                    pair ->
                        new FramePair(
                            pair.number(),
                            deepened.apply(pair.reference()),
                            deepened.apply(pair.distorted()),
                            null)),
                2))
        .isEqualTo(TestClip.score("movie fast", TestClip.FRAMES, 2));
  }

  /** The last two lie in the temporal margin, and in both. */
  @ParameterizedTest
  @ValueSource(strings = {"55,30,31,17", "56,31,30,18", "70,40,58,56", "60,19,20,6", "0,0,10,10"})
  void workingOnlyNearARegionGivesItsScoreFromTheWholeMaps(String box) {
    List<FramePair> frames =
        changed(
            pair ->
                new FramePair(
                    pair.number(),
                    pair.reference(),
                    pair.distorted(),
                    pair.number() == 25 ? null : Region.of(Box.parse(box))));
    for (String metric : List.of("movie", "fs-movie", "movie fast", "fs-movie fast")) {
      // Asking for the maps makes it compute them whole.
      assertThat(TestClip.score(metric, frames, 2).value())
          .isCloseTo(
              TestClip.score(metric, frames, 2, (name, frame, maps) -> {}).value(),
              withinPercentage(0.01));
    }
  }

  /** The launcher turns the vector kernels' bounds checks off, and here they are on. */
  @Test
  void noKernelLeavesItsArraysAtAnyShape() {
    Random random = new Random(1);
    List<Size> sizes =
        new ArrayList<>(
            List.of(
                new Size(54, 54),
                new Size(762, 114),
                new Size(763, 115),
                new Size(1490, 54),
                new Size(528, 210),
                new Size(529, 211)));
    IntStream.range(0, 32).forEach(i -> sizes.add(new Size(58 + i, 55 + i % 9)));
    for (Size size : sizes) {
      byte[] noise = new byte[size.pixels()];
      random.nextBytes(noise);
      Luma luma = new Luma.EightBit(size, noise);
      List<FramePair> frames =
          IntStream.rangeClosed(1, 33)
              .mapToObj(number -> new FramePair(number, luma, luma, null))
              .toList();
      for (String metric :
          List.of("movie", "fs-movie", "movie fast", "fs-movie fast", "ssim", "vif")) {
        assertThat(TestClip.score(metric, frames, 2).value())
            .as("%s at %s", metric, size)
            .isCloseTo(metric.contains("movie") ? 0 : 1, within(1e-3));
      }
    }
  }
}
