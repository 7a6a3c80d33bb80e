package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.SCALES;

import java.util.Arrays;

/**
 * The flicker error of a tile, {@code mean over directions of |C_reference − C_distorted| / 4}
 * (Choi and Bovik 2016, equations 7 and 8). The complex-cell response C is the mean over scales of
 * {@code 4 f² / (Σ f² over that scale + 0.04)} (equations 3 and 4). The even weights and the sum
 * within one scale are our readings, since the paper does not give them.
 *
 * <p>Powers are planes of the grid, indexed by scale and direction.
 */
final class FlickerTerm {
  private static final float GAIN = 4;
  private static final float SATURATION = 0.04f;

  private final Grid grid;
  private final float[][] weights;
  private final float[][] referenceCells;
  private final float[] cells;
  private final float[] distance;
  private final float[] flicker;

  FlickerTerm(Tiling tiling, Grid grid, int directions) {
    this.grid = grid;
    weights = grid.planes(SCALES);
    referenceCells = grid.planes(directions);
    cells = new float[grid.area()];
    distance = new float[grid.area()];
    flicker = new float[tiling.area()];
  }

  void setReference(float[][][] power) {
    weigh(power);
    for (int k = 0; k < referenceCells.length; k++) {
      Loops.mix(referenceCells[k], weights, power[0][k], power[1][k], power[2][k], cells.length);
    }
  }

  /**
   * Multiplies Q_T by one less the flicker error, where {@code error} holds {@code 1 − Q_T} at
   * every pixel.
   */
  void addTo(float[] error, float[][][] power) {
    weigh(power);
    Arrays.fill(distance, 0);
    for (int k = 0; k < referenceCells.length; k++) {
      Loops.mix(cells, weights, power[0][k], power[1][k], power[2][k], cells.length);
      Loops.addDistance(distance, referenceCells[k], cells, cells.length);
    }
    grid.expand(distance, flicker);
    float share = 1 / (GAIN * referenceCells.length);
    for (int i = 0; i < error.length; i++) {
      error[i] += (1 - error[i]) * flicker[i] * share;
    }
  }

  private void weigh(float[][][] power) {
    for (int scale = 0; scale < SCALES; scale++) {
      float[] sum = weights[scale];
      Arrays.fill(sum, SATURATION);
      for (float[] plane : power[scale]) {
        Loops.add(sum, plane, sum.length);
      }
      for (int i = 0; i < sum.length; i++) {
        sum[i] = GAIN / SCALES / sum[i];
      }
    }
  }
}
