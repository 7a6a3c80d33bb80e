package flickerlab.ingest.tables;

import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of text cells under a header, from any format. They are read from the file's text each time,
 * until a whole {@link Column} is asked for; from then on they are held.
 */
public final class Table {
  /**
   * The index of a column that every table is taken to have, which holds the name of each row's
   * file.
   */
  public static final int FILE_NAME = -2;

  /** What users call that column. */
  public static final String FILE_NAME_TITLE = "file-name";

  /** The index of another such column, which numbers each file's rows. */
  public static final int ROW_NUMBER = -3;

  public static final String ROW_NUMBER_TITLE = "row-number";

  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern MAYBE_POINTED_THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final Path file;
  private final List<String> titles;
  private final List<String> header;
  private Line.Source lines;
  private final Map<List<Integer>, Column> combined = new HashMap<>();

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
    if (column == ROW_NUMBER) {
      return ROW_NUMBER_TITLE;
    }
    return titles.get(column).isEmpty() ? byNumber(column) : titles.get(column);
  }

  /** The title that any column answers to, and the only one where a table has no header. */
  public static String byNumber(int column) {
    return "column " + (column + 1);
  }

  /** Names a column in an option, in a way that a shell and a list both leave whole. */
  public String spell(int column) {
    String label = label(column);
    if (label.equals(byNumber(column))
        && titles.get(column).equals(label)
        && !header.contains("" + (column + 1))) {
      return "" + (column + 1);
    }
    boolean isSafe =
        !label.matches("(?s).*([,=\"$`!\\\\\\n]|\\.\\.).*")
            && Collections.frequency(header, label.toLowerCase(Locale.ROOT)) < 2;
    return isSafe ? label : byNumber(column);
  }

  public List<String> spell(List<Integer> columns) {
    return columns.stream().map(this::spell).toList();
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

  /** The column that the user has named by its {@link #label} or as {@link #spell} does. */
  public int named(String name) {
    return lookUp(name)
        .orElseThrow(
            () ->
                new DataException(
                    file,
                    "has no column '"
                        + name
                        + "'; the names to choose from are "
                        + Names.some(labels(), 30)));
  }

  public boolean has(String name) {
    return lookUp(name).isPresent();
  }

  private OptionalInt lookUp(String name) {
    OptionalInt titled = column(List.of(name));
    if (titled.isPresent()) {
      return titled;
    }
    if (name.equals(FILE_NAME_TITLE) || name.equals(ROW_NUMBER_TITLE)) {
      return OptionalInt.of(name.equals(FILE_NAME_TITLE) ? FILE_NAME : ROW_NUMBER);
    }
    // A bare number counts only where there is no header, or the first row would be lost to one in
    // silence.
    return IntStream.range(0, titles.size())
        .filter(
            i ->
                name.strip().equalsIgnoreCase(byNumber(i))
                    || header.get(i).equals("column " + name.strip()))
        .findFirst();
  }

  /**
   * The columns that the user has listed. An entry may itself be a list, or a run {@code
   * FIRST..LAST}.
   */
  public List<Integer> named(List<String> names) {
    return names.stream()
        .flatMap(name -> has(name) ? Stream.of(name) : Stream.of(name.split(",", -1)))
        .flatMap(name -> Names.run(name, this::has, this::named).boxed())
        .distinct()
        .toList();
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

  public boolean isEmpty() {
    return lines.visit(line -> false);
  }

  private HeldLines held() {
    if (!(lines instanceof HeldLines)) {
      lines = new HeldLines(lines, labels());
    }
    return (HeldLines) lines;
  }

  /** The number of rows. */
  public int size() {
    return held().size();
  }

  public Row row(int index) {
    return new Row(held().line(index));
  }

  /** The cells of every column. */
  public List<Column> cells() {
    return held().columns();
  }

  public Column cells(int column) {
    return cells(List.of(column));
  }

  /** The names that some columns give together, which are their cells with underscores between. */
  public Column cells(List<Integer> columns) {
    if (columns.size() == 1 && columns.get(0) >= 0) {
      return cells().get(columns.get(0));
    }
    if (!combined.containsKey(columns)) {
      combined.put(columns, columns.size() == 1 ? implied(columns.get(0)) : together(columns));
    }
    return requireNonNull(combined.get(columns));
  }

  private Column implied(int column) {
    Column.Builder cells = new Column.Builder();
    Map<String, Integer> rowsSoFar = new HashMap<>();
    for (int row = 0; row < size(); row++) {
      String name = row(row).text(FILE_NAME);
      cells.add(column == FILE_NAME ? name : "row " + rowsSoFar.merge(name, 1, Integer::sum));
    }
    return cells.build(List.of(column), label(column));
  }

  private Column together(List<Integer> columns) {
    List<Column> parts = columns.stream().map(this::cells).toList();
    Grouping groups = parts.stream().map(Column::grouping).reduce(Grouping::and).orElseThrow();
    String[] names = new String[groups.size()];
    Column.Builder cells = new Column.Builder();
    for (int row = 0; row < size(); row++) {
      int at = row;
      if (names[groups.of(row)] == null) {
        List<String> texts = parts.stream().map(part -> part.text(at)).toList();
        names[groups.of(row)] =
            texts.stream().allMatch(String::isEmpty) ? "" : String.join("_", texts);
      }
      cells.add(names[groups.of(row)]);
    }
    Column whole =
        cells.build(columns, parts.stream().map(Column::label).collect(Collectors.joining(",")));
    DataException.require(
        whole.values().size() == groups.size(),
        file,
        "different cells under "
            + whole.label()
            + " run together into one name; take the underscores out of them");
    return whole;
  }

  /**
   * Puts any number of rows, under other titles, in the place of each row. They keep its file and
   * line.
   */
  public Table replacingRows(List<String> otherTitles, Function<Row, List<List<String>>> rows) {
    return new Table(
        file,
        otherTitles,
        visitor ->
            lines.visit(
                line ->
                    rows.apply(new Row(line)).stream()
                        .allMatch(
                            cells -> visitor.test(new Line(line.origin(), line.number(), cells)))));
  }

  /** Some of the rows, by their places. */
  public Table at(int[] rows) {
    return new Table(
        file,
        titles,
        visitor -> Arrays.stream(rows).allMatch(row -> visitor.test(held().line(row))));
  }

  /** Exchanges rows and columns, so that the first column becomes the header. */
  public Table transposed() {
    Line.Origin origin = row(0).line.origin();
    Line.Origin byColumns =
        new Line.Origin(
            file, origin.name(), "column", origin.delimiter(), origin.hasDecimalCommas());
    IntFunction<List<String>> across =
        column ->
            Stream.concat(
                    Stream.of(titles.get(column)),
                    IntStream.range(0, size()).mapToObj(cells(column)::text))
                .toList();
    return new Table(
        file,
        across.apply(0),
        visitor ->
            IntStream.range(1, titles.size())
                .allMatch(
                    column ->
                        visitor.test(new Line(byColumns, column + 1L, across.apply(column)))));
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
