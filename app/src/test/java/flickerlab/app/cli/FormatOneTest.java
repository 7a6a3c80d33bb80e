package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.app.Fixtures;
import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Interruption;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.clips.StudyClips;
import flickerlab.studyrunner.pacing.ClockPacing;
import flickerlab.studyrunner.session.Pointer;
import flickerlab.studyrunner.session.SessionFlow;
import flickerlab.studyrunner.session.SessionLog;
import flickerlab.studyrunner.session.SessionRequest;
import flickerlab.studyrunner.session.View;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The studies under {@code format-1} were stored by the first release, and must open whole in every
 * later one. They are never edited. Their ratings are made up, by the formulas that are checked
 * here.
 */
class FormatOneTest {
  @TempDir Path folder;

  private Path copy(String name) {
    return Fixtures.copy(Fixtures.resource("format-1/" + name), folder.resolve(name));
  }

  @Test
  void everyKindOfRecordComesBack() {
    try (Study study = Study.openToChange(copy("continuous"))) {
      Source source = study.clips().sources().get(0);
      assertThat(List.of(source.name(), source.target(), source.frames()))
          .containsExactly("Été", "the square", 120);
      assertThat(study.clips().regions(source))
          .hasSize(119)
          .allMatch(
              region ->
                  region.x() == region.frame() / 4
                      && (region.mask() != null) == (region.frame() == 1));
      assertThat(study.clips().keyFrames(source)).containsExactlyInAnyOrder(1, 120);
      assertThat(study.clips().encodes(source)).containsOnlyKeys(26, 44);
      assertThat(study.clips().stimuli().values())
          .hasSize(2)
          .allMatch(stimulus -> study.isIntact(stimulus.file()));
      assertThat(study.ratings().subjects())
          .extracting(Subject::name, Subject::isSimulated)
          .containsExactlyInAnyOrder(tuple("007", false), tuple("sim-001", true));
      assertThat(study.ratings().wasErased("gone")).isTrue();

      Session session = study.ratings().session("007", Task.FOLLOW).orElseThrow();
      assertThat(session.subject())
          .isEqualTo(new Subject("007", "20–35", "normal", "deficient", true, null));
      assertThat(session.lagMillis()).hasValue(500);
      assertThat(study.ratings().lagAttempts(session.id()))
          .extracting(LagAttempt::outcome)
          .containsExactly(LagAttempt.Outcome.MISSED, LagAttempt.Outcome.VALID);
      assertThat(study.ratings().sittings(session.id()).get(0).overriddenChecks())
          .containsExactly("a check");
      assertThat(study.trials().interruptions(session.id()))
          .containsExactly(new Interruption(1, 7, 1000));
      assertThat(study.gaze().sittings(session.id()).get(0).checks())
          .containsExactly(List.of(new GazeDot(1, 2, 3, 4)));

      List<Trial> trials = study.trials().of(each -> each.id() == session.id());
      assertThat(trials)
          .extracting(Trial::attempt)
          .containsExactly(
              new Attempt(1, 1, Attempt.Repeat.REDO),
              new Attempt(2, 1, null),
              new Attempt(3, 2, null));
      assertThat(trials.get(0).samples().droppedFrames()).isOne();
      assertThat(study.gaze().of(trials.get(1)).orElseThrow().x())
          .containsExactly(20.5, Double.NaN);
      trials.forEach(
          trial ->
              assertThat(trial.samples().ratings())
                  .containsExactly(
                      IntStream.rangeClosed(1, 120)
                          .mapToDouble(
                              frame -> frame / (trial.stimulus().isReference() ? 4.0 : 2.0))
                          .toArray()));
    }
  }

  @Test
  void theContinuousStudyIsAnalysedAndExported() throws IOException {
    Path study = copy("continuous");
    // Frame 51 takes the ratings of frame 66: a half of that, less a quarter.
    assertThat(Cli.json("analyze", study).at("/stimuli/0/points/0/score").asDouble())
        .isEqualTo(16.5);
    Cli.ok("export", study, folder.resolve("tables"), "--resamples", 0);
    assertThat(folder.resolve("tables/ratings.csv")).content(UTF_8).hasLineCount(1 + 5 * 120);
  }

  @Test
  void theVotingStudyIsAnalysed() throws IOException {
    // The one subject's differences of 20 and 60 have z of ∓1/√2.
    assertThat(
            Cli.json("analyze", copy("votes"))
                .get("stimuli")
                .valueStream()
                .mapToDouble(clip -> clip.at("/points/0/score").asDouble())
                .sorted()
                .toArray())
        .containsExactly(
            new double[] {50 - 100 / Math.sqrt(72), 50 + 100 / Math.sqrt(72)}, within(1e-9));
  }

