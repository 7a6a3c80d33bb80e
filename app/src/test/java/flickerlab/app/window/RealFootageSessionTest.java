package flickerlab.app.window;

import static flickerlab.app.window.ScriptedSubject.sleep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Report;
import flickerlab.app.Stimuli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@EnabledOnOs(OS.LINUX)
@Tag("window")
@Isolated("On a busy machine the session cannot lock on to the monitor, and takes the clock")
class RealFootageSessionTest {
  @TempDir Path folder;

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void aStudyOfRealFootageGoesFromInitToReport() throws Exception {
    Path study =
        Lab.study(folder, "[lag]\nmeasurements = 2\n[stimuli]\nconditions = [{ qp = 44, hz = 5 }]");
    new Add(study, Fixtures.data("footage/box.mp4"), "box")
        .target("the yellow box")
        .box("296,12,300,228")
        .frames(150)
        .run();
    new Add(study, Fixtures.data("footage/cup.mp4"), "cup")
        .target("the black cup")
        .box("306,122,110,262")
        .fps("30")
        .run();
    new Add(study, Fixtures.data("footage/highway.mp4"), "highway")
        .target("the silver car")
        .start(81)
        .frames(120)
        .box("186,214,56,54")
        .run();
    new Stimuli(study).run();
    try (VirtualScreen screen = new VirtualScreen(folder, 800, 480)) {
      Process session =
          screen.session(study, "s1", new VirtualMonitor(folder, 60, VirtualMonitor.Swaps.QUEUE));
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.giveDetails();
      subject.takeLagTest();
      for (int trial = 1; trial <= 6; trial++) {
        subject.awaitInstruction();

        subject.startClip();
        for (int step = 0; step < 14; step++) {
          screen.pointAt(240 + (int) (130 * Math.sin(0.1 * step * trial)));
          sleep(250);
        }
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
    assertThat(Lab.trials(study)).hasSize(6).noneMatch(trial -> trial.samples().isUntouched());

    // A busy machine shows frames late, and that is not what is tested here.
    Report.Result report = new Report(study).screening(false).rivals(List.of("psnr-region")).run();
    assertThat(report.simulated()).isFalse();
    assertThat(Path.of(report.report()))
        .content(UTF_8)
        .contains(
            "the black cup", "table 1", "s1", "frames were paced by the monitor", "es2 pipeline");
    Fixtures.keepForALook(Path.of(report.report()).getParent(), "real-footage-report");
  }
}
