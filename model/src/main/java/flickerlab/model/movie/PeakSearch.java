package flickerlab.model.movie;

import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the largest |R|² of any filter in a tile, which sets the floor for flow. The modulus of a
 * Gabor response is smooth over several pixels, so every third row is tried first, and the rows
 * beside it only where it comes near the best.
 */
final class PeakSearch {
  /** One row from its peak, even the finest scale's response to a point keeps 87% of its power. */
  private static final float NEAR = 0.6f;

  private final GaborBank bank;
  private final Tiling tiling;
  private final TileFilter filters;
  private final float[][] power;

  PeakSearch(GaborBank bank, Tiling tiling) {
    this.bank = bank;
    this.tiling = tiling;
    filters = new TileFilter(bank, tiling, false);
    // Each row is read as soon as it is written, so two planes serve all the directions.
    float[][] planes = tiling.planes(2);
    power = new float[bank.directions.size()][];
    bank.scales
        .get(0)
        .groups()
        .forEach(
            group ->
                IntStream.range(0, group.size())
                    .forEach(member -> power[group.get(member).direction()] = planes[member]));
  }

  float peak(List<Luma> reference, Box tile) {
    filters.load(reference, tile, false);
    int first = Tiling.HALO;
    int end = first + tile.height();
    float best = 0;
    // Coarse scales come first, as they usually hold the peak.
    for (int scale = GaborBank.SCALES - 1; scale >= 0; scale--) {
      for (List<GaborBank.Filter> group : bank.scales.get(scale).groups()) {
        for (int row = first; row < end + 2; row += 3) {
          float found = rowPeak(scale, group, row);
          // A row where the kernel does not fit gives 0, and says nothing of its neighbours.
          if (found > NEAR * best || found == 0) {
            found =
                Math.max(
                    found,
                    Math.max(rowPeak(scale, group, row - 1), rowPeak(scale, group, row + 1)));
          }
          best = Math.max(best, found);
        }
      }
    }
    return best;
  }

  private float rowPeak(int scale, List<GaborBank.Filter> group, int row) {
    filters.respond(scale, group, row, power);
    float peak = 0;
    for (GaborBank.Filter filter : group) {
      peak =
          Math.max(
              peak,
              GaborKernels.FASTEST.max(
                  power[filter.direction()], row * tiling.width(), tiling.width()));
    }
    return peak;
  }
}
