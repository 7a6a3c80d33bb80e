package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.protocols.Task;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a lab does around its sessions: repeats, merging, erasing, and voting studies. */
@Tag("slow")
class LabCommandsTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private Path here;
  private Path there;

  @BeforeAll
  static void buildStudy() {
    Fixtures.twoSwings(shared.resolve("study"));
  }

  @BeforeEach
  void copyStudy() {
    here = Fixtures.copy(shared.resolve("study"), folder.resolve("here"));
    there = Fixtures.copy(shared.resolve("study"), folder.resolve("there"));
  }

  private static void rate(Path study, String name, int trials, double level) {
    int[] shown = {0};
    Fixtures.rate(
        study,
        name,
        500,
        stimulus ->
            shown[0]++ < trials ? frame -> (stimulus.isReference() ? 0 : level) + frame % 2 : null);
  }

  /**
   * Adds an attempt in a sitting of its own, with the slider at {@code level} and the first {@code
   * dropped} frames dropped.
   */
  private static void attempt(
      Path folder, int position, Attempt.Repeat repeat, double level, int dropped) {
    try (Study study = Study.openToChange(folder)) {
      Session session = study.ratings().sessions().get(0);
      study
          .ratings()
          .addSitting(
              session.id(),
              new Sitting(
                  "",
                  "test",
                  "none",
                  1280,
                  720,
                  List.of(),
                  DisplayTiming.byRefreshes("d3d", 59.94)));
      Samples samples = Samples.allocate(210);
      Arrays.setAll(samples.ratings(), i -> level + (i + 1) % 2);
      Arrays.fill(samples.shownMillis(), 0, dropped, Double.NaN);
      study
          .trials()
          .save(session.id(), new Attempt(session.finishedTrials() + 1, position, repeat), samples);
    }
  }

  private List<String> exported(Path study, String table) throws IOException {
    Cli.ok("export", study, folder.resolve("tables"), "--resamples", 0);
    return Files.readAllLines(folder.resolve("tables").resolve(table));
  }

  @Test
  void theBestAttemptCountsAndEveryBadOneIsShown() throws IOException {
    rate(here, "s1", 1, 0);
    attempt(here, 2, Attempt.Repeat.REDO, 10, 0);
    attempt(here, 2, Attempt.Repeat.TIMING, 20, 3);
    attempt(here, 2, null, 30, 9);
    assertThat(Cli.json("analyze", here).at("/stimuli/0/mean_score").asDouble()).isEqualTo(20);
    assertThat(Cli.ok("status", here).out())
        .contains(
            "trial 2 (01-one_qp44-26_5hz): the experimenter asked",
            "3 late or dropped frames: 1, 2, 3; it counts",
            "another attempt takes its place");
    assertThat(Cli.json("status", here).at("/sessions/0/timing/dropped_frames").asInt())
        .isEqualTo(12);
    Cli.ok("report", here, "--rivals", "none");
    assertThat(here.resolve("report/tables/trials-with-late-or-dropped-frames.csv"))
        .content(UTF_8)
        .contains("s1,follow,3,01-one_qp44-26_5hz,0,3,\"1, 2, 3\",yes");
    assertThat(exported(here, "ratings.csv")).hasSize(1 + 4 * 210);
  }

  @Test
  void anUntouchedSliderIsFlaggedAndATrueZeroIsKept() throws IOException {
    Fixtures.rate(
        here,
        "s1",
        500,
        stimulus -> stimulus.isReference() ? frame -> 50 : frame -> frame < 10 ? 50 : 0);
    assertThat(Cli.json("status", here).get("flags"))
        .filteredOn(flag -> flag.asText().contains("never moved"))
        .hasSize(2)
        .allMatch(flag -> flag.asText().contains("reference"));
    assertThat(Cli.json("analyze", here).at("/stimuli/0/mean_score").asDouble()).isEqualTo(-50);
  }

  @Test
  void mergingAddsWhatIsNewOnceAndLeavesTheOtherCopyAlone() throws IOException {
    rate(there, "b", 2, 40);
    Cli.ok("simulate", there, "--subjects", 1);
    rate(here, "a", 4, 20);
    assertThat(Cli.json("merge", here, there).get("trials_added").asInt()).isEqualTo(2);
    attempt(there, 3, null, 0, 2);
    Map<Path, String> before = Fixtures.snapshot(there);
    assertThat(Cli.json("merge", here, there).get("sessions_extended").asInt()).isEqualTo(1);
    assertThat(Cli.json("merge", here, there).get("trials_added").asInt()).isZero();
    assertThat(Fixtures.snapshot(there)).isEqualTo(before);
    for (String table : List.of("ratings.csv", "trials.csv", "sessions.csv", "lag_attempts.csv")) {
      assertThat(exported(here, table).stream().filter(line -> line.startsWith("b,")).toList())
          .isNotEmpty()
          .isEqualTo(
              exported(there, table).stream().filter(line -> line.startsWith("b,")).toList());
    }
    assertThat(Cli.json("status", here).get("sessions").findValuesAsText("subject"))
        .containsExactly("a", "b");
    assertThat(Cli.json("analyze", here).at("/stimuli/0/mean_score").asDouble()).isEqualTo(30);
  }

  private void assertRefused(String cause, Object... arguments) {
    Map<Path, String> before = Fixtures.snapshot(here);
    Cli result = Cli.run(arguments);
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(Fixtures.snapshot(here)).isEqualTo(before);
  }

  @Test
  void twoPeopleWithOneIdNeedARenameAndAFailedMergeAddsNobody() throws IOException {
    rate(there, "first", 4, 10);
    rate(there, "same", 4, 40);
    rate(here, "same", 4, 20);
    assertRefused("--rename same=NEW", "merge", here, there);
    Cli.ok("merge", here, there, "--rename", "same=other");
    try (Study study = Study.openToChange(there)) {
      study.ratings().begin(study.ratings().subject("same").orElseThrow(), Task.FREE, 1, List.of());
    }
    Cli.ok("merge", here, there);
    assertThat(Cli.json("status", here).get("sessions").findValuesAsText("subject"))
        .containsExactly("same", "first", "other", "other");
    Cli.ok("erase", there, "--subject", "same", "--yes");
    assertThat(Cli.ok("merge", here, there).err())
        .contains("subject other was erased")
        .doesNotContain("subject same");
  }

  @Test
  void anErasedSubjectLeavesNoTraceAndNoMergeBringsThemBack() throws IOException {
    rate(there, "withdrawn-subject", 4, 61.0625);
    rate(here, "stays", 4, 20);
    Cli.ok("merge", here, there);
    Cli.ok("report", here, "--rivals", "none");
    assertRefused("--yes", "erase", here, "--subject", "withdrawn-subject");
    Path leftover = Files.createDirectory(here.resolve(".partial-of-a-killed-report"));
    Fixtures.write(leftover.resolve("subjects.csv"), "withdrawn-subject");
    Cli.ok("erase", here, "--subject", "withdrawn-subject", "--yes");
    assertThat(leftover).doesNotExist();
    assertThat(Cli.ok("merge", here, there).err()).contains("not brought back");
    String rating = new String(ByteBuffer.allocate(8).putDouble(61.0625).array(), ISO_8859_1);
    assertThat(Files.readString(there.resolve("study.db"), ISO_8859_1))
        .contains(rating, "withdrawn-subject");
    assertThat(Files.readString(here.resolve("study.db"), ISO_8859_1).contains(rating)).isFalse();
    for (Path file :
        Fixtures.snapshot(here).keySet().stream()
            .map(here::resolve)
            .filter(Files::isRegularFile)
            .toList()) {
      assertThat(Files.readString(file, ISO_8859_1).contains("withdrawn-subject"))
          .as(file.toString())
          .isFalse();
    }
    assertThat(Cli.json("analyze", here).at("/stimuli/0/mean_score").asDouble()).isEqualTo(20);
    assertRefused("was erased", "run", here, "--subject", "withdrawn-subject");
  }

  private Path noisy(String name, int seed, int noise, int frames) {
    Random random = new Random(noise);
    return Fixtures.clip(
        folder.resolve(name + ".mp4"),
        new Size(192, 176),
        frames,
        frame ->
            (x, y) -> Fixtures.texture(x + frame, y, seed) + random.nextInt(noise + 1) - noise / 2);
  }

  @Test
  void aVotingStudyOfTheLabsOwnClipsGoesThroughToAReport() throws IOException {
    Path study = folder.resolve("votes");
    Cli.ok("init", study, "--protocol", "acr-hr");
    for (int seed = 1; seed <= 3; seed++) {
      Cli.ok(
          "add",
          study,
          noisy("source", seed, 0, 34),
          "--name",
          "source" + seed,
          "--distorted",
          noisy("8", seed, 8, 34),
          "--distorted",
          "20=" + noisy("b", seed, 20, 34),
          "--distorted",
          "50=" + noisy("c", seed, 50, 34));
    }
    assertThat(
            Cli.run(
                    "add",
                    study,
                    noisy("source", 1, 0, 34),
                    "--name",
                    "short",
                    "--distorted",
                    noisy("d", 1, 8, 33))
                .err())
        .contains("has 33 frames", "--frames");
    assertThat(Cli.json("stimuli", study).get("stimuli")).hasSize(12);
    for (int subject = 1; subject <= 3; subject++) {
      int severity = subject;
      Fixtures.vote(
          study,
          "s" + subject,
          stimulus ->
              stimulus.isReference()
                  ? 90
                  : 90 - severity * Map.of("8", 10, "20", 20, "50", 30).get(stimulus.label()));
    }
    JsonNode worst = Cli.json("analyze", study).at("/stimuli/2");
    // Each subject's nine differences are 10, 20 and 30 thrice over, so their SD is √75.
    assertThat(worst.at("/points/0/score").asDouble())
        .isCloseTo(100 * (10 / Math.sqrt(75) + 3) / 6, within(1e-9));
    assertThat(List.of(worst.at("/votes/mos").asDouble(), worst.at("/votes/difference").asDouble()))
        .containsExactly(30.0, 60.0);
    JsonNode models = Cli.json("evaluate", study).get("models");
    assertThat(models).hasSize(10).allMatch(model -> model.get("rmse").isNumber());
    // PSNR must put the three levels of noise in order. With three ties at each, SROCC is then at
    // least √0.9.
    assertThat(models.get(6).get("name").asText()).isEqualTo("psnr");
    assertThat(models.at("/6/overall/srocc").asDouble())
        .isGreaterThanOrEqualTo(Math.sqrt(0.9) - 1e-9);
    assertThat(Cli.json("report", study).get("figures").toString())
        .contains("dmos", "model-errors");
    assertThat(study.resolve("report/methods.txt"))
        .content(UTF_8)
        .contains("supplied 9 test clips", "BT.500", "Bad, Poor");
    Fixtures.keepForALook(study.resolve("report"), "vote-report");
    assertThat(exported(study, "votes.csv")).hasSize(1 + 3 * 12);
    Path changed = Fixtures.copy(study, folder.resolve("changed"));
    Files.writeString(
        changed.resolve("protocol.toml"), "method = 'acr-hr'\nsession.scale = 'categories'");
    assertThat(Cli.run("run", changed, "--subject", "s4").err()).contains("one scale");
    assertThat(Cli.run("fit", study).err()).contains("needs continuous ratings");
    assertThat(Cli.run("analyze", study, "--task", "free").status()).isEqualTo(2);
    assertRefused(
        "acr-hr",
        "add",
        here,
        noisy("source", 1, 0, 34),
        "--name",
        "x",
        "--distorted",
        noisy("d", 1, 8, 34));
  }

  @Test
  void aVotingStudyOfGeneratedStimuliCanBeRehearsed() throws IOException {
    Files.writeString(
        here.resolve("protocol.toml"),
        """
        method = 'acr-hr'
        session.scale = 'categories'
        stimuli.conditions = [{qp=44, hz=5}, {qp=32, hz=5}]
        """);
    Cli.ok("stimuli", here);
    Cli.ok("simulate", here, "--subjects", 12);
    JsonNode stimuli = Cli.json("analyze", here).get("stimuli");
    assertThat(stimuli.at("/0/mean_score").asDouble())
        .isLessThan(stimuli.at("/1/mean_score").asDouble());
    assertThat(stimuli.at("/0/votes/reference_mos").asDouble()).isBetween(4.0, 5.0);
    assertThat(Cli.json("evaluate", here, "--rivals", "psnr,psnr-region").get("models"))
        .extracting(model -> model.get("name").asText())
        .containsExactly("psnr", "psnr-region", "qp");
    Cli.ok("report", here, "--rivals", "psnr");
    assertThat(here.resolve("report/figures/dmos.svg")).content(UTF_8).contains("SIMULATED");
  }

  @Test
  void anIdThatWindowsHasTurnedIntoQuestionMarksIsRefused() {
    assertRefused("outside its code page", "run", here, "--subject", "??01");
    assertRefused("outside its code page", "merge", here, there, "--rename", "a=b?");
  }

  @Test
  void replaceIsSaidToDoNothingWithPower() {
    assertThat(Cli.run("simulate", "no-study", "--power", "--replace").err())
        .contains("--replace does nothing with --power");
  }
}
