package flickerlab.data.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A summary of what one column holds, taken from the table's first rows.
 *
 * @param medianSize the median of its numbers' absolute values, or NaN if it has no number
 */
public record ColumnProfile(int index, int numbers, int texts, int distinct, double medianSize) {

  public static List<ColumnProfile> of(Table table) {
    return IntStream.range(0, table.titles().size())
        .mapToObj(
            index ->
                of(
                    index,
                    table.sample().stream()
                        .map(row -> row.text(index))
                        .filter(cell -> !Cells.isMissing(cell))
                        .toList()))
        .toList();
  }

  private static ColumnProfile of(int index, List<String> cells) {
    double[] sizes =
        cells.stream()
            .filter(Cells::isNumber)
            .mapToDouble(cell -> Math.abs(Cells.toNumber(cell)))
            .toArray();
    return new ColumnProfile(
        index,
        sizes.length,
        cells.size() - sizes.length,
        Set.copyOf(cells).size(),
        median(Arrays.stream(sizes)));
  }

  /**
   * Returns the median of the finite values, or NaN if there are none. Of two middle values it
   * takes the lower.
   */
  public static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }

  /**
   * Whether most cells are text. A majority is needed so that a typing slip does not turn a column
   * of numbers into text.
   */
  public boolean isText() {
    return texts > numbers;
  }

  /** Whether it has numbers, and is not mostly text. */
  public boolean isNumeric() {
    return numbers > 0 && !isText();
  }
}
