package flickerlab.data.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder for work in progress. Files are moved out of it only when they are complete, so a
 * step that fails leaves nothing behind.
 */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = ".partial-";

  private final Path folder;
  private final PatientRename renaming;
  private final Map<String, String> checksums = new ConcurrentHashMap<>();
  private boolean holdsFinishedWork;

  /** Makes the scratch folder inside {@code parent}, on the same disk as its results. */
  public Scratch(Path parent) {
    this(parent, PatientRename.ON_THIS_SYSTEM);
  }

  Scratch(Path parent, PatientRename renaming) {
    this.renaming = renaming;
    try {
      folder = Files.createDirectory(parent.resolve(PREFIX + UUID.randomUUID()));
    } catch (IOException e) {
      throw new DataException(
          parent, "cannot be written to; check its permissions and the free space");
    }
  }

  /**
   * Makes a scratch folder in a folder of the user's choice, which is made first if it is missing.
   * Nothing else would ever tidy that folder, so what was abandoned there is deleted.
   */
  public static Scratch making(Path parent) {
    try {
      Files.createDirectories(parent);
    } catch (IOException e) {
      throw new DataException(
          parent, "cannot be made as a folder; check the path and its permissions");
    }
    try {
      deleteAbandoned(parent);
    } catch (UncheckedIOException e) {
      // On a shared drive they may be another user's, and are no reason to stop.
    }
    return new Scratch(parent);
  }

  /** Where to write the file that will be published under the same relative path. */
  public Path file(String path) {
    Path file = folder.resolve(path);
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  public void write(String path, String text) {
    try {
      Files.writeString(file(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void copy(Path from, String path) {
    try {
      Files.copy(from, file(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A read-only original must not make the study's copy read-only.
    file(path).toFile().setWritable(true);
  }

  /** Moves a finished file or folder into place, replacing what was there. */
  public Path publish(String path) {
    Path from = folder.resolve(path);
    Path to = folder.resolveSibling(path);
    try {
      Files.createDirectories(requireNonNull(to.getParent()));
      if (Files.isDirectory(from)) {
        replaceFolder(from, to);
        return to;
      }
      if (!checksums.containsKey(path)) {
        // The database is about to name this file, so it must be on the disk first.
        force(from);
      }
      renaming.rename(from, to);
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The old folder is moved aside and not deleted. If Windows holds one of its files open, the move
   * fails and leaves it whole, where deleting would stop halfway. After a failure both folders are
   * kept.
   */
  private void replaceFolder(Path from, Path to) {
    Path aside = folder.resolve("replaced-" + UUID.randomUUID());
    try {
      if (Files.exists(to)) {
        renaming.rename(to, aside);
      }
      renaming.rename(from, to);
    } catch (IOException e) {
      holdsFinishedWork = true;
      throw new DataException(
          to,
          "cannot be put in place, as another program may hold it open; close that and try again."
              + " Until the next command, the finished work is in "
              + from
              + putBack(aside, to));
    }
  }

  /** Returns the words for where the old folder is, if it cannot go back. */
  private String putBack(Path aside, Path to) {
    try {
      if (Files.exists(aside)) {
        renaming.rename(aside, to);
      }
      return "";
    } catch (IOException e) {
      return ", and the earlier one in " + aside;
    }
  }

  /**
   * Puts a finished file on the disk and returns its checksum, which {@link #store} would otherwise
   * wait for. Any thread may do this. The file must not change afterwards.
   */
  public String seal(String path) {
    try {
      force(folder.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String checksum = Checksum.of(folder.resolve(path));
    checksums.put(path, checksum);
    return checksum;
  }

  private static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Publishes a file and returns it as the database records it. */
  public StoredFile store(String path) {
    Path published = publish(path);
    return new StoredFile(
        path, requireNonNullElseGet(checksums.get(path), () -> Checksum.of(published)));
  }

  /** Deletes a file, or a folder with all in it, if it exists. */
  public static void delete(Path path) {
    if (!Files.exists(path)) {
      return;
    }
    try (Stream<Path> tree = Files.walk(path)) {
      for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (!holdsFinishedWork) {
      delete(folder);
    }
  }

  /** Deletes the scratch folders that killed commands have left in {@code parent}. */
  public static void deleteLeftovers(Path parent) {
    deleteLeftovers(parent, scratch -> true);
  }

  private static void deleteLeftovers(Path parent, Predicate<Path> isDue) {
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path scratch : leftovers) {
        if (isDue.test(scratch)) {
          delete(scratch);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Deletes only those that are a day old. A newer one may belong to a report that is being made,
   * which takes no lock.
   */
  public static void deleteAbandoned(Path parent) {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    deleteLeftovers(parent, scratch -> isOurs(scratch) && scratch.toFile().lastModified() < dayAgo);
  }

  /** The UUID tells our folders from another program's, whose names may start in the same way. */
  private static boolean isOurs(Path scratch) {
    return String.valueOf(scratch.getFileName()).matches(Pattern.quote(PREFIX) + "[0-9a-f-]{36}");
  }
}
