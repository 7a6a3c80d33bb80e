package flickerlab.model.movie;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Sums the directions' energies with a weight for each, and brings the sum back to every pixel. */
final class DirectionSum {
  private final GaborBank bank;
  private final Grid grid;
  private final float[] sum;
  private final float[][] phases;

  DirectionSum(GaborBank bank, Grid grid) {
    this.bank = bank;
    this.grid = grid;
    sum = new float[grid.length(Between.COLUMNS)];
    phases = grid.planes(grid.phases());
  }

  /**
   * The energies are laid out as the finest scale's powers are. Those of one layout are
   * interpolated together.
   */
  void of(float[][] energy, ToDoubleFunction<GaborBank.Direction> weight, float[] pixels) {
    Stream.of(phases).forEach(phase -> Arrays.fill(phase, 0));
    for (Between between : Between.values()) {
      Arrays.fill(sum, 0);
      for (GaborBank.Filter filter : bank.scales.get(0).filters()) {
        if (filter.between() == between) {
          Loops.addScaled(
              sum,
              energy[filter.direction()],
              (float) weight.applyAsDouble(bank.directions.get(filter.direction())),
              grid.length(between));
        }
      }
      float[][] interpolated = grid.interpolate(sum, between);
      for (int phase = 0; phase < phases.length; phase++) {
        Loops.add(phases[phase], interpolated[phase], grid.area());
      }
    }
    grid.merge(phases, pixels);
  }
}
