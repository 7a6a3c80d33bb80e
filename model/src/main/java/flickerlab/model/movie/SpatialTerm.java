package flickerlab.model.movie;

import java.util.Arrays;

/**
 * The spatial error of a tile, for each Gabor filter and for the low-pass band (Seshadrinathan and
 * Bovik 2010). Here f and g are the moduli of the reference's and the distorted clip's responses,
 * and W[·] is the mean in a 7×7 Gaussian window.
 */
final class SpatialTerm {
  private static final float GABOR_CONSTANT = 0.1f;
  private static final float LOW_PASS_CONSTANT = 1;

  private final Tiling tiling;
  private final Grid grid;
  private final float[] window;
  private final float[] difference;
  private final float[] reference;
  private final float[] distorted;
  private final float[][] deviations;

  SpatialTerm(Tiling tiling, Grid grid, float[] window) {
    this.tiling = tiling;
    this.grid = grid;
    this.window = window;
    difference = new float[grid.length(Between.COLUMNS)];
    reference = new float[grid.area()];
    distorted = new float[grid.area()];
    deviations = tiling.planes(3);
  }

  /**
   * Adds one filter's error, {@code W[(f − g)²] / (2 (√max(W[f²], W[g²]) + 0.1)²)} (equations 27
   * and 28), at the grid's points, given f² and g².
   */
  void addGabor(Between between, float[] referencePower, float[] distortedPower, float[] error) {
    Loops.squaredGapOfRoots(difference, referencePower, distortedPower, grid.length(between));
    grid.blur(difference, between, difference);
    grid.blur(referencePower, between, reference);
    grid.blur(distortedPower, between, distorted);
    Windows.FASTEST.addMasked(difference, reference, distorted, GABOR_CONSTANT, error);
  }

  /**
   * Sets the low-pass band's error at every pixel (equations 7 to 9). It has the form of a
   * filter's, with 1 in place of 0.1, and with f and g the absolute deviations of each pixel from
   * its window's mean.
   */
  void lowPass(Windows.Band referenceBand, Windows.Band distortedBand, float[] error) {
    int margin = tiling.halo() * tiling.width();
    Windows.FASTEST.deviations(
        referenceBand,
        distortedBand,
        tiling.width(),
        window,
        deviations,
        margin,
        tiling.area() - margin);
    Arrays.fill(error, 0);
    Windows.FASTEST.addMasked(
        deviations[0], deviations[1], deviations[2], LOW_PASS_CONSTANT, error);
  }
}
