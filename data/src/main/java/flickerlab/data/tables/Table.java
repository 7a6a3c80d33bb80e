package flickerlab.data.tables;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text cells under a header, from any format. The rows are not held, but read each time
 * that they are wanted.
 */
public final class Table {
  /**
   * The index of a column that every table is taken to have, which holds the name of each row's
   * file.
   */
  public static final int FILE_NAME = -2;

  /** What users call that column. */
  public static final String FILE_NAME_TITLE = "file-name";

  /** This many rows are enough to tell what a table's columns hold. */
  private static final int SAMPLE_ROWS = 2000;

  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern MAYBE_POINTED_THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final Path file;
  private final List<String> titles;
  private final List<String> header;
  private final Line.Source lines;
  private @Nullable List<Row> sample;

  Table(Path file, List<String> titles, Line.Source lines) {
    this.file = file;
    this.titles = titles;
    this.lines = lines;
    header = titles.stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * Makes a table of rows that are already parsed. Messages call each a {@code unit}, and count
   * them from {@code first}.
   */
  public static Table of(
      Path file, List<String> titles, String unit, long first, List<List<String>> rows) {
    Line.Origin origin = new Line.Origin(file, unit, ',', () -> false);
    return new Table(
        file,
        titles,
        visitor ->
            IntStream.range(0, rows.size())
                .allMatch(i -> visitor.test(new Line(origin, first + i, rows.get(i)))));
  }

  /**
   * Puts tables end to end, under all the titles that any of them has.
   *
   * @param names what each table's file is called in the column {@link #FILE_NAME}
   */
  public static Table joined(Path folder, List<Table> tables, List<String> names) {
    Map<String, String> titles = new LinkedHashMap<>();
    for (Table table : tables) {
      List<String> keys = table.keys();
      IntStream.range(0, keys.size())
          .forEach(i -> titles.putIfAbsent(keys.get(i), table.titles.get(i)));
    }
    return new Table(
        folder,
        List.copyOf(titles.values()),
        visitor ->
            IntStream.range(0, tables.size())
                .allMatch(
                    index -> {
                      Table table = tables.get(index);
                      List<Integer> places =
                          titles.keySet().stream().map(table.keys()::indexOf).toList();
                      return table.lines.visit(
                          line ->
                              visitor.test(
                                  new Line(
                                      line.origin().named(names.get(index)),
                                      line.number(),
                                      places.stream().map(table.new Row(line)::text).toList())));
                    }));
  }

  /** The titles in lower case, each with the number of times that it has come before. */
  private List<String> keys() {
    Map<String, Integer> seen = new HashMap<>();
    return header.stream().map(name -> name + " " + seen.merge(name, 1, Integer::sum)).toList();
  }

  public Table where(Predicate<Row> kept) {
    return new Table(
        file,
        titles,
        visitor -> lines.visit(line -> !kept.test(new Row(line)) || visitor.test(line)));
  }

  /** Rewrites one column, or adds it if the table has none of that title. */
  public Table with(String title, Function<Row, String> cell) {
    int found = header.indexOf(title.toLowerCase(Locale.ROOT));
    int column = found < 0 ? titles.size() : found;
    List<String> all =
        found < 0 ? Stream.concat(titles.stream(), Stream.of(title)).toList() : titles;
    return new Table(
        file,
        all,
        visitor ->
            lines.visit(
                line -> {
                  Row row = new Row(line);
                  return visitor.test(
                      new Line(
                          line.origin(),
                          line.number(),
                          IntStream.range(0, all.size())
                              .mapToObj(i -> i == column ? cell.apply(row) : row.text(i))
                              .toList()));
                }));
  }

  /** The file, or the folder of a table that was made from several. */
  public Path file() {
    return file;
  }

  /** The columns' names, as they are written. */
  public List<String> titles() {
    return titles;
  }

  /** The columns' names, in lower case. */
  public List<String> columns() {
    return header;
  }

  /**
   * Names a column in a message or an option: by its title, or by its number if it has no title.
   */
  public String label(int column) {
    if (column == FILE_NAME) {
      return FILE_NAME_TITLE;
    }
    return titles.get(column).isEmpty() ? "column " + (column + 1) : titles.get(column);
  }

  public List<String> labels() {
    return IntStream.range(0, titles.size()).mapToObj(this::label).toList();
  }

  /**
   * Returns the index of the column with the earliest of {@code names} that the table has, ignoring
   * case. The table is refused if two columns have that name.
   */
  public OptionalInt column(List<String> names) {
    List<String> lower =
        names.stream()
            .map(name -> name.strip().toLowerCase(Locale.ROOT))
            .filter(header::contains)
            .limit(1)
            .toList();
    requireSingle(lower);
    return lower.stream().mapToInt(header::indexOf).findFirst();
  }

  /** The column that the user has named by its {@link #label}. */
  public int named(String label) {
    return column(List.of(label))
        .orElseGet(
            () ->
                label.equals(FILE_NAME_TITLE)
                    ? FILE_NAME
                    : GivenLayout.find(List.of(label), labels(), file).get(0));
  }

  /** Refuses the table if any of these names is the title of more than one column. */
  public Table requireSingle(List<String> columns) {
    for (String column : columns) {
      DataException.require(
          Collections.frequency(header, column) < 2,
          file,
          "two columns are named '" + column + "'; rename one");
    }
    return this;
  }

  /** Passes on the rows one at a time, so that a long table is never held as cells. */
  public void forEach(Consumer<Row> action) {
    lines.visit(
        line -> {
          action.accept(new Row(line));
          return true;
        });
  }

  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    forEach(rows::add);
    return rows;
  }

