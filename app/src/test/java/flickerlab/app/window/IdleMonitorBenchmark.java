package flickerlab.app.window;

import flickerlab.data.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Starts sessions through the launcher on a 60 Hz {@link VirtualMonitor}, in real time and with no
 * {@code --override}. It counts those that find the monitor, and then has one of them measure a
 * subject's lag.
 */
final class IdleMonitorBenchmark {
  private static final int SESSIONS = Integer.getInteger("sessions", 20);

  private IdleMonitorBenchmark() {}

  /** Takes a work folder and the launcher. It must be run from the {@code app} folder. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory(Path.of(arguments[0]), "idle");
    Path study =
        Lab.seated(folder, "stimuli.conditions = [{qp=44, hz=5}]", Lab.still(folder, 30), 30);
    Path log = folder.resolve("log");
    VirtualMonitor monitor = new VirtualMonitor(folder, 60, VirtualMonitor.Swaps.QUEUE, 0);
    int found = 0;
    for (int number = 1; number <= SESSIONS; number++) {
      try (VirtualScreen screen = new VirtualScreen(640, 480, ScreenTime.REAL)) {
        Process session =
            screen.start(
                monitor.connect(
                    new ProcessBuilder(arguments[1], "run", study.toString(), "--subject", "new")
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())));
        ScriptedSubject subject = new ScriptedSubject(screen, 1);
        // Looking seldom leaves the computer as idle as a lab's.
        screen.await("the form", 500, () -> !session.isAlive() || subject.seesPanelAt(0.5));
        if (!Files.readString(log).contains("paced by the monitor")) {
          System.out.println("Session " + number + ": " + Files.readString(log).strip());
          continue;
        }
        found++;
        if (number == SESSIONS) {
          subject.giveDetails();
          subject.takeLagTest();
          subject.awaitInstruction();
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d sessions found the monitor and passed the timing test%n",
        found,
        SESSIONS);
    try (Study opened = Study.open(study)) {
      opened.ratings().sessions().stream()
          .filter(session -> session.subject().name().equals("new"))
          .flatMapToDouble(session -> session.lagMillis().stream())
          .forEach(
              lag ->
                  System.out.printf(
                      Locale.ROOT,
                      "A lag of %.0f ms was measured as %.0f ms%n",
                      ScriptedSubject.LAG_MILLIS,
                      lag));
    }
  }
}
