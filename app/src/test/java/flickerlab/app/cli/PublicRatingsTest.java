package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