  @Test
  void theVotingStudyGivesDifferentialScores() throws IOException {
    assertThat(
            Cli.json("analyze", copy("votes"))
                .get("stimuli")
                .valueStream()
                .map(clip -> clip.at("/votes/dv").asDouble()))
        .containsExactlyInAnyOrder(100.0 - 20, 100.0 - 60);
  }

  @Test
  void mergingFromACopyLeavesEveryByteOfItAsItWas() throws Exception {
    Path other = copy("continuous");
    Path study = withoutLastTrial(Fixtures.copy(other, folder.resolve("behind")));
    Map<Path, String> before = Fixtures.snapshot(other);

    assertThat(Cli.json("merge", study, other).get("trials_added").asInt()).isOne();

    assertThat(Fixtures.snapshot(other)).isEqualTo(before);
    assertThat(Cli.json("analyze", study)).isEqualTo(Cli.json("analyze", other));
  }

  /**
   * Leaves the person's session as release 1 would have, had it been killed before its last trial.
   */
  private static Path withoutLastTrial(Path study) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + study.resolve("study.db"));
        Statement sql = database.createStatement()) {
      sql.executeUpdate("PRAGMA foreign_keys = ON");
      assertThat(sql.executeUpdate("DELETE FROM trial WHERE number = 3")).isPositive();
    }
    return study;
  }

  @Test
  void aHalfDoneSessionResumes() throws Exception {
    Path halfDone = withoutLastTrial(copy("continuous"));
    List<String> order;

    try (Study study = Study.openToChange(halfDone)) {
      SessionRequest request =
          new SessionRequest(
              "007",
              Task.FOLLOW,
              99,
              List.of(),
              source -> Sources.track(study, source),
              "test",
              1,
              false);
      SessionLog log = new SessionLog(study, request);
      order = log.plan().stream().map(PlannedTrial::label).toList();
      log.sitDown("none", new Size(640, 480), List.of(), DisplayTiming.byClock("sw"));
      double[] millis = {4};
      try (StudyClips clips = new StudyClips(study, log.plan(), request.trackOf())) {
        SessionFlow flow =
            new SessionFlow(
                study.protocol(),
                log,
                () -> millis[0],
                new ClockPacing(60),
                new StillPointer(),
                clips);
        // The space bar starts the one clip that is left, and then closes the last screen.
        while (!(flow.pulse().orElse(null) instanceof View.Closed)) {
          flow.space();
          millis[0] += 1000 / 60.0;
        }
      }
    }

    try (Study study = Study.open(halfDone)) {
      Session session = study.ratings().session("007", Task.FOLLOW).orElseThrow();
      assertThat(session.isFinished()).isTrue();
      assertThat(session.lagMillis()).hasValue(500);
      List<Trial> trials = study.trials().of(session::equals);
      assertThat(trials)
          .extracting(trial -> trial.planned().label())
          .containsExactly(order.get(0), order.get(0), order.get(1));
      assertThat(trials.get(1).samples().ratings())
          .endsWith(trials.get(1).stimulus().isReference() ? 30 : 60);
      assertThat(trials.get(2).samples().ratings()).hasSize(120).containsOnly(50);
    }
    assertThat(halfDone.resolve("study.format-1.db")).exists();
  }

  private static final class StillPointer implements Pointer {
    @Override
    public double moveTo(double height) {
      return height;
    }

    @Override
    public double across() {
      return 0.5;
    }
  }

  /** It was fitted on the demo's simulated panel. */
  @Test
  void theModelFileStillPredicts() throws IOException {
    Path model = Fixtures.resource("format-1/model.json");
    JsonNode settings =
        Cli.json(
                "predict",
                copy("continuous").resolve("sources/01-ete.mp4"),
                "--roi",
                Fixtures.write(
                    folder.resolve("box.csv"),
                    IntStream.rangeClosed(1, 120)
                        .mapToObj(frame -> frame + ",10,10,24,24")
                        .collect(Collectors.joining("\n", "frame,x,y,width,height\n", ""))),
                "--model",
                model,
                "--qp",
                44)
            .get("settings");
    assertThat(settings.get("gamma"))
        .isEqualTo(new ObjectMapper().readTree(model.toFile()).at("/gamma/44/value"));
  }

  @Test
  void aNewerFormatIsRefusedUntouched() throws IOException {
    Path study = copy("continuous");
    byte[] database = Files.readAllBytes(study.resolve("study.db"));
    // SQLite keeps user_version at byte 60 of the file.
    ByteBuffer.wrap(database).putInt(60, 999);
    Files.write(study.resolve("study.db"), database);
    Map<Path, String> before = Fixtures.snapshot(study);
    for (String command : List.of("status", "stimuli", "simulate", "report")) {
      assertThat(Cli.refused(command, study)).contains("format 999", "update flickerlab");
    }
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }
}
