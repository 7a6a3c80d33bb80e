package flickerlab.app.window;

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

@EnabledOnOs(OS.LINUX)
@Tag("window")
class RealFootageSessionTest {
  @TempDir Path folder;

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  @Tag("thorough")
  void aStudyOfRealFootageGoesFromInitToReport() throws Exception {
    Path study = Lab.study(folder, Lab.SHORT_LAG_TEST + "stimuli.conditions = [{qp=44, hz=5}]");

    new Add(study, Fixtures.data("footage/cup.mp4"), "cup")
        .target("the black cup")
        .box("306,122,110,262")
        .fps("30")
        .frames(130)
        .run();
    new Add(study, Fixtures.data("footage/highway.mp4"), "highway")
        .target("the silver car")
        .start(81)
        .frames(120)
        .box("186,214,56,54")
        .run();
    new Stimuli(study).run();
    try (VirtualScreen screen = new VirtualScreen(800, 480)) {
      Process session = screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      subject.giveDetails();
      subject.takeLagTest();
      for (int trial = 1; trial <= 4; trial++) {
        subject.awaitInstruction();

        subject.startClip();
        for (int step = 0; step < 7; step++) {
          screen.pointAt(240 + (int) (130 * Math.sin(0.2 * step * trial)));
          screen.pass(450);
        }
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
    assertThat(Lab.trials(study)).hasSize(4).noneMatch(trial -> trial.samples().isUntouched());

    // The scripted subject pays no heed to the flicker, and would be screened out.
    Report.Result report = new Report(study).screening(false).rivals(List.of("psnr-region")).run();
    assertThat(report.simulated()).isFalse();
    assertThat(Path.of(report.report()))
        .content(UTF_8)
        .contains("the black cup", "table 1", "s1", "sw pipeline");
    Fixtures.keepForALook(Path.of(report.report()).getParent(), "real-footage-report");
  }
}
