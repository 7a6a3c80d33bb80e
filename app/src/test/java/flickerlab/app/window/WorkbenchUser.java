package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Works the workbench by mouse and keys, and learns from its log when each action has ended. */
final class WorkbenchUser {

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
    screen.await("a line that starts with '" + start + "'", 50, () -> readsUpTo(start));
    // The page is drawn a moment after it is logged.
    screen.pass(700);
    return lines().get(linesSeen - 1);
  }

  private boolean readsUpTo(String start) {
    for (List<String> lines = lines(); linesSeen < lines.size(); ) {
      String line = lines.get(linesSeen++);
      if (line.startsWith(start)) {
        return true;
      }
      assertThat(line).doesNotContain("That was not done", "a fault");
    }
    return false;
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
}
