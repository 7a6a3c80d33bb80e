package flickerlab.ingest.scores;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.KEY;
import static flickerlab.ingest.options.LayoutOption.NO_HEADER;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.logs.MetricLog;
import flickerlab.ingest.logs.ScoreFiles;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.scores.ScorePart.Entry;
import flickerlab.ingest.tables.BadCells;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tables of scores, joined on a key into one column for each measure. Tables with the same header
 * are first put end to end, and so are each program's logs.
 */
public final class ScoreColumns {

  private final List<ScorePart> parts = new ArrayList<>();

  /**
   * Each row is one clip, and holds its entry in each part, or null where a part lacks the clip.
   */
  private final List<List<@Nullable Entry>> rows;

  /** Each joined column, with the tables' own columns that it takes its values from. */
  private final Map<Column, List<Column>> sources = new LinkedHashMap<>();

  private final OptionalDouble missing;

  private final Consumer<String> warnings;
  private final List<String> recognised = new ArrayList<>();

  /**
   * Reads and joins some files and folders, of which one has a column or a row named {@code
   * subjective}.
   */
  public static ScoreColumns read(
      List<Path> paths, String subjective, RatingOptions options, Consumer<String> warnings) {
    ScoreFiles files = ScoreFiles.at(paths, warnings);
    return Advice.readOrAsk(
        () -> new ScoreColumns(files, subjective, options, warnings),
        options,
        () -> files.tables().stream().mapToLong(path -> path.toFile().length()).sum(),
        other -> {
          ScoreColumns scores = new ScoreColumns(files, subjective, other, warning -> {});
          List<Column> numbers = scores.columns().stream().filter(Column::numeric).toList();
          if (numbers.size() < 2
              || numbers.stream().noneMatch(column -> column.isCalled(subjective))) {
            throw new DataException(
                "the tables lack '" + subjective + "', or another column of numbers");
          }
          long whole = scores.rows.stream().filter(row -> !row.contains(null)).count();
          return new Advice.Outcome(whole + " clips in every table", 1);
        });
  }

