package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Tag("window")
class DoctorTest {
  @TempDir Path folder;

  private ProcessBuilder doctor(String... javaOptions) {
    ProcessBuilder doctor =
        VirtualScreen.flickerlab(folder.resolve("log"), List.of(javaOptions), "doctor");
    doctor.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    return doctor;
  }

  @Test
  void aGoodComputerPassesAndItsMonitorIsNamed() throws Exception {
    try (VirtualScreen screen = new VirtualScreen(1280, 720)) {
      assertThat(screen.start(doctor("--add-modules=jdk.incubator.vector", "-Xmx3g")).waitFor())
          .isZero();
    }
    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains("monitor 1 is 1280x720")
        .doesNotContain("FAILED", "limited");
  }

  @Test
  void whatOnlyLimitsTheComputerGetsItsRemedyAndPasses() throws Exception {
    assertThat(doctor("-Dflickerlab.plain=true", "-Xmx500m").start().waitFor()).isZero();
    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains("For memory", "For vectors", "For display")
        .doesNotContain("FAILED");
  }

  @Test
  void anotherPlatformsLibrariesFail() throws Exception {
    assertThat(doctor("-Dorg.bytedeco.javacpp.platform=linux-ppc64le").start().waitFor()).isOne();
    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains("For video: Use the archive for this system", "libgtk2.0-0")
        .doesNotContain("For database", "\tat ");
  }
}
