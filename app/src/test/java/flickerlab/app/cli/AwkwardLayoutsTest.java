package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Layouts of other labs' tables that are easy to misread, through the commands and their own
 * advice.
 */
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
class AwkwardLayoutsTest {
  private static final Pattern OFFER = Pattern.compile("(?m)^  (--.*?): \\d+ ");

  /** A word that starts with @ is one of the tables. */
  private static Object[] command(String line) {
    return Stream.of(line.replace("\"", "").split(" ", -1))
        .map(
            word ->
                word.startsWith("@") ? Fixtures.data("awkward/layouts/" + word.substring(1)) : word)
        .toArray();
  }

  /**
   * Runs a command. If it must ask, every offer has to work, and the result is that of the first.
   */
  private static JsonNode result(String line, boolean asks) throws IOException {
    if (!asks) {
      return Cli.json(command(line));
    }
    List<String> offers =
        OFFER.matcher(Cli.refused(command(line))).results().map(offer -> offer.group(1)).toList();
    offers.forEach(offer -> Cli.ok(command(line + " " + offer)));
    return Cli.json(command(line + " " + offers.get(0)));
  }

  private static Stream<String> scores(JsonNode result) {
    return result
        .get("stimuli")
        .valueStream()
        .map(
            clip ->
                String.format(
                    Locale.ROOT,
                    "%s=%.3f/%s",
                    clip.get("name").asText(),
                    clip.get("score").asDouble(),
                    clip.get("n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jspsych-none.csv | true | park_none=81.000/2 park_blur=21.000/2 city_none=91.000/2"
            + " city_blur=31.000/2",
        "clip-called-median.csv | false | park_blur.mp4=1.333/3 park_median.mp4=2.667/3"
            + " content1_qp30.mp4=4.333/3 city_blur.mp4=4.667/3",
        "one-high-clip.csv | false | road=60.000/3",
        "sessions | true | park_q30=3.000/3 city_q30=2.000/3",
        "sureal-ragged.json | false | c0=29.833/6 c1=37.000/5",
        "condition-word.csv | true | park_off=4.500/2 park_denoise=1.500/2",
        "context.csv | true | SRC1_HRC1_pc=1.500/2 SRC1_HRC1_mobile=4.500/2",
        "webmushra.csv | false | item1_C1=71.833/6",
        "bs1116.csv | true | t1_C1=2.000/1 t1_C2=4.000/1 t1_C3=1.000/1",
        "userid.csv | false | 1=4.500/2 2=1.500/2"
      })
  void votesGiveTheirMeans(String file, boolean asks, String expected) throws IOException {
    assertThat(scores(result("mos @" + file, asks))).contains(expected.split(" ", -1));
  }

  @Test
  void aTableWithoutAHeaderOrSortedByItsConditionIsAskedAbout() throws IOException {
    assertThat(scores(result("mos @headerless.csv", true)))
        .containsExactly("row 1=4.667/3", "row 2=1.667/3", "row 3=3.333/3");
    double[] scores = Cli.numbers(result("mos @sorted-by-qp.csv", true).get("stimuli"), "score");
    assertThat(List.of(Arrays.stream(scores, 0, 60), Arrays.stream(scores, 60, 120)))
        .extracting(half -> half.average().orElseThrow())
        .containsExactly(4.5, 1.5);
  }

  @Test
  void peopleAreCountedAndNotFilesOrPositions() throws IOException {
    assertThat(result("mos @sessions", true).at("/stimuli/0/ci95").asDouble())
        .isCloseTo(2.484, within(0.001));
    assertThat(Cli.refused(command("mos @sureal-ragged.json --method p910")))
        .contains("does not say who cast each vote");
    assertThat(result("mos @sureal-ragged.json", false).get("subjects")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "two-column-clips.csv, true, blur_1, blur_2",
    "winner-loser.csv, false, a, b",
    "sureal-pc.py, false, a, b",
    "two-matrices.mat, true, column 1, column 2",
    "two-matrices.mat --variable B, false, column 2, column 1"
  })
  void threeWinsToOneGiveTheSameLeadInAnyLayout(
      String file, boolean asks, String winner, String loser) throws IOException {
    Map<String, JsonNode> clips = Cli.byName(result("scale @" + file, asks).get("stimuli"));

    // A share of 75% is 1 JOD, and the prior takes a little off a lead that rests on four choices.
    assertThat(clips.get(winner).get("score").asDouble() - clips.get(loser).get("score").asDouble())
        .isBetween(0.85, 1.0);
  }

  @Test
  void pairsWithoutAHeaderKeepTheirFirstRowAndWinnersHaveNoSide() throws IOException {
    assertThat(
            Arrays.stream(
                    Cli.numbers(
                        result("scale @headerless-pairs.csv", true).get("stimuli"), "comparisons"))
                .sum())
        .isEqualTo(2 * 48);
    assertThat(result("scale @winner-loser.csv", false).findValues("first_share"))
        .hasSize(5)
        .allMatch(JsonNode::isNull);
  }

  @ParameterizedTest
  @CsvSource({
    "@transposed-metrics.csv @transposed-mos.csv, false, 5",
    "@two-key-metrics.csv @two-key-mos.csv, true, 6",
    "@two-key-metrics.csv @two-key-mos.csv --key pvs%context, false, 6"
  })
  void scoresAreJoinedOnAllTheirClips(String files, boolean asks, int count) throws IOException {
    JsonNode metric =
        result("correlate " + files.replace('%', ',') + " --subjective mos --resamples 0", asks)
            .at("/metrics/0");

    assertThat(metric.get("n").asInt()).isEqualTo(count);
    assertThat(metric.get("srocc").asDouble()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aTraceInOneCellIsUnfolded() throws IOException {
    assertThat(
            Cli.numbers(
                result("traces @psychopy-lists.csv", false).at("/stimuli/0/points"), "score"))
        .containsExactly(52, 55, 60, 70);
  }
}
