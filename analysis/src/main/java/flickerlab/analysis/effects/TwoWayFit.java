package flickerlab.analysis.effects;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The least-squares fit of {@code value = row's mean + column's effect} to a table that may have
 * gaps. The columns' effects add up to zero, so a row's mean is the one that it would have over all
 * columns. Without gaps it is the plain mean.
 *
 * <p>Rows and columns are fitted in turn until nothing changes. That needs no matrix, and so suits
 * a crowd of thousands who each saw a few sources.
 */
final class TwoWayFit {
  private static final int MOST_SWEEPS = 2000;
  private static final double SETTLED = 1e-12;

  /** One filled cell of the table. */
  record Cell(String row, String column, double value) {}

  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final int[] rowOf;
  private final int[] columnOf;
  private final double[] values;
  private double[] rowMeans;
  private double[] columnEffects;

  /** There must be at least one cell. */
  TwoWayFit(List<Cell> cells) {
    rowOf = numbered(cells, Cell::row, rows);
    columnOf = numbered(cells, Cell::column, columns);
    values = cells.stream().mapToDouble(Cell::value).toArray();
    double tolerance = SETTLED * Arrays.stream(values).map(Math::abs).max().orElseThrow();
    rowMeans = new double[rows.size()];
    columnEffects = new double[columns.size()];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double[] before = rowMeans;
      columnEffects = meansBy(columnOf, columns.size(), rowMeans, rowOf);
      double centre = StatUtils.mean(columnEffects);
      Arrays.setAll(columnEffects, column -> columnEffects[column] - centre);
      rowMeans = meansBy(rowOf, rows.size(), columnEffects, columnOf);
      if (MathArrays.distanceInf(before, rowMeans) <= tolerance) {
        break;
      }
    }
  }

  private static int[] numbered(
      List<Cell> cells, Function<Cell, String> nameOf, Map<String, Integer> numbers) {
    return cells.stream()
        .mapToInt(cell -> numbers.computeIfAbsent(nameOf.apply(cell), name -> numbers.size()))
        .toArray();
  }

  /** Each group's mean value, after the other factor's part is taken out of every cell. */
  private double[] meansBy(int[] groupOf, int groups, double[] other, int[] otherOf) {
    double[] sums = new double[groups];
    int[] counts = new int[groups];
    for (int cell = 0; cell < values.length; cell++) {
      sums[groupOf[cell]] += values[cell] - other[otherOf[cell]];
      counts[groupOf[cell]]++;
    }
    Arrays.setAll(sums, group -> sums[group] / counts[group]);
    return sums;
  }

  Collection<String> rows() {
    return rows.keySet();
  }

  double rowMean(String row) {
    return rowMeans[requireNonNull(rows.get(row))];
  }

  double[] rowMeans() {
    return rowMeans;
  }

  double columnEffect(String column) {
    return columnEffects[requireNonNull(columns.get(column))];
  }

  double[] columnEffects() {
    return columnEffects;
  }

  int residualDegrees() {
    return values.length - rows.size() - columns.size() + 1;
  }

  /** The residual mean square, or 0 where no degree of freedom is left for it. */
  double residualMeanSquare() {
    double squares = 0;
    for (int cell = 0; cell < values.length; cell++) {
      squares += Math.pow(values[cell] - rowMeans[rowOf[cell]] - columnEffects[columnOf[cell]], 2);
    }
    return residualDegrees() > 0 ? squares / residualDegrees() : 0;
  }
}
