package flickerlab.report.tables;

import flickerlab.report.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A table of results. It holds Tablesaw's typed columns, from which its text, CSV, LaTeX and HTML
 * are all drawn.
 *
 * <p>The columns are put into a {@link Table} only on request, because the first use of that class
 * scans the class path for readers, which would delay every command that prints a table.
 */
public final class ResultTable {
  private final String title;
  private final String filedAs;
  private final String note;
  private final List<ShownColumn> columns;
  private final int rowCount;

  ResultTable(String title, String note, List<ShownColumn> columns, int rowCount) {
    this(title, title, note, columns, rowCount);
  }

  private ResultTable(
      String title, String filedAs, String note, List<ShownColumn> columns, int rowCount) {
    this.filedAs = filedAs;
    this.title = title;
    this.note = note;
    this.columns = columns;
    this.rowCount = rowCount;
  }

  /** Starts a table that has a row for each of {@code rows}. */
  public static <R> TableBuilder<R> of(List<R> rows) {
    return new TableBuilder<>(rows);
  }

  public String title() {
    return title;
  }

  public String note() {
    return note;
  }

  public boolean isEmpty() {
    return rowCount == 0;
  }

  /** What the table's files are called, without an extension. */
  public String fileName() {
    return filedAs
        .toLowerCase(Locale.ROOT)
        .replace("(simulated)", "")
        .replaceAll("[^a-z0-9]+", " ")
        .strip()
        .replace(' ', '-');
  }

  /** The same table, whose files are named after other words than its title. */
  public ResultTable filedAs(String words) {
    return new ResultTable(title, words, note, columns, rowCount);
  }

  public List<String> header() {
    return columns.stream().map(ShownColumn::heading).toList();
  }

  /** Each row's cells, as they are printed. */
  public List<List<String>> rows() {
    return IntStream.range(0, rowCount)
        .mapToObj(row -> columns.stream().map(column -> column.shown(row)).toList())
        .toList();
  }

  /** Whether a column lines up on the right. The first one names the rows, and never does. */
  public boolean isNumeric(int column) {
    return column > 0 && !(columns.get(column) instanceof ShownColumn.Text);
  }

  /** The same table without the columns in which every value is undefined. */
  public ResultTable withoutEmptyColumns() {
    return new ResultTable(
        title,
        filedAs,
        note,
        columns.stream()
            .filter(
                column ->
                    IntStream.range(0, rowCount)
                        .anyMatch(row -> !column.shown(row).equals(Numbers.UNDEFINED)))
            .toList(),
        rowCount);
  }

  /** The header of a CSV file, in which each end of an interval has a column. */
  public List<String> csvHeader() {
    return values().map(Column::name).toList();
  }

  /**
   * Returns the rows of a CSV file, rounded as they are printed. Numbers are not given as strings,
   * so that the CSV writer can tell them from text.
   */
  public List<List<@Nullable Object>> csvRows() {
    return IntStream.range(0, rowCount)
        .mapToObj(row -> columns.stream().flatMap(column -> column.cells(row).stream()).toList())
        .toList();
  }

  private Stream<Column<?>> values() {
    return columns.stream().flatMap(column -> column.values().stream());
  }

  /** A copy of the unrounded values, under the table's title. */
  public Table asTypedTable() {
    Table table = Table.create(title);
    values()
        .forEach(column -> table.addColumns(column.copy().setName(freeName(table, column.name()))));
    return table;
  }

  /**
   * Returns a column name that the table does not have yet. Headings can be names that users chose,
   * and Tablesaw refuses two that differ only in case.
   */
  private static String freeName(Table table, String wanted) {
    String name = wanted;
    for (int copy = 2; table.containsColumn(name); copy++) {
      name = wanted + " (" + copy + ")";
    }
    return name;
  }

  public static List<Table> asTypedTables(List<ResultTable> tables) {
    return tables.stream().map(ResultTable::asTypedTable).toList();
  }

  /** The table in aligned columns. */
  public String asText() {
    return PlainText.table(this);
  }

  /** Several tables, with an empty line between them. */
  public static String asText(List<ResultTable> tables) {
    return tables.stream().map(PlainText::table).collect(Collectors.joining("\n"));
  }
}
