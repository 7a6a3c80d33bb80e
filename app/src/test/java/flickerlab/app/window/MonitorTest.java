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
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Sessions and {@code doctor} on JavaFX's graphics-card path, with a monitor that has a refresh.
 */
@EnabledOnOs(OS.LINUX)
@Tag("window")
@Isolated("It judges times on the screen")
class MonitorTest {
  private static final int FRAMES = 120;

  @TempDir Path folder;

  private Path study() {
    return Lab.seated(
        folder,
        "stimuli.conditions = [{qp=44, hz=5}]",
        VirtualMonitor.numberedClip(folder.resolve("clip.mp4"), new Size(320, 240), FRAMES),
        FRAMES);
  }

  private int run(VirtualMonitor monitor, Object... arguments) throws Exception {
    try (VirtualScreen screen = new VirtualScreen(folder, 640, 480)) {
      return screen
          .start(
              monitor.connect(
                  VirtualScreen.flickerlab(folder.resolve("log"), List.of(), arguments)))
          .waitFor();
    }
  }

  private void rateBothClips(Path study, VirtualMonitor monitor) throws Exception {
    try (VirtualScreen screen = new VirtualScreen(folder, 640, 480)) {
      Process session = screen.session(study, "s1", monitor);
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      for (int trial = 0; trial < 2; trial++) {
        subject.startClip();
        subject.waveUntilEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
  }

  /**
   * How many frames are uneven depends on how busy the computer is, so a benchmark counts those.
   */
  @Test
  void everyFrameIsShownInItsTurnAndMissedRefreshesAreFlagged() throws Exception {
    Path study = study();
    VirtualMonitor monitor = new VirtualMonitor(folder, 59.94, VirtualMonitor.Swaps.BLOCK, 61);

    rateBothClips(study, monitor);

    assertThat(monitor.showings(FRAMES, 2))
        .hasSize(2)
        .allSatisfy(
            showing -> {
              assertThat(showing.inOrder()).isTrue();
              assertThat(Arrays.stream(showing.lasted()).min().orElseThrow())
                  .as("no frame is cut short")
                  .isEqualTo(2);
              assertThat(showing.unevenFrames(2)).hasSizeGreaterThan(2);
            });
    Status.SessionStatus session = new Status(study).run().sessions().get(0);
    assertThat(session.timing().flaggedTrials()).isEqualTo(2);
    assertThat(session.sittings().get(1).refreshHz()).isCloseTo(59.94, within(0.1));
  }

  @Test
  void aMonitorAtAnotherRateIsRefusedAndNamed() throws Exception {
    Path study = study();
    Map<Path, String> before = Fixtures.snapshot(study);

    assertThat(
            run(
                new VirtualMonitor(folder, 50, VirtualMonitor.Swaps.QUEUE),
                "run",
                study,
                "--subject",
                "s1"))
        .isEqualTo(2);

    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .containsPattern("measured at (49.9|50.0)\\d Hz")
        .contains("refresh_hz is 60");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @Test
  void withoutVerticalSyncTheClockPacesAndAllIsToldSo() throws Exception {
    Path study = study();

    rateBothClips(study, new VirtualMonitor(folder, 60, VirtualMonitor.Swaps.NONE));

    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains("warning: frames are paced by the clock", "vertical sync");
    assertThat(new Status(study).run().asText()).contains("clock (es2)", "not tied to the monitor");
  }

  @Test
  void doctorCountsTheRefreshesOfTenSecondsOfFrames() throws Exception {
    assertThat(
            run(new VirtualMonitor(folder, 50, VirtualMonitor.Swaps.QUEUE), "doctor", "--display"))
        .isZero();

    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .containsPattern("paced by the monitor at (49.9|50.0)\\d Hz")
        .containsPattern(
            "How long 250 frames of 640x480 .* lasted\\s+refreshes\\s+frames\\s+2\\s+\\d+");
  }
}
