package flickerlab.app;

import flickerlab.data.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What one column of a table mostly holds.
 *
 * @param medianSize of its numbers' absolute values; NaN without any
 */
record ColumnProfile(int index, int numbers, int texts, int distinct, double medianSize) {
  /** Enough to tell a column by. */
  private static final int SAMPLE_ROWS = 2000;

  static List<ColumnProfile> of(Table table) {
    List<List<String>> sample = new ArrayList<>();
    table.forEach(
        row -> {
          if (sample.size() < SAMPLE_ROWS) {
            sample.add(row.cells());
          }
        });
    return IntStream.range(0, table.titles().size())
        .mapToObj(
            index ->
                of(
                    index,
                    sample.stream()
                        .filter(cells -> index < cells.size())
                        .map(cells -> cells.get(index))
                        .filter(cell -> !Table.isMissing(cell))
                        .toList()))
        .toList();
  }

  private static ColumnProfile of(int index, List<String> cells) {
    double[] sizes =
        cells.stream()
            .filter(Table::isNumber)
            .mapToDouble(cell -> Math.abs(Table.toNumber(cell)))
            .toArray();
    return new ColumnProfile(
        index,
        sizes.length,
        cells.size() - sizes.length,
        Set.copyOf(cells).size(),
        StatUtils.percentile(sizes, 50));
  }

  /** A slip in a column of numbers does not make it text. */
  boolean isText() {
    return texts > numbers;
  }
}
