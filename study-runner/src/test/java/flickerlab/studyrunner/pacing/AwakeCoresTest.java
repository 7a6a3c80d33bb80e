package flickerlab.studyrunner.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class AwakeCoresTest {
  /** This is SCHED_IDLE, which proc(5) puts in the 41st field of a process's status. */
  private static final String IDLE_CLASS = "5";

  @Test
  void theLoopsRunInTheIdleClassUntilTheyAreClosed() throws IOException, InterruptedException {
    List<Process> loops;
    try (AwakeCores cores = AwakeCores.keep(true)) {
      loops = cores.loops();
      assertThat(loops).isNotEmpty();
      for (Process loop : loops) {
        Path status = Path.of("/proc", Long.toString(loop.pid()), "stat");
        while (!Files.readString(status).contains("(sh)")) {
          Thread.sleep(10);
        }
        assertThat(Files.readString(status).split(" ", -1)[40]).isEqualTo(IDLE_CLASS);
      }
    }
    for (Process loop : loops) {
      assertThat(loop.waitFor()).as("it was ended by a signal").isGreaterThan(128);
    }
  }

  @Test
  void noneRunUnlessTheyAreWanted() {
    try (AwakeCores cores = AwakeCores.keep(false)) {
      assertThat(cores.loops()).isEmpty();
    }
  }
}
