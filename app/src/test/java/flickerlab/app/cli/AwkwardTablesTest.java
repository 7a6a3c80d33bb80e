package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables in the shapes of real exports, each of which stands for a kind of fault, through the
 * commands.
 */
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
class AwkwardTablesTest {
  /** A word that starts with @ is one of the tables. */
  private static Object[] command(String line) {
    return Stream.of(line.split(" ", -1))
        .map(
            word ->
                word.startsWith("@") ? Fixtures.data("awkward/tables/" + word.substring(1)) : word)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crowd_votes_per_clip.csv |",
        "crowd_votes_per_worker.csv |",
        "no-clip-column.csv |",
        "avrateng.csv |",
        "per-subject |",
        "psychopy |",
        "sureal.json |",
        "sureal.py |",
        "margin-note.xlsx |",
        "votes.mat | --rows clips",
        "psychopy/1_rate.csv @psychopy/2_rate.csv @psychopy/3_rate.csv @psychopy/4_rate.csv |",
        "design-columns.csv | --voters s1..s4",
        "row-per-person.csv | --rows subjects",
        "avrateng-questions.csv | --where rating_type=quality"
      })
  void eachGivesTheRightMeansAtOnceOrByTheOptionThatItsRefusalNames(String file, String option)
      throws IOException {
    if (option != null) {
      assertThat(Cli.refused(command("mos @" + file))).contains(option);
    }
    JsonNode clips =
        Cli.json(command("mos @" + file + (option == null ? "" : " " + option))).get("stimuli");
    assertThat(Cli.numbers(clips, "score")).containsExactly(4.5, 2, 4, 1.5);
    assertThat(Cli.numbers(clips, "n")).containsOnly(4);
  }

  @Test
  void theOtherTablesOfVotesAreReadNamedOrRefused() throws IOException {
    assertThat(Cli.numbers(Cli.json(command("mos @jspsych.csv")).get("stimuli"), "score"))
        .containsExactly(90, 40, 80, 30);
    assertThat(Cli.ok(command("mos @clip-case.csv")).err()).contains("Kite_hi and kite_hi");
    assertThat(Cli.refused(command("mos @mos-sideways.csv"))).contains("only summaries");
    assertThat(Cli.refused(command("mos @crowd_votes_per_clip.csv --screen bt500")))
        .contains("does not say who cast each vote");
  }

  @ParameterizedTest
  @CsvSource({
    "@mos.csv @metric.csv, psnr=10", "@mos.csv @psnr-3gp.csv, psnr=10",
        "@mos.csv @psnr-inf.csv, psnr=9 ssim=10", "@mos.csv @vmaf-json, vmaf=9",
    "@mos.csv @vmaf-xml, integer_motion=10 vmaf=10",
        "@mos.csv @vmaf-csv, integer_motion=10 vmaf=10", "@records.json, psnr=10",
        "@mos-with-ci.csv, psnr=10",
    "@mos.csv @ffmpeg-psnr @ffmpeg-ssim --metrics psnr_y --metrics ssim_all, psnr_y=10 ssim_all=10"
  })
  void scoresAreJoinedOnAllTheirClips(String files, String counts) throws IOException {
    assertThat(
            Cli.json(command("correlate " + files + " --subjective mos --resamples 0"))
                .get("metrics")
                .valueStream()
                .map(metric -> metric.get("name").asText() + "=" + metric.get("n")))
        .containsExactly(counts.split(" ", -1));
  }

  @Test
  void negativeZeroTiesWithZero() throws IOException {
    JsonNode metric =
        Cli.json(command("correlate @negative-zero.csv --subjective mos")).at("/metrics/0");
    assertThat(new double[] {metric.get("srocc").asDouble(), metric.get("krocc").asDouble()})
        .containsExactly(new double[] {0.938591, 0.886405}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"carma, 25", "traces-wide.csv, 15"})
  void tracesAreAveragedAtEachSecond(String file, int first) throws IOException {
    JsonNode points = Cli.json(command("traces @" + file)).at("/stimuli/0/points");
    assertThat(Cli.numbers(points, "at")).containsExactly(1, 2, 3, 4, 5);
    assertThat(Cli.numbers(points, "score"))
        .containsExactly(first, first + 10, first + 20, first + 30, first + 40);
  }
}
