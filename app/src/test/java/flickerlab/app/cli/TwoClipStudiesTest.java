package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies of impairment ratings and of paired comparisons, from {@code init} to {@code export}. */
class TwoClipStudiesTest {
  private static final List<String> BEST_FIRST = List.of("reference", "qp32-26_5hz", "qp44-26_5hz");

  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void buildStimuli() {
    Path study = shared.resolve("study");
    Cli.ok("init", study, "--protocol", "pc");
    Fixtures.write(study.resolve("protocol.toml"), protocol("pc"));
    for (int seed = 1; seed <= 4; seed++) {
      int texture = seed;
      Cli.ok(
          "add",
          study,
          Fixtures.clip(
              shared.resolve("clip.mp4"),
              new Size(64, 48),
              12,
              frame -> (x, y) -> Fixtures.texture(x + frame, y, texture)),
          "--name",
          "s" + seed);
    }
    Cli.ok("stimuli", study);
  }

  private static String protocol(String method) {
    return "method = '" + method + "'\nstimuli.conditions = [{qp=32, hz=5}, {qp=44, hz=5}]\n";
  }

  private Path study(String name, String protocol) {
    Path study = Fixtures.copy(shared.resolve("study"), folder.resolve(name));
    Fixtures.write(study.resolve("protocol.toml"), protocol);
    return study;
  }

  private Path table(String text) {
    return Fixtures.write(folder.resolve("table.csv"), text.replace('~', '\n'));
  }

  private static Map<String, Double> scores(JsonNode result, String key) {
    return result
        .get("stimuli")
        .valueStream()
        .collect(
            Collectors.toMap(clip -> clip.get("name").asText(), clip -> clip.get(key).asDouble()));
  }

