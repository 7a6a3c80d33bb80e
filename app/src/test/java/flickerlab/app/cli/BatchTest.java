package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.app.Progress;
import flickerlab.app.ScorePairs;
import flickerlab.ingest.tables.DelimitedText;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  private static final String METRICS = "mse,msa-ssim,movie";

  @TempDir Path folder;
  private Path list;
  private Path out;

  /** Each distorted clip is its reference, brighter by the number in its name. */
  private void clip(String reference, int brighter, int frames) {
    Fixtures.clip(
        folder.resolve(reference + brighter + ".mp4"),
        new Size(64, 64),
        frames,
        frame -> (x, y) -> Fixtures.texture(x + frame, y, reference.charAt(0)) + brighter);
  }

  @BeforeEach
  void makeClips() {
    Stream.of("a", "b")
        .forEach(
            reference -> IntStream.range(0, 3).forEach(brighter -> clip(reference, brighter, 33)));
    list =
        Fixtures.write(
            folder.resolve("pairs.csv"),
            "reference,distorted,dmos~a0.mp4,a1.mp4,10~b0.mp4,b1.mp4,20~a0.mp4,a2.mp4,30~b0.mp4,b2.mp4,40"
                .replace('~', '\n'));
    out = folder.resolve("scores.csv");
  }

  private JsonNode batch() throws IOException {
    return Cli.json("score", "--pairs", list, "--out", out, "--metric", METRICS);
  }

  private List<String> column(String name) {
    return DelimitedText.read(out, List.of(name)).rows().stream()
        .map(row -> row.text(name))
        .toList();
  }

  @Test
  void eachPairScoresAsItDoesAlone() throws IOException {
    batch();
    assertThat(column("mse")).containsExactly("1", "1", "4", "4");
    assertThat(column("dmos")).containsExactly("10", "20", "30", "40");
    JsonNode alone =
        Cli.json("score", folder.resolve("a0.mp4"), folder.resolve("a2.mp4"), "--metric", METRICS)
            .get("metrics");
    Map.of(
            "movie",
            "/movie/value",
            "movie-spatial",
            "/movie/spatial",
            "msa-ssim",
            "/msa-ssim/value")
        .forEach(
            (name, key) ->
                assertThat(Double.parseDouble(column(name).get(2)))
                    .isEqualTo(alone.at(key).asDouble()));
    assertThat(Cli.byName(Cli.json("correlate", out, "--subjective", "dmos").get("metrics")))
        .containsOnlyKeys("mse", "msa-ssim", "movie", "movie-spatial", "movie-temporal");
  }

  @Test
  void badPairsAreReportedAndOnlyTheyAreDoneAgain() throws IOException {
    clip("a", 1, 32);
    Files.delete(folder.resolve("b2.mp4"));
    Cli first = Cli.run("score", "--pairs", list, "--out", out, "--metric", METRICS);
    assertThat(first.status()).isEqualTo(2);
    assertThat(first.out())
        .contains("Scored 2 of 4", "line 2", "has 32 frames", "line 5", "no such file");
    assertThat(column("mse")).containsExactly("", "1", "4", "");
    clip("a", 1, 33);
    clip("b", 2, 33);
    assertThat(batch().get("resumed").asInt()).isEqualTo(2);
    assertThat(column("mse")).containsExactly("1", "1", "4", "4");
  }

  @Test
  void anInterruptedBatchResumes() throws IOException {
    Progress interrupting =
        new Progress() {
          @Override
          public void working(String what) {
            if (what.startsWith("2 of 4 done")) {
              throw new IllegalStateException("interrupted");
            }
          }
        };
    assertThatThrownBy(
            new ScorePairs(list, out)
                    .metrics(List.of(METRICS.split(",", -1)))
                    .progress(interrupting)
                ::run)
        .hasMessage("interrupted");
    Files.writeString(
        folder.resolve(".scores.csv.done"), "\n{\"key\": \"half a li", StandardOpenOption.APPEND);
    assertThat(batch().get("resumed").asInt()).isEqualTo(2);
    assertThat(column("mse")).containsExactly("1", "1", "4", "4");
  }

  @Test
  void aChangedClipOrSettingIsScoredAfresh() throws IOException {
    batch();
    Files.copy(
        folder.resolve("a2.mp4"), folder.resolve("a1.mp4"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(batch().get("resumed").asInt()).isEqualTo(3);
    assertThat(column("mse")).containsExactly("4", "1", "4", "4");
    assertThat(
            Cli.json("score", "--pairs", list, "--out", out, "--metric", METRICS, "--stride", 2)
                .get("resumed")
                .asInt())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"1/2, a1.mp4 a2.mp4", "2/2, b1.mp4 b2.mp4", "3/3, ''"})
  void aShardTakesWholeReferences(String shard, String clips) {
    Cli.ok("score", "--pairs", list, "--out", out, "--metric", "mse", "--shard", shard);
    assertThat(String.join(" ", column("distorted"))).isEqualTo(clips);
  }

  @Test
  void anotherTableIsNotReplaced() {
    Fixtures.write(out, "video,mos");
    assertThat(Cli.refused("score", "--pairs", list, "--out", out)).contains("would be replaced");
    assertThat(out).hasContent("video,mos");
  }

  @Test
  void aListsDecimalCommasBecomePoints() throws IOException {
    Fixtures.write(list, "reference;distorted;dmos\na0.mp4;a1.mp4;45,123");
    batch();
    assertThat(column("dmos")).containsExactly("45.123");
  }

  @Test
  void theFastPathIsRecordedWithItsScores() throws IOException {
    Fixtures.write(list, "reference,distorted\na0.mp4,a1.mp4");
    assertThat(List.of(false, true))
        .allSatisfy(
            fast -> {
              assertThat(
                      Cli.json(
                              "score",
                              folder.resolve("a0.mp4"),
                              folder.resolve("a1.mp4"),
                              "--metric=movie,psnr",
                              "--fast=" + fast)
                          .findValues("fast"))
                  .extracting(JsonNode::asBoolean)
                  .containsExactly(fast, false);
              Cli.ok("score", "--pairs", list, "--out", out, "--metric=movie", "--fast=" + fast);
              assertThat(Files.readString(out).contains(",fast_path\n")).isEqualTo(fast);
            });
  }
}