  private ScoreColumns(
      ScoreFiles files, String subjective, RatingOptions options, Consumer<String> warnings) {
    GivenLayout given = options.layout();
    missing = options.missing();
    this.warnings = warnings;
    Map<List<String>, List<Table>> byHeader = new LinkedHashMap<>();
    for (Path path : files.tables()) {
      TableFile file = ScoreTable.read(path, subjective, options, warnings);
      file.format().ifPresent(format -> recognised.add(path.getFileName() + " as " + format));
      // Without headers, nothing says that two tables hold the same measures.
      byHeader
          .computeIfAbsent(
              given.has(NO_HEADER) ? List.of(path.toString()) : file.table().columns(),
              header -> new ArrayList<>())
          .add(file.table());
    }
    given
        .list(WHERE)
        .forEach(
            condition -> {
              if (byHeader.values().stream()
                  .noneMatch(tables -> ScoreTable.appliesTo(tables.get(0), condition))) {
                throw new DataException("no table has the column of --where " + condition);
              }
            });
    List<List<Table>> shapes = List.copyOf(byHeader.values());
    if (!given.has(KEY, CLIP) && files.logs().isEmpty() && shapes.size() == 1) {
      parts.add(ScorePart.of(shapes.get(0), List.of()));
      warnOfRepeats(shapes.get(0), warnings);
    } else {
      List<Table> firsts = shapes.stream().map(tables -> tables.get(0)).toList();
      List<List<Integer>> columns =
          KeyColumns.of(
              firsts, given, files.logs().stream().map(MetricLog::clip).toList(), warnings);
      KeyColumns.requireSingleRows(firsts, columns, given);
      IntStream.range(0, shapes.size())
          .forEach(i -> parts.add(ScorePart.of(shapes.get(i), columns.get(i))));
    }
    files.logs().stream()
        .collect(Collectors.groupingBy(MetricLog::format, LinkedHashMap::new, Collectors.toList()))
        .forEach((format, logs) -> recognised.add(logs.size() + " of " + format + " logs"));
    // Whichever format libvmaf was asked for, its logs hold the same metrics of different clips.
    files.logs().stream()
        .collect(
            Collectors.groupingBy(
                log -> log.format().startsWith("libvmaf") ? "libvmaf" : log.format(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((tool, logs) -> parts.add(ScorePart.ofLogs(tool, logs)));
    rows = JoinedRows.of(parts, warnings);
    mergeColumns();
  }

  /** Says which formats were recognised, other than plain tables. */
  public List<String> recognised() {
    return recognised;
  }

  /**
   * Warns of identical rows. Tables that are not joined have no key, so nothing else would show
   * that a clip is there twice.
   */
  private static void warnOfRepeats(List<Table> tables, Consumer<String> warnings) {
    Set<List<String>> seen = new HashSet<>();
    List<String> repeats = new ArrayList<>();
    for (Table table : tables) {
      table.forEach(
          row -> {
            if (!seen.add(row.cells())) {
              repeats.add(row.place());
            }
          });
    }
    Names.warn(warnings, "rows that are duplicates of earlier ones, and count again", repeats);
  }

  /**
   * A column of the joined table.
   *
   * @param name the title, followed by the file's name where an earlier column has that title too
   * @param part the index of the first table that supplies the column
   * @param key the title in lower case
   */
  public record Column(String name, int part, String key, boolean numeric) {
    /** Without a header, a column also answers to its bare number. */
    public boolean isCalled(String wanted) {
      return name.equalsIgnoreCase(wanted.strip()) || name.equals("column " + wanted.strip());
    }
  }

  /**
   * Lists the joined columns. Columns of one name that agree wherever both have a value are one
   * column with all their values, and those that disagree are listed apart.
   */
  public List<Column> columns() {
    return List.copyOf(sources.keySet());
  }

  private void mergeColumns() {
    List<List<Column>> groups = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (String title : parts.get(i).titles()) {
        Column own = new Column(title, i, lower(title), parts.get(i).numeric().test(lower(title)));
        groups.stream()
            .filter(
                group ->
                    group.stream()
                        .allMatch(other -> other.key.equals(own.key) && agree(own, other)))
            .findFirst()
            .ifPresentOrElse(
                group -> group.add(own), () -> groups.add(new ArrayList<>(List.of(own))));
      }
    }
    Set<String> taken = new HashSet<>();
    for (List<Column> group : groups) {
      // Only a blank column can share a group with numeric ones, and it has nothing to add.
      boolean numeric = group.stream().anyMatch(Column::numeric);
      List<Column> members = group.stream().filter(own -> own.numeric == numeric).toList();
      Column first = members.get(0);
      String title = group.get(0).name;
      // Files in different folders may have one name, and then the part's number tells them apart.
      String name =
          Stream.of(title, title + " (" + parts.get(first.part).name() + ")")
              .filter(candidate -> !taken.contains(lower(candidate)))
              .findFirst()
              .orElse(title + " (table " + (first.part + 1) + ")");
      taken.add(lower(name));
      sources.put(new Column(name, first.part, first.key, numeric), members);
    }
  }

  /** Whether two tables' columns have the same value for every clip that has a value in both. */
  private boolean agree(Column one, Column other) {
    if (one.numeric != other.numeric) {
      Column text = one.numeric ? other : one;
      return rows.stream().allMatch(row -> Cells.isMissing(text(row, text)));
    }
    if (one.numeric) {
      // A missing number is NaN, for which the comparison is false.
      BadCells unreported = new BadCells();
      return rows.stream()
          .noneMatch(
              row -> Math.abs(number(row, one, unreported) - number(row, other, unreported)) > 0);
    }
    return rows.stream().allMatch(row -> textsAgree(row, one, other));
  }

  private static boolean textsAgree(List<@Nullable Entry> row, Column one, Column other) {
    String first = text(row, one);
    String second = text(row, other);
    // The join has matched the keys, though only one of them may have a folder or an extension.
    return Cells.isMissing(first)
        || Cells.isMissing(second)
        || first.equals(second)
        || (isKey(row, one) && isKey(row, other));
  }

  private static boolean isKey(List<@Nullable Entry> row, Column column) {
    Entry entry = row.get(column.part);
    return entry != null && entry.key().equals(text(row, column));
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the column's number for each clip, or NaN where no table gives one. Cells that are not
   * numbers are warned of.
   */
  public double[] numbers(Column column) {
    List<Column> members = sources.getOrDefault(column, List.of(column));
    BadCells bad = new BadCells();
    double[] numbers =
        rows.stream()
            .mapToDouble(
                row ->
                    members.stream()
                        .mapToDouble(own -> number(row, own, bad))
                        .filter(value -> !Double.isNaN(value))
                        .findFirst()
                        .orElse(Double.NaN))
            .toArray();
    bad.warn(warnings);
    return numbers;
  }

  /** Returns the column's text for each clip, which is empty where no table has the clip. */
  public List<String> texts(Column column) {
    List<Column> members = sources.getOrDefault(column, List.of(column));
    return rows.stream()
        .map(
            row ->
                members.stream()
                    .map(own -> text(row, own))
                    .filter(text -> !Cells.isMissing(text))
                    .findFirst()
                    .orElse(text(row, column)))
        .toList();
  }

  private double number(List<@Nullable Entry> row, Column column, BadCells bad) {
    Entry entry = row.get(column.part);
    double value = entry == null ? Double.NaN : entry.number().read(column.key, bad);
    return missing.isPresent() && value == missing.getAsDouble() ? Double.NaN : value;
  }

  private static String text(List<@Nullable Entry> row, Column column) {
    Entry entry = row.get(column.part);
    return entry == null ? "" : entry.text().apply(column.key);
  }
}
