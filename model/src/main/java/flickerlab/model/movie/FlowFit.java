package flickerlab.model.movie;

import static flickerlab.model.movie.Conditioning.ORDER;

import flickerlab.model.signal.Fir;
import java.util.Arrays;

/**
 * Estimates the optical flow on a tile by Fleet and Jepson's method. Each reliable filter response
 * gives a constraint {@code n · v = c} on the velocity v. For each scale, an affine flow is fitted
 * by least squares to the constraints in each 5×5 neighbourhood.
 *
 * <p>A fit is accepted if it has more than six constraints, is well conditioned, and leaves a
 * residual under half the norm of c. Each pixel takes its flow from the accepted scale with the
 * least relative residual, or has zero flow if there is none.
 */
final class FlowFit {
  static final int NO_SCALE = -1;

  private static final int RADIUS = 2;
  private static final int BLOCK = Convolutions.LONGEST_BLOCK;

  /** The systems are solved once this many have been gathered. */
  private static final int BATCH = 1024;

  /** The temporal term needs the flow this far past the tile. */
  private static final int MARGIN = 3;

  private static final float MAX_SQUARED_RESIDUAL = 0.25f;
  private static final float[][] MOMENTS = {{1, 1, 1, 1, 1}, {-2, -1, 0, 1, 2}, {4, 1, 0, 1, 4}};

  /**
   * The six unknowns of the affine flow. Each is given by its component (0 for down, 1 for across)
   * and the powers of the row and column offsets that multiply it. The flow at the centre comes
   * last, so that two steps of back-substitution find it.
   */
  private static final int[][] UNKNOWNS = {
    {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 0, 0}, {1, 0, 0}
  };

  final float[] down;
  final float[] across;

  /** The scale that each pixel's flow came from, or {@link #NO_SCALE}. */
  final int[] chosen;

  private final Tiling tiling;
  private final float[] leastResidual;
  private final float[][][] normal;
  private final float[][][] reduced;
  private final float[][][] columnMoments;
  private final float[] rowCounts;
  private final float[] constraints;

  /** The pixel of each system in the batch. */
  private final int[] pixels;

  private final float[] factor;
  private final boolean[] wanted;
  private final Conditioning conditioning;

  FlowFit(Tiling tiling) {
    this.tiling = tiling;
    down = new float[tiling.area()];
    across = new float[tiling.area()];
    leastResidual = new float[tiling.area()];
    chosen = new int[tiling.area()];
    int batch = BATCH + tiling.width();
    // With the right-hand side as a last row, elimination leaves the squared residual in the
    // corner.
    normal = Conditioning.triangle(ORDER + 1, batch);
    reduced = Conditioning.triangle(ORDER + 1, batch);
    columnMoments = new float[FlowKernels.SUMS][MOMENTS.length][tiling.width() + 2 * RADIUS];
    rowCounts = new float[tiling.width()];
    pixels = new int[batch];
    constraints = new float[batch];
    factor = new float[batch];
    wanted = new boolean[batch];
    conditioning = new Conditioning(batch);
  }

  void clear() {
    Arrays.fill(down, 0);
    Arrays.fill(across, 0);
    Arrays.fill(chosen, NO_SCALE);
    Arrays.fill(leastResidual, MAX_SQUARED_RESIDUAL);
  }

  /**
   * Fits one scale from the sums of {@link FlowKernels#constrain}, and keeps it where it is the
   * best so far. Most pixels have too few constraints, so only blocks that have enough are gathered
   * into batches.
   */
  void offer(int scale, float[][] sums) {
    int n = 0;
    for (int row = tiling.halo() - MARGIN; row < tiling.height() - tiling.halo() + MARGIN; row++) {
      int at = row * tiling.width();
      downColumns(sums, 6, 0, at, tiling.width());
      Fir.FASTEST.apply(columnMoments[6][0], 0, 1, MOMENTS[0], rowCounts, 0, tiling.width());
      long blocks =
          FlowKernels.FASTEST.blocksAbove(ORDER, rowCounts, 0, BLOCK, tiling.width() / BLOCK);
      for (; blocks != 0; blocks = Runs.withoutFirst(blocks)) {
        int first = BLOCK * Runs.start(blocks);
        int count = BLOCK * Runs.end(blocks) - first;
        normalEquations(sums, at + first, n, count);
        System.arraycopy(rowCounts, first, constraints, n, count);
        for (int i = 0; i < count; i++) {
          pixels[n++] = at + first + i;
        }
      }
      if (n >= BATCH) {
        solve(scale, n);
        n = 0;
      }
    }
    solve(scale, n);
  }

  /**
   * Writes the systems of {@code count} pixels, from {@code at} on, into the batch from {@code
   * place} on.
   */
  private void normalEquations(float[][] sums, int at, int place, int count) {
    for (int sum = 0; sum < FlowKernels.SUMS - 1; sum++) {
      int powers = sum < 3 ? 3 : sum < 5 ? 2 : 1;
      for (int power = 0; power < powers; power++) {
        downColumns(sums, sum, power, at, count);
      }
    }
    for (int i = 0; i < ORDER; i++) {
      int[] a = UNKNOWNS[i];
      for (int j = 0; j <= i; j++) {
        int[] b = UNKNOWNS[j];
        alongRow(a[0] + b[0], a[1] + b[1], a[2] + b[2], normal[i][j], place, count);
      }
      alongRow(3 + a[0], a[1], a[2], normal[ORDER][i], place, count);
    }
    alongRow(5, 0, 0, normal[ORDER][ORDER], place, count);
  }

  private void downColumns(float[][] sums, int sum, int power, int at, int count) {
    Fir.FASTEST.apply(
        sums[sum],
        at - RADIUS * tiling.width() - RADIUS,
        tiling.width(),
        MOMENTS[power],
        columnMoments[sum][power],
        0,
        count + 2 * RADIUS);
  }

  private void alongRow(int sum, int rowPower, int columnPower, float[] to, int place, int count) {
    Fir.FASTEST.apply(columnMoments[sum][rowPower], 0, 1, MOMENTS[columnPower], to, place, count);
  }

  private void solve(int scale, int n) {
    for (int i = 0; i <= ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        System.arraycopy(normal[i][j], 0, reduced[i][j], 0, n);
      }
    }
    Conditioning.eliminate(reduced, ORDER, factor, n);
    float[] residual = reduced[ORDER][ORDER];
    Loops.divide(residual, residual, normal[ORDER][ORDER], n);
    for (int i = 0; i < n; i++) {
      wanted[i] = constraints[i] > ORDER && residual[i] < leastResidual[pixels[i]];
    }
    conditioning.keepWellConditioned(normal, wanted, n);
    for (int i = 0; i < n; i++) {
      if (wanted[i]) {
        int at = pixels[i];
        across[at] = reduced[ORDER][5][i] / reduced[5][5][i];
        down[at] = (reduced[ORDER][4][i] - reduced[5][4][i] * across[at]) / reduced[4][4][i];
        leastResidual[at] = residual[i];
        chosen[at] = scale;
      }
    }
  }
}
