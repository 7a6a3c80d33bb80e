package flickerlab.app.window;

import flickerlab.app.cli.Main;
import javafx.application.Platform;

/**
 * Runs a command whose window has no clock, with a {@link WindowLink} that tells the test when the
 * window has handled its input and been drawn.
 */
final class LinkedMain {
  private LinkedMain() {}

  public static void main(String[] arguments) {
    Thread linker = new Thread(LinkedMain::linkOnceJavaFxRuns);
    linker.setDaemon(true);
    linker.start();
    Main.main(arguments);
  }

  private static void linkOnceJavaFxRuns() {
    while (true) {
      try {
        Platform.runLater(() -> new WindowLink(new TickingTimeline(false)).start());
        return;
      } catch (IllegalStateException notYetStarted) {
        ScreenTime.REAL.pass(20);
      }
    }
  }
}
