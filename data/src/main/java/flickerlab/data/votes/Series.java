package flickerlab.data.votes;

import flickerlab.data.tables.Cells;
import flickerlab.data.tables.Table;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One row or one column of a wide table.
 *
 * @param index its place among the table's rows or columns
 * @param values its numbers, with NaN for a cell that has none
 */
public record Series(int index, String name, double[] values) {
  /** Reads some columns of a table's first rows. A code for "not rated" becomes NaN. */
  public static List<Series> ofColumns(Table table, List<Integer> columns, OptionalDouble missing) {
    return columns.stream()
        .map(
            column ->
                new Series(
                    column,
                    table.label(column),
                    table.sample().stream()
                        .mapToDouble(row -> Cells.numberOrNaN(row.text(column)))
                        .map(value -> value == missing.orElse(Double.NaN) ? Double.NaN : value)
                        .toArray()))
        .toList();
  }

  /** The series that run across these, one for each name. */
  static List<Series> across(List<Series> series, List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                new Series(
                    i, names.get(i), series.stream().mapToDouble(each -> each.values[i]).toArray()))
        .toList();
  }

  /** The values at one position of several series, without the missing ones. */
  static double[] at(List<Series> series, int position) {
    double[] found = new double[series.size()];
    int count = 0;
    for (Series each : series) {
      if (Double.isFinite(each.values[position])) {
        found[count++] = each.values[position];
      }
    }
    return Arrays.copyOf(found, count);
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(Double::isFinite);
  }

  double mean() {
    return present().average().orElse(Double.NaN);
  }

  /**
   * Whether most of its values are finer than the halves that people give on a scale of categories.
   */
  boolean isFineGrained() {
    return 2 * present().filter(value -> 2 * value != Math.rint(2 * value)).count()
        >= Math.max(1, present().count());
  }

  boolean isWhole() {
    return present().allMatch(value -> value == Math.rint(value));
  }

  /** Whether it rises by one at every step, as a row's number does. */
  boolean counts() {
    return IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
  }

  /**
   * The length of the cycle of distinct values that it repeats, or of the equal blocks in which it
   * steps up, as the factors of a design do. It is empty if there is neither.
   */
  OptionalInt period() {
    int length = values.length;
    long levels = present().distinct().count();
    return IntStream.rangeClosed(2, length / 2)
        .filter(
            period ->
                (period == levels
                        && IntStream.range(period, length)
                            .allMatch(i -> values[i] == values[i - period]))
                    || IntStream.range(1, length)
                        .allMatch(
                            i ->
                                i % period == 0
                                    ? values[i] > values[i - 1]
                                    : values[i] == values[i - 1]))
        .findFirst();
  }

  /** Whether it rises by the same amount at every step, as a time does, allowing for rounding. */
  boolean risesEvenly() {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    return step > 0
        && IntStream.range(1, values.length)
            .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= 0.03 * step);
  }
}