  /** The first rows. */
  public List<Row> sample() {
    if (sample == null) {
      List<Row> rows = new ArrayList<>();
      lines.visit(line -> rows.add(new Row(line)) && rows.size() < SAMPLE_ROWS);
      sample = rows;
    }
    return sample;
  }

  /** One row below the header. */
  public final class Row {
    private final Line line;

    private Row(Line line) {
      this.line = line;
    }

    public long line() {
      return line.number();
    }

    /** The row's file and line, to begin a message with. */
    public String place() {
      return line.place();
    }

    public List<String> cells() {
      return line.cells();
    }

    /**
     * Returns the cells with a semicolon table's decimal commas turned into points, so that they
     * can be written to a comma-separated file.
     */
    public List<String> cellsWithPoints() {
      return cells().stream()
          .map(
              cell ->
                  line.origin().delimiter() == ';' && Cells.isNumber(cell)
                      ? Cells.plain(cell)
                      : cell)
          .toList();
    }

    public String text(String column) {
      return text(header.indexOf(column));
    }

    public String text(int column) {
      if (column == FILE_NAME) {
        return line.origin().name();
      }
      return column >= 0 && column < cells().size() ? cells().get(column) : "";
    }

    /** Returns the cell's number, or empty if the cell is blank or marked as missing. */
    public OptionalDouble number(String column) {
      return number(header.indexOf(column));
    }

    public OptionalDouble number(int column) {
      String cell = text(column);
      if (line.origin().delimiter() != ';'
          && cell.indexOf(',') >= 0
          && MAYBE_THOUSANDS.matcher(cell).matches()) {
        throw refusal(
            quoted(column) + " could be thousands or a decimal; write it without the comma");
      }
      if (line.origin().hasDecimalCommas().getAsBoolean()
          && MAYBE_POINTED_THOUSANDS.matcher(cell).matches()) {
        throw refusal(
            quoted(column)
                + " could be thousands, as the table has decimal commas; write it without the"
                + " point");
      }
      return parse(column);
    }

    /**
     * Reads a number from a program's export. Programs never group thousands, so a comma is always
     * the decimal mark and a cell such as 1,500 need not be refused.
     */
    public OptionalDouble ungroupedNumber(String column) {
      return parse(header.indexOf(column));
    }

    private OptionalDouble parse(int column) {
      String cell = text(column);
      if (Cells.isMissing(cell)) {
        return OptionalDouble.empty();
      }
      double value = Cells.numberOrNaN(cell);
      if (!isUsable(value)) {
        throw refusal(quoted(column) + " is not a number; correct it");
      }
      return OptionalDouble.of(value);
    }

    /** Whether the cell is neither a number nor marked as missing. */
    boolean isBad(int column) {
      return !Cells.isMissing(text(column)) && !isUsable(Cells.numberOrNaN(text(column)));
    }

    String quoted(int column) {
      String cell = text(column);
      return "'"
          + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell)
          + "' under "
          + label(column);
    }

    /** An error that names this row's line. */
    public DataException refusal(String problem) {
      return new DataException(place(), problem);
    }
  }

  private static boolean isUsable(double value) {
    return Math.abs(value) < 1e100;
  }
}
