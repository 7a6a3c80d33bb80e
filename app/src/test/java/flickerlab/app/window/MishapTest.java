package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Fixtures;
import flickerlab.app.Status;
import flickerlab.data.records.Trial;
import flickerlab.protocols.ProtocolFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong in a session, in the real window. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class MishapTest {

  @TempDir Path folder;

  @Test
  void aStalledTrialIsFlaggedAndShownAgainAndSoIsARedoneOne() throws Exception {
    Path study =
        Lab.seated(
            folder,
            "session.max_repeats = 1\nstimuli.conditions = [{qp=44, hz=5}]",
            Lab.still(folder, 45),
            45);
    DrivenTime time = new DrivenTime();
    try (VirtualScreen screen = new VirtualScreen(640, 480, time)) {
      Process session = screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.startClip();
      screen.pass(400);
      time.stall(120);
      subject.awaitEndOfClip();
      subject.startClip();
      screen.key("ctrl+r");
      IntStream.range(0, 3).forEach(press -> screen.key("Up"));
      subject.awaitEndOfClip();
      while (subject.seesScale()) {
        subject.startClip();
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
    List<Trial> trials = Lab.trials(study);
    assertThat(trials).extracting(trial -> trial.planned().position()).containsExactly(1, 2, 2, 1);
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
    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      assertThat(screen.awaitExit(screen.session(study, "s1"))).isEqualTo(2);
      assertThat(log).content(UTF_8).contains("no multiple", "--override");
      assertThat(
              screen.awaitExit(
                  screen.run(log, List.of(), "run", study, "--subject", "s1", "--monitor", 2)))
          .isEqualTo(2);
      assertThat(log).content(UTF_8).contains("--monitor takes 1 (640x480)");
      assertThat(Fixtures.snapshot(study)).isEqualTo(before);

      screen.run(log, List.of(), "run", study, "--subject", "s1", "--override");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.startClip();
      subject.awaitEndOfClip();
    }
    assertThat(new Status(study).run().flags())
        .anyMatch(flag -> flag.contains("ran past a failed check") && flag.contains("no multiple"));
  }
}
