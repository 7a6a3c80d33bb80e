package flickerlab.app.window;

import static flickerlab.app.window.ScriptedSubject.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Works the workbench by mouse and keys, and learns from its log when each action has ended. */
final class WorkbenchUser {
  private static final double PATIENCE_MILLIS = 180_000;

  private final VirtualScreen screen;
  private final Path log;
  private int linesSeen;

  WorkbenchUser(VirtualScreen screen, Path log) {
    this.screen = screen;
    this.log = log;
  }

  List<String> lines() {
    try {
      return Files.readAllLines(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Waits for a new line of the log that starts in some way, and returns it. A refusal that was not
   * awaited fails.
   */
  String awaitLine(String start) {
    for (double began = ScriptedSubject.now();
        ScriptedSubject.now() - began < PATIENCE_MILLIS;
        sleep(50)) {
      List<String> lines = lines();
      while (linesSeen < lines.size()) {
        String line = lines.get(linesSeen++);
        if (line.startsWith(start)) {
          // The page is drawn a moment after it is logged.
          sleep(700);
          return line;
        }
        assertThat(line).doesNotContain("That was not done", "a fault");
      }
    }
    throw new AssertionError("no line starts with '" + start + "' in " + lines());
  }

  /** Presses Alt with a letter, and waits for the outcome. */
  String press(String letter, String outcome) {
    screen.key("alt+" + letter);
    return awaitLine(outcome);
  }

  void fill(String letter, Object text) {
    screen.key("alt+" + letter);
    screen.send("type --delay 5 \"" + text + "\"");
  }

  void goTo(int page) {
    screen.key("ctrl+" + page);
    awaitLine("The ");
  }

  void drag(int fromX, int fromY, int toX, int toY) {
    screen.send(
        "mousemove "
            + fromX
            + " "
            + fromY
            + " sleep 0.2 mousedown 1 sleep 0.2 mousemove "
            + toX
            + " "
            + toY
            + " sleep 0.3 mouseup 1 sleep 0.2");
  }
}