  @ParameterizedTest
  @CsvSource({"dcr, impairment, impairment", "pc, compare, jod"})
  void aSimulatedPanelIsScoredComparedReportedAndExported(String method, String task, String figure)
      throws IOException {
    Path study = study("study", protocol(method));
    Cli.ok("simulate", study, "--subjects", 40);

    JsonNode analysis = Cli.json("analyze", study);
    JsonNode psnr = Cli.json("evaluate", study, "--rivals", "psnr", "--resamples", 50);
    Cli.ok("report", study, "--rivals", "psnr", "--resamples", 50);
    Cli.ok("export", study, folder.resolve("tables"));

    assertThat(analysis.get("task").asText()).isEqualTo(task);
    Map<String, Double> scores = scores(analysis, "mean_score");
    assertThat(List.of("01-s1_", "02-s2_", "03-s3_"))
        .allSatisfy(
            source ->
                assertThat(BEST_FIRST.stream().map(clip -> scores.get(source + clip)))
                    .isSortedAccordingTo(Comparator.reverseOrder())
                    .doesNotHaveDuplicates());
    assertThat(psnr.at("/models/0/overall/srocc").asDouble())
        .as("a metric that agrees has a positive correlation")
        .isGreaterThan(0.5);
    assertThat(psnr.at("/models/0/stimuli")).hasSize(8);
    assertThat(psnr.at("/noise_ceiling/plcc").asDouble()).isBetween(0.8, 1.0);
    assertThat(psnr.at("/against_mean_on_these_clips/better").asText()).isEqualTo("psnr");
    assertThat(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains("SIMULATED", "From best to worst, s1: reference");
    assertThat(study.resolve("report/figures/" + figure + ".svg"))
        .content(UTF_8)
        .contains("SIMULATED");
    Fixtures.keepForALook(study.resolve("report"), method + "-report");

    // The raw export, read as any lab's table, gives the study's own scores.
    JsonNode again =
        method.equals("pc")
            ? Cli.json(
                "scale", folder.resolve("tables/comparisons.csv"), "--reference", "*_reference")
            : Cli.json("mos", folder.resolve("tables/votes.csv"));
    Map<String, Double> unscreened =
        scores(Cli.json("analyze", study, "--no-screening"), "mean_score");
    assertThat(scores(again, "score"))
        .hasSize(12)
        .allSatisfy(
            (clip, score) -> assertThat(score).isCloseTo(unscreened.get(clip), within(1e-6)));
    assertThat(again.get("simulated").asBoolean()).isTrue();
    assertThat(Cli.refused("fit", study)).contains("continuous ratings");
  }

  @Test
  void importedChoicesAreScaledMergedAndErased() throws IOException {
    Path here = study("here", protocol("pc"));
    Path there = study("there", protocol("pc"));
    String pair = "01-s1_reference,01-s1_qp44-26_5hz.mp4,";
    Cli.ok(
        "import",
        here,
        table("subject,first,second,choice~ann," + pair + "first~ann," + pair + "tie"));
    Cli.ok(
        "import",
        there,
        table("who,a,b,picked~bo," + pair + "1~bo," + pair + "1~bo," + pair + "0"),
        "--subject",
        "who",
        "--first",
        "a",
        "--second",
        "b",
        "--choice",
        "picked",
        "--first-wins",
        1);
    DoubleBinaryOperator jod =
        (wins, losses) ->
            1.4826
                * new NormalDistribution()
                    .inverseCumulativeProbability((wins + 0.1) / (wins + losses + 0.2));

    assertThat(Cli.json("merge", here, there).get("trials_added").asInt()).isEqualTo(3);
    assertThat(scores(Cli.json("analyze", here), "mean_score").get("01-s1_qp44-26_5hz"))
        .isCloseTo(jod.applyAsDouble(1.5, 3.5), within(1e-6));
    Cli.ok("erase", here, "--subject", "ann", "--yes");
    assertThat(scores(Cli.json("analyze", here), "mean_score").get("01-s1_qp44-26_5hz"))
        .isCloseTo(jod.applyAsDouble(1, 2), within(1e-6));
    Cli.ok("report", here, "--rivals", "psnr");

    Map<Path, String> before = Fixtures.snapshot(here);
    assertThat(
            Cli.refused(
                "import",
                here,
                table(
                    "subject,first,second,choice~cy,"
                        + pair
                        + "first~cy,01-s1_reference,02-s2_reference,first")))
        .contains("line 3", "one source");
    assertThat(Cli.refused("import", here, table("first,second,choice~" + pair + "first")))
        .contains("--subject");
    assertThat(Cli.refused("import", here, table(""), "--vote", "choice")).contains("--first");
    assertThat(Fixtures.snapshot(here)).isEqualTo(before);
    Fixtures.write(
        here.resolve("protocol.toml"),
        protocol("pc") + "session.chosen = 'worse'\ntexts.vote = 'Which flickered more?'");
    assertThat(Cli.refused("run", here, "--subject", "cy")).contains("one question");
    assertThat(scores(Cli.json("analyze", here), "mean_score").get("01-s1_qp44-26_5hz"))
        .as("stored choices keep their direction")
        .isCloseTo(jod.applyAsDouble(1, 2), within(1e-6));
  }

  @Test
  void importedImpairmentsGiveTheirMeanOrP910AndSameVotesAreFlagged() throws IOException {
    Path study = study("study", protocol("dcr"));
    List<String> clips =
        Stream.of("01-s1_", "02-s2_", "03-s3_")
            .flatMap(source -> BEST_FIRST.stream().map(clip -> source + clip))
            .toList();
    Path votes =
        table(
            String.join(
                "~",
                "subject," + String.join(",", clips),
                "ann,5,4,1,5,3,2,4,4,1",
                "bo,5,3,2,4,4,1,5,3,2",
                "cy,4,2,1,5,2,,5,4,3",
                "di,5,5,3,5,3,1,4,3,1",
                "flat,5,5,5,5,5,5,5,5,5"));
    Cli.ok("import", study, votes, "--rows", "subjects");

    JsonNode means = Cli.json("analyze", study);
    Fixtures.write(
        study.resolve("protocol.toml"),
        protocol("dcr") + "analysis.score = 'p910'\nscreening.bt500 = true");
    Map<String, Double> modelled = scores(Cli.json("analyze", study), "mean_score");
    Cli.ok("report", study, "--rivals", "psnr");

    assertThat(scores(means, "mean_score"))
        .containsEntry("01-s1_reference", 24 / 5.0)
        .containsEntry("02-s2_qp44-26_5hz", 9 / 4.0);
    assertThat(means.get("subjects"))
        .filteredOn(subject -> !subject.get("reason").isNull())
        .singleElement()
        .satisfies(
            subject ->
                assertThat(subject.toString())
                    .contains("flat", "the same vote", "\"rejected\":false"));
    assertThat(
            scores(
                Cli.json(
                    "mos", votes, "--rows", "subjects", "--method", "p910", "--screen", "bt500"),
                "score"))
        .hasSize(9)
        .allSatisfy((clip, score) -> assertThat(modelled.get(clip)).isCloseTo(score, within(1e-6)));
    assertThat(modelled.get("02-s2_qp44-26_5hz")).isLessThan(2);
    assertThat(study.resolve("report/methods.txt"))
        .content(UTF_8)
        .contains("P.910 Annex E", "BT.500", "rated against itself");
  }
}
