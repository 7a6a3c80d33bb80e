package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other labs' real ratings, against results that were computed with SciPy or published. */
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
class PublicRatingsTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return Fixtures.data("ratings/" + name);
  }

  private static JsonNode expected(String name) throws IOException {
    return new ObjectMapper().readTree(file("expected.json").toFile()).get(name);
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static JsonNode contrast(JsonNode result, String first, String second) {
    return result
        .get("contrasts")
        .valueStream()
        .filter(
            pair ->
                pair.get("first").asText().equals(first)
                    && pair.get("second").asText().equals(second))
        .findFirst()
        .orElseThrow();
  }

  /** The values are from SciPy, and from R's afex and lmerTest. */
  @ParameterizedTest
  @CsvSource({
    "hrc04, , 4.36979, 0.13789, 65.558, 45.031, 12.2895",
    "hrc04, hrc21, 0.385417, 0.140874, 5.65964, 3.82499, 7.92548",
    "hrc04, hrc07, 0.53125, 0.115694, 9.49899, 1.39121, 7",
    "hrc18, hrc17, 0.255208, 0.100244, 5.26653, 2.00448, 7"
  })
  void conditionsGiveTheExpectedTests(
      String first,
      String second,
      double mean,
      double half,
      double t,
      double otherT,
      double otherDf)
      throws IOException {
    JsonNode result =
        Cli.json(
            "mos",
            file("vqeg-hd3.csv"),
            "--where=is_reference=0",
            "--pattern=vqeghd3_{source}_{condition}_cut");
    JsonNode found =
        second == null
            ? Cli.byName(result.get("conditions")).get(first)
            : contrast(result, first, second);
    Map.of(
            second == null ? "/score" : "/difference",
            mean,
            "/on_these_clips/ci95/1",
            mean + half,
            "/on_these_clips/t",
            t,
            "/on_other_footage/t",
            otherT,
            "/on_other_footage/df",
            otherDf)
        .forEach(
            (key, value) ->
                assertThat(found.at(key).asDouble())
                    .as(key)
                    .isCloseTo(value, withinPercentage(1e-3)));
    Map.of("f", 287.191, "epsilon", 0.408223, "df", 2.85756, "error_df", 65.7239)
        .forEach(
            (key, value) ->
                assertThat(result.get("overall").get(key).asDouble())
                    .as(key)
                    .isCloseTo(value, withinPercentage(1e-3)));
  }

  /** The estimates and standard errors are lme4's, by REML, with 12% of the votes taken out. */
  @ParameterizedTest
  @CsvSource({
    "hrc04, hrc21, 0.4377616, 0.1157971",
    "hrc04, hrc07, 0.4834024, 0.3794833",
    "hrc18, hrc17, 0.2195414, 0.1190318",
    "hrc20, hrc19, 0.5083775, 0.08122636"
  })
  void missingVotesGiveNearlyWhatAMixedModelDoes(
      String first, String second, double estimate, double error) throws IOException {
    StringBuilder table = new StringBuilder("subject,scene,setting,vote\n");
    int place = 0;
    for (String line : Files.readAllLines(file("vqeg-hd3.csv"))) {
      String[] cells = line.split(",", -1);
      String[] name = cells[2].split("_", -1);
      for (int subject = 0; cells[3].equals("0") && subject < 24; subject++, place++) {
        if ((7 * place * place + 13 * place) % 101 >= 10) {
          table
              .append(String.join(",", "s" + subject, name[1], name[2], cells[4 + subject]))
              .append('\n');
        }
      }
    }
    JsonNode found =
        contrast(
            Cli.json(
                "mos",
                Fixtures.write(folder.resolve("gaps.csv"), table.toString()),
                "--source=scene",
                "--condition=setting"),
            first,
            second);
    double difference = found.get("difference").asDouble();

    assertThat(difference).isCloseTo(estimate, within(0.4 * error));
    assertThat(difference / found.at("/on_other_footage/t").asDouble())
        .isCloseTo(error, withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"netflix-public.csv", "vqeg-hd3.csv"})
  void votesGiveTheExpectedScores(String name) throws IOException {
    JsonNode expected = expected(name);
    JsonNode p910 = Cli.json("mos", file(name), "--method", "p910");
    assertThat(Cli.numbers(p910.get("stimuli"), "score"))
        .containsExactly(numbers(expected.at("/p910/score")), within(1e-5));
    for (String key : List.of("bias", "inconsistency")) {
      assertThat(Cli.numbers(p910.get("subjects"), key))
          .containsExactly(numbers(expected.get("p910").get(key)), within(1e-5));
    }
    JsonNode dmos = Cli.json("mos", file(name), "--method", "dmos").get("stimuli");
    assertThat(dmos)
        .hasSize(expected.get("dmos").size())
        .allSatisfy(
            clip ->
                assertThat(clip.get("score").asDouble())
                    .isCloseTo(
                        expected.get("dmos").get(clip.get("name").asText()).asDouble(),
                        within(1e-5)));
    assertThat(rejected(file(name)))
        .isEqualTo(expected.get("bt500_rejected").valueStream().map(JsonNode::asText).toList());
  }

  private static List<String> rejected(Path votes) throws IOException {
    return Cli.json("mos", votes, "--screen", "bt500")
        .get("subjects")
        .valueStream()
        .filter(subject -> subject.get("rejected").asBoolean())
        .map(subject -> subject.get("name").asText())
        .toList();
  }

  @Test
  void unanimousClipsRejectNobodyElse() throws IOException {
    String more =
        Files.readString(file("vqeg-hd3.csv")).strip()
            + "\n9,98,best,1"
            + ",5".repeat(24)
            + "\n9,99,worst,0"
            + ",1".repeat(24);
    assertThat(rejected(Fixtures.write(folder.resolve("more.csv"), more))).containsExactly("s13");
  }

  @Test
  void metricsAgreeWithPeopleAsExpected() throws IOException {
    JsonNode expected = expected("avt-test1");
    Map<String, JsonNode> found =
        Cli.byName(
            Cli.json(
                    "correlate",
                    file("avt-test1-mos.csv"),
                    file("avt-test1-metrics.csv"),
                    "--subjective",
                    "MOS",
                    "--resamples",
                    0)
                .get("metrics"));
    assertThat(expected).hasSize(4);
    for (var metric : expected.properties()) {
      JsonNode own = found.get(metric.getKey());
      assertThat(own.get("n").asInt()).isEqualTo(180);
      metric
          .getValue()
          .properties()
          .forEach(
              measure ->
                  assertThat(own.get(measure.getKey()).asDouble())
                      .as(metric.getKey() + " " + measure.getKey())
                      .isCloseTo(measure.getValue().asDouble(), within(1e-4)));
    }
  }

  @Test
  void tracesGiveThePublishedMeans() throws IOException {
    Map<String, Double> found = new HashMap<>();
    for (JsonNode clip : Cli.json("traces", file("live-stall-traces.csv")).get("stimuli")) {
      clip.get("points")
          .forEach(
              point ->
                  found.put(
                      clip.get("name").asText() + "," + point.get("at"),
                      point.get("score").asDouble()));
    }
    List<String> published = Files.readAllLines(file("live-stall-means.csv"));
    assertThat(found).hasSize(published.size() - 1);
    for (String line : published.subList(1, published.size())) {
      int last = line.lastIndexOf(',');
      assertThat(found.get(line.substring(0, last)))
          .as(line)
          .isCloseTo(Double.parseDouble(line.substring(last + 1)), within(0.001));
    }
  }

  @Test
  void aRealLibvmafLogIsJoinedByItsName() throws IOException {
    Path scores = Fixtures.write(folder.resolve("mos.csv"), "video,mos\nrunners-qp38.mp4,2.5\n");
    assertThat(
            Cli.byName(
                    Cli.json(
                            "correlate",
                            scores,
                            file("runners-qp38.vmaf.json"),
                            "--subjective",
                            "mos")
                        .get("metrics"))
                .get("vmaf")
                .get("n")
                .asInt())
        .isOne();
  }
}
