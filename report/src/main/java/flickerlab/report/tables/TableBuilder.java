package flickerlab.report.tables;

import static java.util.Objects.requireNonNullElse;

import flickerlab.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;

/**
 * Makes a {@link ResultTable} column by column, each from a function of the rows. A function
 * returns null for an undefined value.
 */
public final class TableBuilder<R> {
  private final List<R> rows;
  private final List<ShownColumn> columns = new ArrayList<>();

  TableBuilder(List<R> rows) {
    ColumnTypes.load();
    this.rows = rows;
  }

  /** Adds a column of text, in which an empty cell is printed as nothing. */
  public TableBuilder<R> text(String heading, Function<R, @Nullable String> cell) {
    return text(heading, cell, "");
  }

  /** Adds a column of text, in which an empty cell is printed as undefined. */
  public TableBuilder<R> optionalText(String heading, Function<R, @Nullable String> cell) {
    return text(heading, cell, Numbers.UNDEFINED);
  }

  private TableBuilder<R> text(
      String heading, Function<R, @Nullable String> cell, String whenEmpty) {
    StringColumn texts = StringColumn.create(heading);
    rows.forEach(row -> texts.append(requireNonNullElse(cell.apply(row), "")));
    return add(new ShownColumn.Text(heading, texts, whenEmpty));
  }

  public TableBuilder<R> whole(String heading, Function<R, @Nullable Integer> cell) {
    IntColumn numbers = IntColumn.create(heading);
    rows.forEach(row -> numbers.append(cell.apply(row)));
    return add(new ShownColumn.Numeric(heading, numbers, value -> Long.toString((long) value)));
  }

  public TableBuilder<R> number(String heading, int decimals, Function<R, @Nullable Double> cell) {
    return number(heading, value -> Numbers.number(value, decimals), cell);
  }

  public TableBuilder<R> number(
      String heading, DoubleFunction<String> format, Function<R, @Nullable Double> cell) {
    return add(numeric(heading, format, cell));
  }

  /** Adds a column of percentages, from shares that run from 0 to 1. */
  public TableBuilder<R> percent(
      String heading, int decimals, Function<R, @Nullable Double> share) {
    return number(heading, decimals, row -> 100 * requireNonNullElse(share.apply(row), Double.NaN));
  }

  /** Adds a column of 95% intervals, from the two ends of each. */
  public TableBuilder<R> interval(int decimals, Function<R, @Nullable List<Double>> ends) {
    return span("95% interval", "95%", decimals, ends);
  }

  /** The same under a heading of its own, for a table with several kinds of interval. */
  public TableBuilder<R> interval(
      String heading, int decimals, Function<R, @Nullable List<Double>> ends) {
    return span(heading, heading, decimals, ends);
  }

  private TableBuilder<R> span(
      String heading, String stem, int decimals, Function<R, @Nullable List<Double>> ends) {
    DoubleFunction<String> format = value -> Numbers.number(value, decimals);
    return add(
        new ShownColumn.Span(
            heading,
            numeric(stem + " low", format, row -> end(ends.apply(row), 0)),
            numeric(stem + " high", format, row -> end(ends.apply(row), 1))));
  }

  private static @Nullable Double end(@Nullable List<Double> ends, int which) {
    return ends == null ? null : ends.get(which);
  }

  private ShownColumn.Numeric numeric(
      String heading, DoubleFunction<String> format, Function<R, @Nullable Double> cell) {
    DoubleColumn numbers = DoubleColumn.create(heading);
    rows.forEach(
        row -> numbers.append(requireNonNullElse(cell.apply(row), Double.NaN).doubleValue()));
    return new ShownColumn.Numeric(heading, numbers, format);
  }

  private TableBuilder<R> add(ShownColumn column) {
    columns.add(column);
    return this;
  }

  /** Finishes the table. The note says what a reader needs, such as which direction is better. */
  public ResultTable titled(String title, String note) {
    return new ResultTable(title, note, List.copyOf(columns), rows.size());
  }
}
