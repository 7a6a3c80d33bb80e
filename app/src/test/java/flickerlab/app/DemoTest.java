package flickerlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.data.Study;
import flickerlab.model.flicker.Published;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.measure.Measurements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo, and what the fit recovers from simulated panels on its scenes. */
@Tag("slow")
class DemoTest {
  private static final SortedMap<Integer, Double> GAMMA =
      new TreeMap<>(Map.of(32, 0.8, 38, 2.0, 44, 5.0));

  @TempDir static Path parent;
  private static Path folder;

  @BeforeAll
  static void copyDemo() {
    folder = DemoStudy.copyInto(parent);
  }

  private static Fit.Result fitPanel(double noise, int seed) {
    Simulate simulate =
        new Simulate(folder)
            .truth("model")
            .threshold(7.1)
            .gain(0.4)
            .noise(noise)
            .seed(seed)
            .replace(true);
    GAMMA.forEach(simulate::gamma);
    simulate.run();
    return new Fit(folder).resamples(0).run();
  }

  @Test
  void aMisfitIsWarnedOfAndTheTrueModelIsNot() {
    fitPanel(1, 1);
    Fit free = new Fit(folder).resamples(0);
    free.run();
    assertThat(free.warnings()).noneMatch(warning -> warning.contains("misses the scores"));
    Fit wrong = new Fit(folder).resamples(0).hold("gain", -1).hold("threshold");
    wrong.run();
    assertThat(wrong.warnings()).anyMatch(warning -> warning.contains("misses the scores"));
  }

  @Test
  void theDemoEndsInAReportOnFourScenes() {
    Demo.Result demo = DemoStudy.RESULT;
    assertThat(Path.of(demo.report()))
        .content(UTF_8)
        .contains(
            "Simulated data",
            "sprint",
            "swing",
            "accelerate",
            "run-and-stop",
            "than that of MOVIE inside the object");
    assertThat(demo.fit().levels()).hasSize(20);
    assertThat(demo.fit().provenance().subjects()).hasSize(43);
  }

  @Test
  void measuredSpeedIsTheScenesOwn() {
    try (Study study = Study.open(folder)) {
      Measurements measurements = new Measurements(study, 1, Listener.SILENT);
      double[] steady =
          measurements.motion(study.clips().source("accelerate").orElseThrow()).speed();
      // The balloon gains 1.6 pixels a frame each second.
      IntStream.range(0, 299)
          .forEach(i -> assertThat(steady[i]).isCloseTo(1.6 * (i + 0.5) / 30, within(0.3)));
      assertThat(
              Arrays.stream(
                      measurements.motion(study.clips().source("sprint").orElseThrow()).speed())
                  .limit(180)
                  .max()
                  .orElseThrow())
          .isLessThan(0.05);
    }
  }

  @Test
  void withoutNoiseTheFitRecoversTheTruth() {
    Fit.Result fit = fitPanel(0, 1);
    GAMMA.forEach(
        (qp, gamma) ->
            assertThat(fit.gamma().get(qp.toString()).value()).isCloseTo(gamma, within(0.35)));
    assertThat(fit.threshold().value()).isCloseTo(7.1, within(0.5));
    assertThat(fit.gain().value()).isCloseTo(0.4, withinPercentage(5));
  }

  /** A quick version of {@code scripts/coverage}. */
  @Test
  void noisyPanelsCentreOnTheTruthWithIntervalsThatHoldItAndNarrow() {
    Power power =
        new Power(folder)
            .threshold(7.1)
            .gain(0.4)
            .sizes(List.of(11, 43))
            .panels(40)
            .resamples(100)
            .rival("none");
    GAMMA.forEach(power::gamma);
    Map<Path, String> before = Fixtures.snapshot(folder);
    List<Power.PanelSize> sizes = power.run().sizes();
    assertThat(Fixtures.snapshot(folder)).isEqualTo(before);
    // At a true 95%, fewer than 33 of 40 has a chance of 1 in 1,400.
    assertThat(sizes.get(1).parameters())
        .hasSize(7)
        .allSatisfy(
            parameter ->
                assertThat(parameter.determined() * parameter.coverage())
                    .isGreaterThanOrEqualTo(33 / 40.0));
    assertThat(sizes.get(1).parameters())
        .allSatisfy(
            parameter ->
                assertThat(parameter.mean())
                    .as(parameter.name())
                    .isCloseTo(
                        parameter.truth(),
                        within(
                            Map.of("threshold", 0.5, "gain", 0.02)
                                .getOrDefault(parameter.name(), 0.35))));
    // A mean's interval goes as t / √n: 2.228 / √11 against 2.018 / √43.
    assertThat(sizes.get(0).scoreHalfWidth() / sizes.get(1).scoreHalfWidth())
        .isCloseTo(2.18, withinPercentage(8));
    assertThat(
            sizes.get(0).parameters().get(0).halfWidth()
                / sizes.get(1).parameters().get(0).halfWidth())
        .isCloseTo(2.18, withinPercentage(25));
  }

  @Test
  void aThresholdThatNoClipCrossesIsNotDetermined() {
    for (int seed = 1; seed <= 5; seed++) {
      new Simulate(folder).truth("model").threshold(30).seed(seed).replace(true).run();
      assertThat(new Fit(folder).resamples(0).run().threshold().reason())
          .startsWith("not determined");
    }
  }

  @Test
  void theDemoFixesTheThresholdAndSaysThatItsWinIsCircular() throws IOException {
    Demo.Result demo = DemoStudy.RESULT;
    assertThat(demo.truth()).containsEntry("threshold", 7.1).containsEntry("gamma44", 5.0);
    assertThat(7.1)
        .isBetween(demo.fit().threshold().ci95().get(0), demo.fit().threshold().ci95().get(1));
    assertThat(demo.fit().threshold().ci95().get(1)).isLessThan(Published.THRESHOLD);
    assertThat(SimulatedPanels.onTheseClips(demo.evaluation(), "movie-region").better())
        .isEqualTo("flicker-model");
    String page = Files.readString(Path.of(demo.report()));
    assertThat(List.of(page, demo.asText()))
        .allMatch(text -> text.contains("circular") && text.contains("truth"));
    List<Integer> numbers =
        Pattern.compile("<b>Figure (\\d+)\\.")
            .matcher(page)
            .results()
            .map(match -> Integer.valueOf(match.group(1)))
            .toList();
    assertThat(numbers)
        .hasSizeGreaterThan(8)
        .isEqualTo(IntStream.rangeClosed(1, numbers.size()).boxed().toList());
  }

  @Test
  void powerGivesTheChanceOfEachClaimByTheNumberOfSources() {
    List<Power.Chances> claims =
        SimulatedPanels.fromTheModel(new Power(folder))
            .sizes(List.of(12))
            .sources(List.of(2, 24))
            .panels(4)
            .run()
            .sizes()
            .get(0)
            .claims();
    assertThat(claims).extracting(Power.Chances::sources).containsExactly(2, 24);
    // A t-test on two sources needs t over 12.7.
    assertThat(claims.get(0).onOtherFootage()).isLessThan(0.5);
    assertThat(claims.get(1).onOtherFootage()).isGreaterThan(0.8);
  }
}
