package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.SCALES;

import java.util.Arrays;

/** One clip's powers |R|² on a tile, as planes of the grid. */
final class Powers {
  /** These are indexed by scale and direction. */
  final float[][][] byScale;

  /** Each direction's sum over the scales, laid out as its finest scale's powers are. */
  final float[][] overScales;

  private final GaborBank bank;
  private final Grid grid;

  /**
   * Unless the scales are {@code kept}, each overwrites the finest one's planes, which are the
   * longest.
   */
  Powers(GaborBank bank, Grid grid, boolean kept, float[][] overScales) {
    this.bank = bank;
    this.grid = grid;
    this.overScales = overScales;
    byScale = new float[SCALES][][];
    Arrays.setAll(byScale, scale -> kept || scale == 0 ? planes(bank, grid, scale) : byScale[0]);
  }

  /** A plane for each of one scale's directions. */
  static float[][] planes(GaborBank bank, Grid grid, int scale) {
    return bank.scales.get(scale).filters().stream()
        .map(filter -> new float[grid.length(filter.between())])
        .toArray(float[][]::new);
  }

  /**
   * Takes one plane into its sum. The scales must come from the coarsest to the finest: the coarse
   * ones, which have no powers between the grid's points, are interpolated once a finer one has.
   */
  void sum(int scale, int direction) {
    float[] sum = overScales[direction];
    Between between = between(scale, direction);
    if (scale == SCALES - 1) {
      System.arraycopy(byScale[scale][direction], 0, sum, 0, grid.length(between));
      return;
    }
    if (between != between(scale + 1, direction)) {
      grid.fillBetween(sum, between);
    }
    Loops.add(sum, byScale[scale][direction], grid.length(between));
  }

  private Between between(int scale, int direction) {
    return bank.scales.get(scale).filters().get(direction).between();
  }
}
