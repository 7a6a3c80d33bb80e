package flickerlab.studyrunner.pacing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps two processor cores from going to sleep while frames must follow a monitor. A computer is
 * idle between refreshes, and a sleeping core, above all a virtual one, can take longer than a
 * refresh to wake. The monitor is then not found, or frames are late.
 *
 * <p>Each core is given an empty loop in Linux's idle class, which runs only when nothing else
 * wants to. The loops are processes, because a Java thread that was kept waiting would hold up the
 * garbage collector, and every other thread with it. Other systems have no such class, and get no
 * loops.
 */
public final class AwakeCores implements AutoCloseable {
  /** JavaFX draws with two threads. */
  private static final int CORES = 2;

  /** A loop ends by itself if this program is killed. */
  private static final List<String> LOOP =
      List.of("chrt", "--idle", "0", "sh", "-c", "while kill -0 $PPID; do :; done");

  private final List<Process> loops = new ArrayList<>();

  private AwakeCores() {}

  /** Starts the loops if they are wanted, and if this system can run them. */
  public static AwakeCores keep(boolean wanted) {
    AwakeCores cores = new AwakeCores();
    if (wanted && System.getProperty("os.name").equals("Linux")) {
      try {
        while (cores.loops.size() < Math.min(CORES, Runtime.getRuntime().availableProcessors())) {
          cores.loops.add(
              new ProcessBuilder(LOOP)
                  .redirectErrorStream(true)
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .start());
        }
      } catch (IOException noChrt) {
        // The session goes on without them, and its timing test judges the outcome.
      }
    }
    return cores;
  }

  List<Process> loops() {
    return loops;
  }

  @Override
  public void close() {
    loops.forEach(Process::destroy);
  }
}
