package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.data.files.Checksum;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Stimulus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small study with awkward names, through every command that needs no window. */
@Tag("slow")
class StudyCommandsTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private Path study;

  @BeforeAll
  static void buildStudy() {
    Path built = shared.resolve("study");
    Cli.ok("init", built);
    Fixtures.addSwing(built, "<script>alert('x')</script>", 1, 14);
    Fixtures.addSwing(built, "=1+1/../x", 2, 14);
    Cli.ok("stimuli", built);
    // Scoring the rivals once spares each test from doing it.
    Path rehearsal = Fixtures.copy(built, shared.resolve("rehearsal"));
    Cli.ok("simulate", rehearsal, "--subjects", 1);
    Cli.ok("evaluate", rehearsal);
    Fixtures.copy(rehearsal.resolve("cache"), built.resolve("cache"));
  }

  @BeforeEach
  void copyStudy() {
    study = Fixtures.copy(shared.resolve("study"), folder.resolve("a study"));
  }

  private static IntToDoubleFunction wave(Stimulus stimulus, double sign) {
    return frame ->
        stimulus.isReference() ? 30 + frame % 2 : 50 + sign * 20 * Math.sin(frame / 20.0);
  }

  @Test
  void aSecondBuildDoesNothingAndDamageIsRepaired() throws IOException {
    Map<Path, String> before = Fixtures.snapshot(study);
    JsonNode built = Cli.json("stimuli", study);
    assertThat(built.get("built").asInt()).isZero();
    assertThat(built.get("stimuli")).hasSize(12);
    assertThat(built.at("/stimuli/3").toString())
        .contains("\"reference\":false", "\"qp\":[44,26]", "\"run_frames\":3");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
    Path file = study.resolve(built.at("/stimuli/3/file").asText());
    Files.writeString(file, "damaged");
    Files.delete(study.resolve(built.at("/stimuli/3/encodes/0").asText()));
    assertThat(Cli.json("stimuli", study).get("built").asInt()).isEqualTo(1);
    assertThat(Checksum.of(file)).isEqualTo(built.at("/stimuli/3/sha256").asText());
  }

  @Test
  void statusEstimatesASessionsLength() throws IOException {
    // Twelve clips of 7 s with 4 s between them, after two minutes to begin, take 252 s.
    assertThat(Cli.json("status", study).get("session_minutes").asInt()).isEqualTo(4);

    Fixtures.write(study.resolve("protocol.toml"), "method = 'pc'");
    // Each source's six clips make 15 pairs of over 14 s.
    assertThat(Cli.json("status", study).get("session_minutes").asInt()).isBetween(11, 12);
  }

  @Test
  void whatWasRatedIsNeverRewritten() throws IOException {
    Fixtures.rate(study, "p1", 600, stimulus -> wave(stimulus, 1));
    Map<Path, String> before = Fixtures.snapshot(study.resolve("stimuli"));
    assertThat(
            Cli.run(
                    "add",
                    study,
                    shared.resolve("clip1.mp4"),
                    "--name",
                    "=1+1/../x",
                    "--roi",
                    shared.resolve("clip1.csv"),
                    "--replace")
                .err())
        .contains("cannot be replaced");
    Files.writeString(
        study.resolve("protocol.toml"),
        "[stimuli]\ngood_qp = 28\nconditions = [{ qp = 44, hz = 5 }]");
    assertThat(Cli.json("stimuli", study).get("built").asInt()).isEqualTo(2);
    assertThat(Fixtures.snapshot(study.resolve("stimuli"))).containsAllEntriesOf(before);
    assertThat(Cli.json("analyze", study).get("stimuli")).hasSize(10);
  }

  @Test
  void anUnratedSourceCanBeReplacedWithTheLabsOwnEncode() throws IOException {
    Path own =
        Files.copy(
            study.resolve(Cli.json("stimuli", study).at("/stimuli/3/encodes/0").asText()),
            folder.resolve("own.mp4"));
    Cli.ok("simulate", study, "--subjects", 1);
    Cli.ok(
        "add",
        study,
        shared.resolve("clip1.mp4"),
        "--name",
        "=1+1/../x",
        "--roi",
        shared.resolve("clip1.csv"),
        "--replace",
        "--encode",
        "44=" + own);
    assertThat(Fixtures.snapshot(study).keySet())
        .noneMatch(path -> path.toString().contains("02-"));
    assertThat(study.resolve(Cli.json("stimuli", study).at("/stimuli/9/encodes/0").asText()))
        .hasSameBinaryContentAs(own);
  }

  @Test
  void scoresAreLagShiftedDifferencesInTheRatedWindow() throws IOException {
    Fixtures.rate(
        study, "007", 500, stimulus -> frame -> stimulus.isReference() ? 20 : frame / 5.0);
    Fixtures.rate(study, "7", 1000, stimulus -> frame -> stimulus.isReference() ? 10 : frame / 3.0);
    JsonNode points = Cli.json("analyze", study).at("/stimuli/0/points");
    assertThat(points).hasSize(210 - 30 - 50);
    double first = (51 + 15) / 5.0 - 20;
    double second = (51 + 30) / 3.0 - 10;
    assertThat(points.get(0).get("at").asInt()).isEqualTo(51);
    assertThat(points.get(0).get("score").asDouble()).isCloseTo((first + second) / 2, within(1e-9));
    // t(0.975; 1) = 12.7062.
    assertThat(points.get(0).get("ci95").asDouble())
        .isCloseTo(12.7062 * (second - first) / 2, within(1e-3));
  }

  @Test
  void screeningNamesEachReason() throws IOException {
    IntStream.range(0, 4)
        .forEach(i -> Fixtures.rate(study, "good" + i, 600, stimulus -> wave(stimulus, 1)));
    Fixtures.rate(study, "contrary", 600, stimulus -> wave(stimulus, -1));
    Fixtures.rate(study, "idle", 600, stimulus -> frame -> 50);
    Fixtures.rate(study, "slow", 1900, stimulus -> wave(stimulus, 1));
    JsonNode result = Cli.json("analyze", study);
    assertThat(result.get("subjects").findValuesAsText("rejected"))
        .containsExactly("false", "false", "false", "false", "true", "true", "true");
    assertThat(String.join("|", result.get("subjects").findValuesAsText("reason")))
        .contains("correlation of -1.00", "untouched slider in 100%", "lag of 1900 ms");
    assertThat(result.at("/stimuli/0/points")).hasSize(210 - 18 - 50);
    assertThat(Cli.json("analyze", study, "--no-screening").at("/stimuli/0/points/0/n").asInt())
        .isEqualTo(7);
    assertThat(Cli.ok("status", study).out()).contains("idle, trial 1", "never moved");
  }

  @Test
  void simulatedSubjectsAreMarkedAndGiveWayToPeople() throws IOException {
    Cli.ok("simulate", study, "--subjects", 3);
    assertThat(Cli.json("simulate", study, "--subjects", 2).get("subjects").asInt()).isEqualTo(5);
    assertThat(
            Cli.json("simulate", study, "--subjects", 4, "--truth", "model")
                .get("subjects")
                .asInt())
        .isEqualTo(4);
    for (String command : List.of("analyze", "fit", "evaluate")) {
      assertThat(Cli.json(command, study).get("simulated").asBoolean()).isTrue();
      assertThat(Cli.ok(command, study).out()).contains("(simulated)");
    }
    Fixtures.rate(study, "person", 600, stimulus -> wave(stimulus, 1));
    assertThat(Cli.json("analyze", study).get("subjects").findValuesAsText("name"))
        .containsExactly("person");
    assertThat(Cli.json("evaluate", study).get("simulated").asBoolean()).isFalse();
    assertThat(Cli.json("analyze", study, "--include-simulated").get("subjects")).hasSize(5);
  }

  @Test
  void oneSubjectWithOneSourceGetsWhatCanBeComputed() throws IOException {
    Fixtures.rate(
        study, "p1", 600, stimulus -> stimulus.source().id() == 1 ? wave(stimulus, 1) : null);
    JsonNode fit = Cli.json("fit", study);
    assertThat(fit.at("/alternatives/1/reason").asText()).contains("8 subjects");
    assertThat(fit.at("/gain/reason").asText()).contains("at the end of the range");
    assertThat(fit.findValues("ci95")).allMatch(JsonNode::isNull);
    JsonNode model = Cli.json("evaluate", study).at("/models/0");
    assertThat(model.get("plcc").isNull()).isTrue();
    assertThat(model.get("reason").asText()).contains("two sources");
    JsonNode result = Cli.json("evaluate", study);
    assertThat(result.at("/models/2/mean_stimulus_plcc").isNumber()).isTrue();
    assertThat(result.at("/noise_ceiling/reason").asText()).contains("two subjects");
    assertThat(result.get("comparisons").findValues("better"))
        .hasSize(21)
        .allMatch(JsonNode::isNull);
    assertThat(Path.of(Cli.json("report", study).get("report").asText()))
        .content(UTF_8)
        .contains(
            "could not be tested",
            "resampling needs 8 subjects",
            "1 session ended early",
            "Ratings came from 1 subject,")
        .doesNotContain("Simulated data");
  }

  @Test
  void derivedResultsCanBeDeletedAndDoNotDependOnThreads() throws IOException {
    Cli.ok("simulate", study, "--subjects", 8, "--truth", "model");
    JsonNode first = Cli.json("fit", study, "--resamples", 50, "--threads", 1);
    Scratch.delete(study.resolve("cache"));
    Scratch.delete(study.resolve("results"));
    assertThat(Cli.json("fit", study, "--resamples", 50, "--threads", 3)).isEqualTo(first);
    assertThat(
            Cli.ok("simulate", study, "--subjects", 1, "--truth", "model").err()
                + Cli.ok("fit", study, "--resamples", 0).err())
        .doesNotContain("Measuring", "Scoring");

    JsonNode prediction =
        Cli.json(
            "predict",
            shared.resolve("clip1.mp4"),
            "--roi",
            shared.resolve("clip1.csv"),
            "--qp",
            44,
            "--initial",
            40,
            "--model",
            study.resolve("results/model.json"));
    double gamma = Cli.json("fit", study, "--resamples", 0).at("/gamma/44/value").asDouble();
    assertThat(prediction.get("simulated").asBoolean()).isTrue();
    assertThat(prediction.at("/per_frame/79/visibility").asDouble())
        .isCloseTo(40 + gamma * Math.log(30), within(1e-6));
  }

  @Test
  void namesStayTextInTheReportAndTheExport() throws IOException {
    Cli.ok("simulate", study, "--subjects", 3);
    JsonNode report = Cli.json("report", study, "--resamples", 40);
    assertThat(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;", "Simulated data", "table 1", "table 2")
        .doesNotContain("<script", "src=\"http", "<link");
    assertThat(report.get("figures").toString())
        .contains("figure-4", "figure-5", "figure-8", "figure-9", "figure-10");
    for (JsonNode name : report.get("figures")) {
      assertThat(study.resolve("report/figures/" + name.asText() + ".svg"))
          .content(UTF_8)
          .contains("SIMULATED")
          .doesNotContain("<script", "NaN");
      assertThat(
              ImageIO.read(study.resolve("report/figures/" + name.asText() + ".png").toFile())
                  .getWidth())
          .isEqualTo(2000);
    }
    assertThat(study.resolve("report/tables/rmse-on-each-held-out-source.csv"))
        .content(UTF_8)
        .startsWith("model,<script>alert('x')</script>,'=1+1/../x,simulated\nflicker-model,");
    assertThat(study.resolve("report/tables/sources.tex")).content(UTF_8).contains("$<$script$>$");
    assertThat(study.resolve("report/methods.txt"))
        .content(UTF_8)
        .contains("3 subjects were SIMULATED", "256×176", "every 7th frame")
        .doesNotContain("resamples");
    Path tables = folder.resolve("tables");
    Cli.ok("export", study, tables, "--resamples", 40);
    assertThat(Files.readAllLines(tables.resolve("ratings.csv")))
        .hasSize(1 + 3 * 12 * 210)
        .element(1)
        .asString()
        .startsWith("sim-001,true,follow,1,");
    assertThat(Files.readAllLines(tables.resolve("sources.csv")).get(2)).startsWith("'=1+1/../x,");
    assertThat(tables.resolve("predictions.csv")).isNotEmptyFile();
    Cli.ok("export", study, tables);
    Path own = Files.writeString(folder.resolve("scores.csv"), "mine");
    assertThat(Cli.run("export", study, folder).status()).isEqualTo(2);
    assertThat(own).hasContent("mine");
  }

  @Test
  void rawRatingsAreExportedEvenWithoutTheVideos() throws IOException {
    Fixtures.rate(study, "p1", 600, stimulus -> wave(stimulus, 1));
    Scratch.delete(study.resolve("sources"));
    Scratch.delete(study.resolve("cache"));
    assertThat(Cli.ok("export", study, folder.resolve("tables")).err()).contains("left out");
    assertThat(Files.readAllLines(folder.resolve("tables/ratings.csv"))).hasSize(1 + 12 * 210);
  }

  @Test
  void everyRivalStandsBesideTheModelAndANewSubjectScoresNoVideo() throws IOException {
    Cli.ok("simulate", study, "--subjects", 4);
    Map<Path, String> cached = Fixtures.snapshot(study.resolve("cache"));
    JsonNode result = Cli.json("evaluate", study);
    assertThat(result.get("models"))
        .allMatch(model -> model.get("rmse").isNumber() && model.get("clip_plcc").isNumber())
        .extracting(model -> model.get("name").asText())
        .containsExactlyInAnyOrder(
            "flicker-model",
            "flicker-model-published",
            "movie",
            "movie-spatial",
            "movie-temporal",
            "movie-region",
            "fs-movie",
            "fs-movie-spatial",
            "fs-movie-temporal",
            "fs-movie-region",
            "psnr",
            "psnr-region",
            "ssim",
            "ssim-region",
            "ms-ssim",
            "ms-ssim-region",
            "vif",
            "vif-region",
            "movie-speed",
            "movie-region-speed",
            "qp",
            "qp-speed");
    assertThat(Fixtures.snapshot(study.resolve("cache"))).isEqualTo(cached);
    assertThat(Cli.json("evaluate", study, "--rivals", "none").get("models")).hasSize(4);
  }

  @Test
  void aSubjectWithMissingTrialsCountsWhereTheyRated() throws IOException {
    Fixtures.rate(study, "whole", 600, stimulus -> wave(stimulus, 1));
    Fixtures.rate(
        study, "part", 600, stimulus -> stimulus.source().id() == 1 ? wave(stimulus, 0.5) : null);
    JsonNode scores = Cli.json("analyze", study).get("stimuli");
    assertThat(List.of(scores.at("/0/points/0/n").asInt(), scores.at("/9/points/0/n").asInt()))
        .containsExactly(2, 1);
    JsonNode result = Cli.json("evaluate", study);
    assertThat(result.at("/models/0/sources")).hasSize(2);
    assertThat(result.at("/noise_ceiling/rmse").isNumber()).isTrue();
  }

  @Test
  void heldParametersReachTheModelFileAndTheReportLeavesItAlone() throws IOException {
    Cli.ok("simulate", study, "--subjects", 8, "--truth", "model");
    JsonNode fit =
        Cli.json(
            "fit",
            study,
            "--resamples",
            40,
            "--hold",
            "gamma44=2.5,threshold=5",
            "--hold",
            "gamma",
            "--fit-lambda");
    assertThat(fit.at("/provenance/held").toString())
        .isEqualTo("{\"gamma32\":-0.4356,\"gamma38\":0.7599,\"gamma44\":2.5,\"threshold\":5.0}");
    assertThat(fit.at("/gamma/44/value").asDouble()).isEqualTo(2.5);
    // The held values are wrong, and push λ to the end of its range.
    assertThat(fit.at("/lambda/fitted").asBoolean()).isTrue();
    assertThat(fit.at("/lambda/reason").asText()).contains("no interval", "end of the range");
    assertThat(fit.at("/levels/0/ci95")).hasSize(2);
    assertThat(study.resolve("results/threshold-error.svg"))
        .content(UTF_8)
        .contains("SIMULATED", "not fitted");
    String kept = Files.readString(study.resolve("results/model.json"));
    assertThat(Cli.ok("report", study, "--resamples", 0, "--rivals", "none").err())
        .contains("other options");
    assertThat(study.resolve("results/model.json")).content(UTF_8).isEqualTo(kept);
    Cli.ok("fit", study, "--resamples", 0, "--seed", 77);
    kept = Files.readString(study.resolve("results/model.json"));
    assertThat(Cli.ok("report", study, "--resamples", 0, "--rivals", "none").err())
        .contains("other options");
    assertThat(study.resolve("results/model.json")).content(UTF_8).isEqualTo(kept);

    for (String wrong :
        List.of("gamma45", "gain=x", "gain=NaN", "speed=1", "level:nothing=3", "lambda=2")) {
      assertThat(Cli.run("fit", study, "--hold", wrong).status()).as(wrong).isEqualTo(2);
    }
  }

  @Test
  void aReferenceGivesALoneClipItsLevelAndGamma() throws IOException {
    Cli.ok(
        "simulate",
        study,
        "--subjects",
        2,
        "--truth",
        "model",
        "--habits",
        "none",
        "--noise",
        0,
        "--gamma",
        "44=5",
        "--gamma",
        "32=1");
    JsonNode fit = Cli.json("fit", study);
    JsonNode stimuli = Cli.json("stimuli", study).get("stimuli");
    Path reference = study.resolve(stimuli.at("/0/file").asText());
    Function<Path, List<Object>> arguments =
        clip ->
            List.of(
                "predict",
                clip,
                "--roi",
                shared.resolve("clip1.csv"),
                "--model",
                study.resolve("results/model.json"),
                "--reference",
                reference);
    for (int i : new int[] {1, 3, 4}) {
      JsonNode stimulus = stimuli.get(i);
      JsonNode settings =
          Cli.json(arguments.apply(study.resolve(stimulus.get("file").asText())).toArray())
              .get("settings");
      JsonNode level =
          fit.get("levels").findParents("stimulus").stream()
              .filter(entry -> entry.get("stimulus").equals(stimulus.get("name")))
              .findFirst()
              .orElseThrow();
      // The study knows which frames are poor, and predict has to find them.
      assertThat(settings.get("gap").asDouble())
          .isCloseTo(Math.exp(level.get("intensity").asDouble()), withinPercentage(3));
      assertThat(settings.get("hz").asDouble())
          .isCloseTo(15.0 / stimulus.get("run_frames").asInt(), withinPercentage(1));
      assertThat(settings.get("initial").asDouble())
          .isCloseTo(level.get("value").asDouble(), withinPercentage(15));
    }
    Cli same = Cli.ok(arguments.apply(reference).toArray());
    assertThat(same.err()).contains("outside the range").doesNotContain("--initial");
    assertThat(same.out()).contains("Mean visibility 0.0");
    assertThat(
            Cli.run(
                    "predict",
                    reference,
                    "--roi",
                    shared.resolve("clip1.csv"),
                    "--reference",
                    reference)
                .err())
        .contains("needs --model");
  }
}
