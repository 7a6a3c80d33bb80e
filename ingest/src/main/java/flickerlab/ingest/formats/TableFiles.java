package flickerlab.ingest.formats;

import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.HEADER;
import static flickerlab.ingest.options.LayoutOption.NO_HEADER;
import static flickerlab.ingest.options.LayoutOption.TRANSPOSE;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.VARIABLE;
import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads files and folders of ratings as one table, in which each row remembers its file. */
public final class TableFiles {
  private static final Pattern TABLE =
      Pattern.compile("(?is).*\\.(csv|tsv|txt|dat|xlsx?|ods|jsonl?|mat|py)");

  private final List<Path> paths;
  private final Expected expected;

  /** Advice is tried on the same files many times, and mostly in the same shape. */
  private final Map<GivenLayout, TableFile> byShape = new HashMap<>();

  public TableFiles(List<Path> paths, Expected expected) {
    this.paths = paths;
    this.expected = expected;
  }

  /**
   * Among several files, one that cannot be read is left out with a warning, unless the options are
   * strict.
   */
  public TableFile read(RatingOptions options, Consumer<String> warnings) {
    GivenLayout given = options.layout();
    return byShape.computeIfAbsent(
        given.only(HEADER, NO_HEADER, VARIABLE, TRANSPOSE, UNFOLD, FILE_PATTERN),
        shape -> Reshaping.apply(joined(options, warnings), given));
  }

  private TableFile joined(RatingOptions options, Consumer<String> warnings) {
    List<Path> files =
        paths.stream()
            .flatMap(path -> Files.isDirectory(path) ? tablesIn(path).stream() : Stream.of(path))
            .toList();
    if (files.size() == 1) {
      return TableFile.read(files.get(0), expected, options.layout(), warnings);
    }
    List<TableFile> read = new ArrayList<>();
    List<DataException> failures = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      DataException.require(Files.exists(file), file, "no such file; check the path");
      DataException.require(
          seen.add(file.toAbsolutePath().normalize()),
          file,
          "is given twice, and would count twice; give it once");
      try {
        read.add(TableFile.read(file, expected, options.layout(), warnings));
      } catch (DataException e) {
        failures.add(e);
      }
    }
    // Files without a header would otherwise seem to have other columns than each other.
    List<TableFile> headless =
        read.stream().filter(file -> file.mayLackHeader(options.layout())).toList();
    if (2 * headless.size() > read.size()) {
      throw headless.get(0).headerDoubt();
    }
    List<TableFile> alike = withUsualColumns(read, failures);
    if (!failures.isEmpty() && (options.strict() || alike.isEmpty())) {
      throw failures.get(0);
    }
    failures.forEach(failure -> warnings.accept("a file is left out: " + failure.getMessage()));
    List<Table> tables = alike.stream().map(TableFile::table).toList();
    Path folder =
        paths.size() == 1
            ? paths.get(0)
            : requireNonNullElse(files.get(0).getParent(), Path.of("."));
    return new TableFile(
        Table.joined(folder, tables, names(tables)),
        alike.get(0).format(),
        tables.size(),
        alike.stream().anyMatch(TableFile::isRagged));
  }

  /**
   * The files in a folder that may be tables. Hidden files and a spreadsheet's lock files are none.
   */
  public static List<Path> tablesIn(Path folder) {
    List<Path> files =
        filesIn(folder).stream().filter(file -> TABLE.matcher(file.toString()).matches()).toList();
    DataException.require(
        !files.isEmpty(),
        folder,
        "holds no table or log; give a file, or a folder with one for each subject or clip");
    return files;
  }

  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && !file.getFileName().toString().matches("(?s)(\\.|~\\$).*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new DataException(folder, "cannot be read; check its permissions");
    }
  }

  /**
   * Leaves out a table of another kind, such as a list of participants that lies among their files.
   */
  private static List<TableFile> withUsualColumns(
      List<TableFile> read, List<DataException> failures) {
    Map<String, Long> counts =
        read.stream()
            .flatMap(file -> file.table().columns().stream().distinct())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<String> usual =
        counts.keySet().stream()
            .filter(name -> 2 * counts.getOrDefault(name, 0L) > read.size())
            .toList();
    List<TableFile> alike = new ArrayList<>();
    for (TableFile file : read) {
      if (2 * usual.stream().filter(file.table().columns()::contains).count() >= usual.size()) {
        alike.add(file);
      } else {
        failures.add(
            new DataException(
                file.table().file(),
                "has other columns than most of the files; move it away, or give it the same"));
      }
    }
    return alike;
  }

  /**
   * Each file's name without its extension, with as many of its folders as set it apart from the
   * others.
   */
  private static List<String> names(List<Table> tables) {
    List<Path> files =
        tables.stream().map(table -> table.file().toAbsolutePath().normalize()).toList();
    for (int parts = 1;
        parts <= files.stream().mapToInt(Path::getNameCount).max().orElseThrow();
        parts++) {
      int kept = parts;
      List<String> names =
          files.stream()
              .map(
                  file ->
                      file.subpath(Math.max(0, file.getNameCount() - kept), file.getNameCount())
                          .toString()
                          .replace(File.separatorChar, '/')
                          .replaceFirst("\\.\\w+$", ""))
              .toList();
      if (Set.copyOf(names).size() == names.size()) {
        return names;
      }
    }
    Path twin =
        files.stream()
            .filter(
                file ->
                    files.stream()
                            .filter(other -> withoutExtension(other).equals(withoutExtension(file)))
                            .count()
                        > 1)
            .findFirst()
            .orElseThrow();
    throw new DataException(
        twin,
        "has the name of another file but for its extension, so one subject might count twice; list"
            + " the files of one kind");
  }

  private static String withoutExtension(Path file) {
    return file.toString().replaceFirst("\\.\\w+$", "");
  }

  /** The number of cells in the largest shape that has been read. */
  public long cells() {
    return byShape.values().stream()
        .mapToLong(file -> (long) file.table().size() * file.table().titles().size())
        .max()
        .orElse(0);
  }
}
