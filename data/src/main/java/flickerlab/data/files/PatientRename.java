package flickerlab.data.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames a file or a folder in one step. On Windows a virus scanner holds new files open for a
 * while, and until it lets go they cannot be renamed, so there it is tried again for a minute.
 */
record PatientRename(Attempt attempt, int retries, Runnable pause) {
  private static final Duration PAUSE = Duration.ofMillis(200);

  static final PatientRename ON_THIS_SYSTEM =
      new PatientRename(
          (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE),
          File.separatorChar == '\\' ? (int) Duration.ofMinutes(1).dividedBy(PAUSE) : 0,
          () -> LockSupport.parkNanos(PAUSE.toNanos()));

  /** One try at renaming. */
  interface Attempt {
    void rename(Path from, Path to) throws IOException;
  }

  void rename(Path from, Path to) throws IOException {
    for (int retry = 0; ; retry++) {
      try {
        attempt.rename(from, to);
        return;
      } catch (FileSystemException e) {
        // Java reports a sharing violation as the plain exception, and a held folder as a denial.
        boolean mayPass =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!mayPass || retry == retries) {
          throw e;
        }
        pause.run();
      }
    }
  }
}
