package flickerlab.app.window;

import static flickerlab.app.window.ScriptedSubject.await;
import static flickerlab.app.window.ScriptedSubject.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Status;
import flickerlab.app.Stimuli;
import flickerlab.data.records.Trial;
import flickerlab.protocols.ProtocolFile;
import flickerlab.video.Box;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What goes wrong in a session, in the real window. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
@Isolated("It judges times on the screen")
class MishapTest {
  /** The headless {@code KillTest} does many more, without the wait for a window. */
  private static final int KILLS = Integer.getInteger("kills", 3);

  @TempDir Path folder;

  private static void signal(Process process, String name) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  @Test
  void aStalledTrialIsFlaggedAndShownAgainAndSoIsARedoneOne() throws Exception {
    Path study =
        Lab.seated(
            folder,
            "session.max_repeats = 1\nstimuli.conditions = [{qp=44, hz=5}]",
            Lab.still(folder, 45),
            45);
    try (VirtualScreen screen = new VirtualScreen(folder, 1280, 720)) {
      Process session = screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.startClip();
      sleep(400);
      signal(session, "STOP");
      sleep(100);
      signal(session, "CONT");
      subject.awaitEndOfClip();
      subject.startClip();
      screen.key("ctrl+r");
      screen.key("Up Up Up");
      subject.awaitEndOfClip();
      while (subject.seesScale()) {
        subject.startClip();
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
    List<Trial> trials = Lab.trials(study);
    assertThat(trials).extracting(trial -> trial.planned().position()).startsWith(1, 2, 2, 1);
    assertThat(
            trials
                .get(0)
                .samples()
                .lateFrames(ProtocolFile.readyMade(ProtocolFile.DEFAULT).timing()))
        .hasSizeGreaterThanOrEqualTo(3);
    assertThat(trials.get(1).samples().ratings()).endsWith(56);
    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains(
            "trial 1 (01-source_reference): ", "late or dropped frames", "the experimenter asked");
  }

  @Test
  void aFailedCheckStopsTheSessionUnlessItIsOverriddenAndRecorded() throws Exception {
    Path study =
        Lab.seated(
            folder,
            "display.refresh_hz = 75\nstimuli.conditions = [{qp=44, hz=5}]",
            Lab.still(folder, 20),
            20);
    Path log = folder.resolve("log");
    Map<Path, String> before = Fixtures.snapshot(study);
    try (VirtualScreen screen = new VirtualScreen(folder, 1280, 720)) {
      assertThat(screen.run(log, List.of(), "run", study, "--subject", "s1").waitFor())
          .isEqualTo(2);
      assertThat(log).content(UTF_8).contains("no multiple", "--override");
      assertThat(
              screen.run(log, List.of(), "run", study, "--subject", "s1", "--monitor", 2).waitFor())
          .isEqualTo(2);
      assertThat(log).content(UTF_8).contains("--monitor takes 1 (1280x720)");
      assertThat(Fixtures.snapshot(study)).isEqualTo(before);
      screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.startClip();
      subject.awaitEndOfClip();
    }
    assertThat(new Status(study).run().flags())
        .anyMatch(flag -> flag.contains("ran past a failed check") && flag.contains("no multiple"));
  }

  @Test
  void theRunnerIsKilledAtRandomMoments() throws Exception {
    Path clip = Lab.still(folder, 6);
    Path study = Lab.study(folder, "");
    for (int source = 0; source < 2 + KILLS; source++) {
      new Add(study, clip, "source" + source)
          .roi(Fixtures.boxes(folder.resolve("boxes.csv"), 6, frame -> new Box(100, 60, 120, 120)))
          .run();
    }
    new Stimuli(study).run();
    Fixtures.rate(study, "s1", 600, stimulus -> null);
    Random random = new Random(1);
    int stored = 0;
    try (VirtualScreen screen = new VirtualScreen(folder, 1280, 720)) {
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      for (int kill = 0; kill < KILLS; kill++) {
        await("the last window to go", () -> !subject.seesGauge());
        Process session = screen.session(study, "s1");
        subject.awaitInstruction();
        int finished =
            stored + rateUntil(ScriptedSubject.now() + 1500 * random.nextDouble(), screen, subject);
        session.destroyForcibly().waitFor();
        try (Connection database =
                DriverManager.getConnection("jdbc:sqlite:" + study.resolve("study.db"));
            Statement sql = database.createStatement();
            ResultSet check = sql.executeQuery("PRAGMA integrity_check")) {
          assertThat(check.getString(1)).isEqualTo("ok");
        }
        List<Trial> trials = Lab.trials(study);
        stored = trials.size();
        assertThat(stored).isBetween(finished, finished + 1);
        assertThat(trials)
            .extracting(trial -> trial.planned().position())
            .isEqualTo(IntStream.rangeClosed(1, stored).boxed().toList());
      }
    }
    System.out.printf("%d kills left %d trials, none lost%n", KILLS, stored);
  }

  /** Returns how many clips were seen to end. */
  private static int rateUntil(double deadline, VirtualScreen screen, ScriptedSubject subject) {
    for (int finished = 0; ; finished++) {
      screen.key("space");
      await("the clip", () -> !subject.seesScale() || ScriptedSubject.now() > deadline);
      await("its end", () -> subject.seesScale() || ScriptedSubject.now() > deadline);
      if (ScriptedSubject.now() > deadline) {
        return finished;
      }
    }
  }
}
