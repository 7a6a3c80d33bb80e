package flickerlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo, from its scenes to its report. */
@Tag("slow")
class DemoTest {
  @TempDir static Path folder;
  private static Demo.Result demo;

  @BeforeAll
  static void runDemo() {
    demo = new Demo(folder).run();
  }

  @Test
  void theDemoEndsInAReportOnFourScenes() {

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
  void theDemoFixesTheThresholdAndSaysThatItsWinIsCircular() throws IOException {

    assertThat(demo.truth()).containsEntry("threshold", 7.1).containsEntry("gamma44", 5.0);
    assertThat(7.1)
        .isBetween(demo.fit().threshold().ci95().get(0), demo.fit().threshold().ci95().get(1));
    assertThat(demo.fit().threshold().ci95().get(1)).isLessThan(Published.THRESHOLD);
    assertThat(demo.evaluation().onTheseClips())
        .anyMatch(
            test -> test.rival().equals("movie-region") && "flicker-model".equals(test.better()));
    assertThat(demo.evaluation().againstMean().better()).isEqualTo("flicker-model");
    assertThat(demo.evaluation().comparisons())
        .allMatch(comparison -> comparison.rmseDifference() < 0);
    assertThat(demo.evaluation().models().stream().skip(1))
        .allMatch(rival -> rival.rmse() > demo.evaluation().noiseCeiling().rmse());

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
  void powerGivesTheChanceOfEachClaimByTheNumberOfSourcesAndStoresNothing() {
    Map<Path, String> before = Fixtures.snapshot(folder);
    Power.Result power =
        new Power(folder)
            .gamma(32, 0.8)
            .gamma(38, 2)
            .gamma(44, 5)
            .threshold(7.1)
            .gain(0.4)
            .resamples(60)
            .sizes(List.of(12))
            .sources(List.of(2, 24))
            .panels(4)
            .run();
    Power.PanelSize size = power.sizes().get(0);

    assertThat(power.asText())
        .contains(
            "n = 12",
            "Recovery over all 4 panels",
            "plain speed rule",
            "better than movie-region on other footage");

    assertThat(Fixtures.snapshot(folder)).isEqualTo(before);
    assertThat(size.parameters())
        .extracting(Power.Precision::truth)
        .containsExactly(0.8, 2.0, 2.0, 2.0, 5.0, 7.1, 0.4);
    assertThat(size.parameters())
        .allSatisfy(
            parameter -> {
              assertThat(parameter.mean())
                  .isCloseTo(parameter.truth(), within(parameter.halfWidth()));
              assertThat(parameter.coverage()).isBetween(0.5, 1.0);
            });
    List<Power.Chances> claims = size.claims();
    assertThat(claims).extracting(Power.Chances::sources).containsExactly(2, 24);
    // A t-test on two sources needs t over 12.7.
    assertThat(claims.get(0).onOtherFootage()).isLessThan(0.5);
    assertThat(claims.get(1).onOtherFootage()).isGreaterThan(0.8);
  }

  private static String firstScreenOf(Simulate panel, Path study) throws IOException {
    panel.replace(true).run();
    Path page = Path.of(new Report(study).rivals(List.of("none")).resamples(40).run().report());
    return Files.readString(page).split("Details and qualifications", -1)[0].split("<table", -1)[0];
  }

  @Test
  void aHeadlineGivesGammaOnlyWhereTheDataNeedTheModel(@TempDir Path parent) throws IOException {
    assertThat(demo.fit().alternatives())
        .extracting(Fit.Alternative::name)
        .containsExactly("constant", "speed-rule", "no-adaptation", "no-threshold");
    assertThat(demo.asText())
        .containsSubsequence(
            "γ is ",
            "Does it explain more than a plain speed rule?",
            "Yes.",
            "Is it better than MOVIE");

    Path study = Fixtures.copy(folder, parent.resolve("study"));
    assertThat(firstScreenOf(new Simulate(study).truth("sigmoid").subjects(24), study))
        .contains("belong to a model that these data do not need", "of that at rest")
        .doesNotContain("γ is ", "The threshold is");
    Fixtures.keepForALook(study.resolve("report"), "speed-rule-report");

    new Simulate(study).subjects(1).replace(true).run();
    assertThat(new Fit(study).run().asText())
        .contains("That cannot be said from 1 subject.")
        .doesNotContain("γ is ");
  }
}
