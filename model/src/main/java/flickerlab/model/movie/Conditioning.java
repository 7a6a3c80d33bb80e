package flickerlab.model.movie;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decides for a batch of symmetric 6×6 matrices whether each has a condition number under 100,
 * without finding eigenvalues. {@code A − tI} is positive definite exactly when t is under A's
 * least eigenvalue, so A passes if that holds for t of a hundredth of its largest. Cheap bounds on
 * the largest are tried first, and bisection settles the matrices that they leave open.
 *
 * <p>A batch is stored as a lower triangle of arrays: entry [i][j], for j ≤ i, holds that entry of
 * every matrix.
 */
final class Conditioning {
  static final int ORDER = 6;

  private static final float LIMIT = 100;

  /**
   * These narrow the bounds to about a part in a thousand. Most matrices are settled by the first
   * few.
   */
  private static final int BISECTIONS = 9;

  private static final int BISECTIONS_AT_ONCE = 3;

  /** The batch of matrices {@code sign × A + share × shift × I}, each with its own shift. */
  private record Shifted(float[][][] matrix, float sign, float[] shift, float share) {
    /** This is positive definite where the least eigenvalue is over {@code bound / LIMIT}. */
    static Shifted leastAboveShareOf(float[][][] matrix, float[] bound) {
      return new Shifted(matrix, 1, bound, -1 / LIMIT);
    }

    /** This is positive definite where the largest eigenvalue is under {@code bound}. */
    static Shifted largestBelow(float[][][] matrix, float[] bound) {
      return new Shifted(matrix, -1, bound, 1);
    }
  }

  private final float[][][] work;
  private final float[][][] undecided;
  private final float[] factor;
  private final float[] low;
  private final float[] high;
  private final float[] middle;
  private final float[] above;
  private final float[] below;
  private final int[] places;
  private final int[] kept;

  Conditioning(int capacity) {
    work = triangle(ORDER, capacity);
    undecided = triangle(ORDER, capacity);
    factor = new float[capacity];
    low = new float[capacity];
    high = new float[capacity];
    middle = new float[capacity];
    above = new float[capacity];
    below = new float[capacity];
    places = new int[capacity];
    kept = new int[capacity];
  }

  static float[][][] triangle(int order, int capacity) {
    return IntStream.range(0, order)
        .mapToObj(row -> new float[row + 1][capacity])
        .toArray(float[][][]::new);
  }

  /**
   * Eliminates the first {@code columns} of each matrix in place, by Gauss's method, which leaves
   * the pivots on the diagonal.
   */
  static void eliminate(float[][][] matrix, int columns, float[] factor, int n) {
    for (int pivot = 0; pivot < columns; pivot++) {
      for (int row = pivot + 1; row < matrix.length; row++) {
        Loops.divide(factor, matrix[row][pivot], matrix[pivot][pivot], n);
        for (int column = pivot + 1; column <= row; column++) {
          Loops.subtractProduct(matrix[row][column], factor, matrix[column][pivot], n);
        }
      }
    }
  }

  /** Clears {@code wanted[i]} for each of the n matrices that is badly conditioned. */
  void keepWellConditioned(float[][][] matrix, boolean[] wanted, int n) {
    int open = 0;
    for (int i = 0; i < n; i++) {
      if (wanted[i]) {
        places[open] = i;
        kept[open++] = i;
      }
    }
    gather(matrix, open);
    boundLargestEigenvalue(undecided, open);
    open = settle(wanted, open);
    for (int round = 0; round < BISECTIONS; round += BISECTIONS_AT_ONCE) {
      bisect(open);
      open = settle(wanted, open);
    }
    for (int i = 0; i < open; i++) {
      wanted[places[i]] = false;
    }
  }

  /**
   * Decides those of the {@link #undecided} matrices that the bounds suffice for, and returns how
   * many are left.
   */
  private int settle(boolean[] wanted, int n) {
    leastPivot(Shifted.leastAboveShareOf(undecided, low), below, n);
    leastPivot(Shifted.leastAboveShareOf(undecided, high), above, n);
    int count = 0;
    for (int i = 0; i < n; i++) {
      wanted[places[i]] = below[i] > 0;
      if (below[i] > 0 && !(above[i] > 0)) {
        low[count] = low[i];
        high[count] = high[i];
        places[count] = places[i];
        kept[count++] = i;
      }
    }
    gather(undecided, count);
    return count;
  }

  /** Moves the {@link #kept} matrices to the start of {@link #undecided}. */
  private void gather(float[][][] matrix, int count) {
    for (int row = 0; row < ORDER; row++) {
      for (int column = 0; column <= row; column++) {
        gather(matrix[row][column], undecided[row][column], count);
      }
    }
  }

  private void gather(float[] from, float[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] = from[kept[i]];
    }
  }

  /**
   * Sets {@link #low} and {@link #high} to bounds on the largest eigenvalue, which is at least the
   * largest diagonal entry and at most the Frobenius norm.
   */
  private void boundLargestEigenvalue(float[][][] matrix, int n) {
    Arrays.fill(low, 0);
    Arrays.fill(high, 0);
    Arrays.fill(middle, 0);
    for (int row = 0; row < ORDER; row++) {
      Loops.keepGreatest(low, matrix[row][row], n);
      for (int column = 0; column <= row; column++) {
        Loops.addProduct(
            column == row ? high : middle, matrix[row][column], matrix[row][column], n);
      }
    }
    for (int i = 0; i < n; i++) {
      high[i] = (float) Math.sqrt(high[i] + 2 * middle[i]);
    }
  }

  /** Narrows the bounds on the largest eigenvalue. */
  private void bisect(int n) {
    for (int round = 0; round < BISECTIONS_AT_ONCE; round++) {
      Loops.scale(middle, low, 0.5f, n);
      Loops.addScaled(middle, high, 0.5f, n);
      leastPivot(Shifted.largestBelow(undecided, middle), above, n);
      for (int i = 0; i < n; i++) {
        (above[i] > 0 ? high : low)[i] = middle[i];
      }
    }
  }

  /**
   * Sets {@code least} to a value that is positive exactly where the shifted matrix is positive
   * definite: its least pivot, capped at 1.
   */
  private void leastPivot(Shifted shifted, float[] least, int n) {
    for (int row = 0; row < ORDER; row++) {
      for (int column = 0; column <= row; column++) {
        Loops.scale(work[row][column], shifted.matrix[row][column], shifted.sign, n);
      }
      Loops.addScaled(work[row][row], shifted.shift, shifted.share, n);
    }
    eliminate(work, ORDER - 1, factor, n);
    Arrays.fill(least, 1);
    for (int row = 0; row < ORDER; row++) {
      Loops.keepLeast(least, work[row][row], n);
    }
  }
}
