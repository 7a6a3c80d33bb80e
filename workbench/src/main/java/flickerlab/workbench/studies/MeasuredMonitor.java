package flickerlab.workbench.studies;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Which of this computer's monitors the screen's width was last entered for. It is kept with the
 * user, and not with a study, since another computer numbers its monitors otherwise.
 */
public record MeasuredMonitor(Path file) {
  public static MeasuredMonitor ofThisUser() {
    return new MeasuredMonitor(RecentStudies.ofThisUser().file().resolveSibling("monitor.txt"));
  }

  /** Its number, from 1. */
  public int number() {
    try {
      return Integer.parseInt(Files.readString(file).strip());
    } catch (IOException | NumberFormatException e) {
      return 1;
    }
  }

  public void set(int number) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(file, number + "\n");
    } catch (IOException e) {
      // The Subjects page then offers monitor 1, and warns of any other.
    }
  }
}
