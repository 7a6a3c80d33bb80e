package flickerlab.data.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder that the user chose for results, in which only our own earlier output is ever replaced.
 * A hidden file there lists the checksum of each file that was written, so one that has since been
 * edited counts as the user's.
 */
public final class OwnOutput implements AutoCloseable {
  private final Path folder;
  private final String markName;
  private final Predicate<String> isOursUnlisted;
  private final List<String> listed;
  private final Scratch scratch;

  /**
   * {@code isOursUnlisted} knows the files of release 1, which kept no list, and is asked only if
   * there is none.
   */
  public OwnOutput(Path folder, String markName, Predicate<String> isOursUnlisted) {
    this.folder = folder;
    this.markName = markName;
    this.isOursUnlisted = isOursUnlisted;
    Path mark = folder.resolve(markName);
    listed = Files.isRegularFile(mark) ? TextFile.read(mark).lines().toList() : List.of();
    scratch = Scratch.making(folder);
  }

  /** Where to write the file that will be published under this relative path. */
  public Path file(String name) {
    return scratch.file(name);
  }

  private static String entry(Path file, String name) {
    return Checksum.of(file) + "  " + name;
  }

  private boolean isOurs(String name) {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file)
        && (listed.isEmpty() ? isOursUnlisted.test(name) : listed.contains(entry(file, name)));
  }

  /** Refuses if any of these files exists and is not as we wrote it. */
  public void requireReplaceable(Collection<String> names) {
    for (String name : names) {
      DataException.require(
          !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) || isOurs(name),
          folder.resolve(name),
          "is not from an earlier export or page of flickerlab's, or has been changed since, and"
              + " would be replaced; choose another folder, or move that file");
      // A file of the user's may also stand where a folder of ours would go.
      Path parent = folder.resolve(name).resolveSibling("");
      DataException.require(
          !Files.exists(parent) || Files.isDirectory(parent),
          parent,
          "is a file, and would be replaced by a folder; choose another folder");
    }
  }

  /**
   * Moves the written files into place, or none of them if one may not be replaced, and deletes
   * those of {@code outdated} that are ours.
   */
  public void publish(List<String> names, List<String> outdated) {
    requireReplaceable(names);
    outdated.stream().filter(this::isOurs).forEach(name -> Scratch.delete(folder.resolve(name)));
    // The old files are listed with the new, so that the list is true even if this is cut short.
    Stream<String> kept =
        Stream.concat(listed.stream().map(line -> line.replaceFirst("^\\S*  ", "")), names.stream())
            .distinct()
            .filter(this::isOurs)
            .map(name -> entry(folder.resolve(name), name));
    scratch.write(
        markName,
        Stream.concat(kept, names.stream().map(name -> entry(scratch.file(name), name)))
            .distinct()
            .collect(Collectors.joining("\n", "", "\n")));
    scratch.publish(markName);
    names.forEach(scratch::publish);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
