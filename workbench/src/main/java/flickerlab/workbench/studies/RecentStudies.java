package flickerlab.workbench.studies;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The studies that this user has opened, in a file of one path a line. Losing the file does no
 * harm.
 */
public record RecentStudies(Path file) {
  private static final int MOST = 6;

  public static RecentStudies ofThisUser() {
    return new RecentStudies(
        Path.of(System.getProperty("user.home"), ".flickerlab", "recent-studies.txt"));
  }

  /** Those that are still there, with the latest first. */
  public List<Path> list() {
    try {
      return Files.readAllLines(file).stream()
          .map(Path::of)
          .filter(folder -> Files.exists(folder.resolve(Study.PROTOCOL)))
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  public void add(Path study) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(
          file,
          Stream.concat(Stream.of(study), list().stream())
              .distinct()
              .limit(MOST)
              .map(Path::toString)
              .toList());
    } catch (IOException e) {
      // A locked-down computer may have no home folder to write to, and then has no such list.
    }
  }
}
