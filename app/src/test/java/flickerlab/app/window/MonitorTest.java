package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Fixtures;
import flickerlab.app.Status;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sessions and {@code doctor} on JavaFX's graphics-card path, with a monitor that has a refresh.
 */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class MonitorTest {
  private static final int FRAMES = 60;

  @TempDir Path folder;

  private Path study() {
    return Lab.seated(
        folder,
        "session.max_repeats = 0\nstimuli.conditions = [{qp=44, hz=5}]",
        VirtualMonitor.numberedClip(folder.resolve("clip.mp4"), new Size(320, 240), FRAMES),
        FRAMES);
  }

  private int run(VirtualMonitor monitor, Object... arguments) throws Exception {
    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      return screen.awaitExit(
          screen.start(
              monitor.connect(
                  VirtualScreen.flickerlab(folder.resolve("log"), List.of(), arguments))));
    }
  }

  @Test
  void everyFrameIsShownInItsTurnAndThoseThatMissARefreshAreNamed() throws Exception {
    Path study = study();
    VirtualMonitor monitor = new VirtualMonitor(folder, 59.94, VirtualMonitor.Swaps.DRIVEN, 31);
    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      // So many missed refreshes fail the timing test before the session.
      Process session =
          screen.start(
              monitor.connect(
                  VirtualScreen.flickerlab(
                      folder.resolve("log"),
                      List.of(),
                      "run",
                      study,
                      "--subject",
                      "s1",
                      "--override")));
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      for (int trial = 0; trial < 2; trial++) {
        subject.startClip();
        subject.waveUntilEndOfClip(500);
      }
      assertThat(subject.leave(session)).isZero();
    }

    List<VirtualMonitor.Showing> showings = monitor.showings(FRAMES, 2);
    assertThat(showings).hasSize(2);
    for (int trial = 0; trial < 2; trial++) {
      VirtualMonitor.Showing showing = showings.get(trial);
      assertThat(showing.inOrder()).isTrue();
      assertThat(showing.lasted()).containsOnly(2, 3);
      // The monitor cannot tell how long frame 1 lasted, since the instructions show it too.
      assertThat(Lab.trials(study).get(trial).samples().refreshes().lasted())
          .endsWith(Arrays.copyOfRange(showing.lasted(), 1, FRAMES));
      assertThat(showing.unevenFrames(2)).hasSizeGreaterThan(2);
    }
    Status.SessionStatus session = new Status(study).run().sessions().get(0);
    assertThat(session.timing().flaggedTrials()).isEqualTo(2);
    assertThat(session.sittings().get(1))
        .extracting(Status.SittingStatus::pacing, Status.SittingStatus::pipeline)
        .containsExactly("refresh", "es2");
    assertThat(session.sittings().get(1).refreshHz()).isCloseTo(59.94, within(0.1));
  }

  @Test
  @Tag("thorough")
  void aMonitorAtAnotherRateIsRefusedAndNamed() throws Exception {
    Path study = study();
    Map<Path, String> before = Fixtures.snapshot(study);

    assertThat(run(new VirtualMonitor(folder, 50), "run", study, "--subject", "s1")).isEqualTo(2);

    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .containsPattern("measured at (49.9|50.0)\\d Hz")
        .contains("refresh_hz is 60");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @Test
  @Tag("thorough")
  void doctorCountsTheRefreshesOfTenSecondsOfFrames() throws Exception {
    assertThat(run(new VirtualMonitor(folder, 50), "doctor", "--display")).isZero();

    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .containsPattern("paced by the monitor at (49.9|50.0)\\d Hz")
        .containsPattern(
            "How long 250 frames of 640x480 .* lasted\\s+refreshes\\s+frames\\s+2\\s+250");
  }
}
