package flickerlab.model.movie;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The plane in frequency space on which each pixel's motion puts its energy, and the distance δ of
 * each filter's direction from it (Seshadrinathan and Bovik 2010, equation 15, at unit radius). The
 * authors' released program keeps the distance's sign and exchanges the flow's components, and so
 * does the variant that matches it.
 */
final class MotionPlane {
  /** The mean of δ over the directions, at each pixel. */
  final float[] meanDistance;

  final float[] leastDistance;

  private final boolean asReleased;
  private final List<GaborBank.Direction> directions;
  private final List<GaborBank.Filter> finest;
  private final Grid grid;
  private final DirectionSum linearSum;
  private final int n;
  private final float[][] normal;

  /** The normal by phase and axis. */
  private final float[][][] normalByPhase;

  private final float[] pixels;
  private final float[][] sums;

  MotionPlane(Variant variant, GaborBank bank, Tiling tiling, Grid grid) {
    asReleased = variant.asReleased();
    directions = bank.directions;
    this.grid = grid;
    n = tiling.area();
    meanDistance = new float[n];
    leastDistance = new float[n];
    normal = tiling.planes(3);
    normalByPhase = new float[asReleased ? 0 : grid.phases()][3][grid.area()];
    pixels = new float[n];
    sums = grid.planes(grid.phases());
    linearSum = new DirectionSum(bank, grid);
    finest = bank.scales.get(0).filters();
  }

  void set(FlowFit flow) {
    float[] first = asReleased ? flow.across : flow.down;
    float[] second = asReleased ? flow.down : flow.across;
    for (int i = 0; i < n; i++) {
      normal[2][i] = 1 / (float) Math.sqrt(first[i] * first[i] + second[i] * second[i] + 1);
      normal[0][i] = first[i] * normal[2][i];
      normal[1][i] = second[i] * normal[2][i];
    }
    Arrays.fill(meanDistance, 0);
    Arrays.fill(leastDistance, Float.MAX_VALUE);
    for (GaborBank.Direction d : directions) {
      Loops.dot(
          pixels, normal, (float) d.row(), (float) d.column(), (float) d.time(), !asReleased, n);
      Loops.addScaled(meanDistance, pixels, 1f / directions.size(), n);
      Loops.keepLeast(leastDistance, pixels, n);
    }
    for (int axis = 0; !asReleased && axis < 3; axis++) {
      int each = axis;
      grid.split(
          normal[axis], Stream.of(normalByPhase).map(phase -> phase[each]).toArray(float[][]::new));
    }
  }

  /** Sets each pixel of {@code to} to Σ δ f², given each direction's f² on the grid. */
  void weigh(float[][] energy, float[] to) {
    if (asReleased) {
      weighLinearly(energy, to);
      return;
    }
    Stream.of(sums).forEach(sum -> Arrays.fill(sum, 0));
    for (int k = 0; k < directions.size(); k++) {
      GaborBank.Direction d = directions.get(k);
      float[][] phases = grid.interpolate(energy[k], finest.get(k).between());
      for (int phase = 0; phase < phases.length; phase++) {
        Loops.addAbsoluteDot(
            sums[phase],
            normalByPhase[phase],
            (float) d.row(),
            (float) d.column(),
            (float) d.time(),
            phases[phase],
            grid.area());
      }
    }
    grid.merge(sums, to);
  }

  /** A signed distance is linear in the direction, so one sum for each axis stands for them all. */
  private void weighLinearly(float[][] energy, float[] to) {
    List<ToDoubleFunction<GaborBank.Direction>> axes =
        List.of(GaborBank.Direction::row, GaborBank.Direction::column, GaborBank.Direction::time);
    Arrays.fill(to, 0);
    for (int axis = 0; axis < axes.size(); axis++) {
      linearSum.of(energy, axes.get(axis), pixels);
      Loops.addProduct(to, pixels, normal[axis], n);
    }
  }
}
