package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.app.Fixtures;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ClipCommandsTest {
  @TempDir Path folder;

  @Test
  void predictGivesTheSpecifiedActivationAndAPlot() throws IOException {
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(720, 120),
            60,
            frame ->
                (x, y) ->
                    (int)
                        Math.round(
                            128
                                + 60
                                    * Math.sin(2 * Math.PI * (x - 10 * (frame - 1)) / 23)
                                    * Math.cos(2 * Math.PI * y / 31)));
    Path boxes =
        Fixtures.boxes(
            folder.resolve("boxes.csv"), 60, frame -> new Box(20 + 10 * frame, 15, 60, 90));
    JsonNode frames =
        Cli.json(
                "predict",
                clip,
                "--roi",
                boxes,
                "--initial",
                60,
                "--qp",
                44,
                "--plot",
                folder.resolve("plot.svg"))
            .get("per_frame");
    assertThat(frames).hasSize(60);
    assertThat(frames.get(0).get("activation").asDouble()).isCloseTo(2152, withinPercentage(2));
    assertThat(frames.get(0).get("relative_activation").asDouble())
        .isCloseTo(2152.0 / 4092, withinPercentage(2));
    assertThat(frames.get(0).get("speed").asDouble()).isCloseTo(10, within(0.3));
    assertThat(frames.get(49).get("visibility").isNull()).isTrue();
    assertThat(frames.get(59).get("visibility").asDouble())
        .isCloseTo(60 + 3.3629 * Math.log(10), within(0.01));
    assertThat(folder.resolve("plot.svg")).content(UTF_8).contains("Flicker visibility");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 12, 25, 40})
  void aTrackedBoxGivesTheTrueSpeed(int speed) throws IOException {
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(900, 240),
            18,
            frame ->
                (x, y) -> {
                  int across = x - speed * (frame - 1);
                  return Math.hypot(across - 90, y - 120) < 50
                      ? Fixtures.texture(across, y, 5)
                      : Fixtures.texture(y, x, 2);
                });
    for (JsonNode frame : Cli.json("predict", clip, "--box", "40,70,100,100").get("per_frame")) {
      assertThat(frame.get("speed").asDouble())
          .isCloseTo(speed, within(Math.max(0.3, 0.1 * speed)));
    }
  }

  private static void assertClose(JsonNode found, JsonNode expected, double percent) {
    expected.properties().stream()
        .filter(figure -> figure.getValue().isNumber())
        .forEach(
            figure ->
                assertThat(found.get(figure.getKey()).asDouble())
                    .as(figure.getKey())
                    .isCloseTo(figure.getValue().asDouble(), withinPercentage(percent)));
  }

  @Test
  void movieWritesItsMaps() throws IOException {
    Path reference =
        Fixtures.clip(
            folder.resolve("a.mp4"),
            new Size(96, 64),
            33,
            frame -> (x, y) -> Fixtures.texture(x - frame, y, 1));
    Path distorted =
        Fixtures.clip(
            folder.resolve("b.mp4"),
            new Size(96, 64),
            33,
            frame -> (x, y) -> x < 64 ? Fixtures.texture(x - frame, y, 1) : 128);
    Path maps = folder.resolve("maps");
    Cli.ok("score", reference, distorted, "--metric", "movie-paper", "--maps", maps);
    assertThat(maps.toFile().list())
        .containsExactlyInAnyOrder(
            "movie-paper_00017_spatial.png",
            "movie-paper_00017_temporal.png",
            "movie-paper_00017_flow.png");
    BufferedImage spatial = ImageIO.read(maps.resolve("movie-paper_00017_spatial.png").toFile());
    assertThat(spatial.getRGB(25, 32) & 0xff).isZero();
    assertThat(spatial.getRGB(72, 32) & 0xff).isGreaterThan(100);
  }

  @Test
  void aRawFileIsReadByTheSizeInItsName() throws IOException {
    byte[] brighter = new byte[2 * 32 * 16 * 3 / 2];
    Arrays.fill(brighter, (byte) 5);
    Path reference = Files.write(folder.resolve("a_32x16_50.yuv"), new byte[brighter.length]);
    Path distorted = Files.write(folder.resolve("b_32x16_50.yuv"), brighter);
    assertThat(Cli.ok("score", reference, distorted, "--metric", "psnr").err())
        .contains("32x16 yuv420p at 50 fps");
    assertThat(
            Cli.json("score", reference, distorted, "--metric", "psnr")
                .at("/metrics/psnr/per_frame/1/value")
                .asDouble())
        .isCloseTo(20 * Math.log10(51), within(1e-9));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void realPairsGiveTheExpectedScores() throws IOException {
    scoreRealPairs(false);
  }

  @Test
  @Tag("thorough")
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void soTheyDoByTheFastPath() throws IOException {
    scoreRealPairs(true);
  }

  private void scoreRealPairs(boolean fast) throws IOException {
    Map<String, Double> tolerances =
        Map.of("psnr", 1e-4, "ssim", 1e-4, "ms-ssim", 1e-4, "vif", 1e-3);
    JsonNode pairs = new ObjectMapper().readTree(Fixtures.data("pairs/expected.json").toFile());
    assertThat(pairs).isNotEmpty();
    for (JsonNode pair : pairs) {
      JsonNode scores =
          Cli.json(
                  "score",
                  Fixtures.data("pairs/" + pair.get("reference").asText()),
                  Fixtures.data("pairs/" + pair.get("distorted").asText()),
                  "--fast=" + fast,
                  "--metric",
                  pair.get("metrics").properties().stream()
                      .map(Map.Entry::getKey)
                      .collect(Collectors.joining(",")))
              .get("metrics");
      for (var expected : pair.get("metrics").properties()) {
        JsonNode found = scores.get(expected.getKey());
        if (tolerances.containsKey(expected.getKey())) {
          assertThat(found.get("value").asDouble())
              .as(expected.getKey())
              .isCloseTo(
                  expected.getValue().get("value").asDouble(),
                  within(tolerances.get(expected.getKey())));
          continue;
        }
        assertClose(found, expected.getValue(), 0.5);
        assertThat(found.get("per_frame")).hasSameSizeAs(expected.getValue().get("per_frame"));
        IntStream.range(0, found.get("per_frame").size())
            .forEach(
                i ->
                    assertClose(
                        found.get("per_frame").get(i),
                        expected.getValue().get("per_frame").get(i),
                        1));
      }
    }
  }
}
