package flickerlab.model.movie;

import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.List;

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
  private final float[] power;

  PeakSearch(GaborBank bank, Tiling tiling) {
    this.bank = bank;
    this.tiling = tiling;
    filters = new TileFilter(bank, tiling, false);
    power = new float[tiling.area()];
  }

  float peak(List<Luma> reference, Box tile) {
    filters.load(reference, tile, false);
    int first = Tiling.HALO;
    int end = first + tile.height();
    float best = 0;
    // Coarse scales come first, as they usually hold the peak.
    for (int scale = GaborBank.SCALES - 1; scale >= 0; scale--) {
      for (GaborBank.Filter filter : bank.scales.get(scale).filters()) {
        // Rows where the kernel does not fit give 0, so the last that does is always among those
        // tried.
        for (int row = first; row < end + 2; row += 3) {
          float found = rowPeak(scale, filter, row);
          if (found > NEAR * best || found == 0) {
            found =
                Math.max(
                    found,
                    Math.max(rowPeak(scale, filter, row - 1), rowPeak(scale, filter, row + 1)));
          }
          best = Math.max(best, found);
        }
      }
    }
    return best;
  }

  private float rowPeak(int scale, GaborBank.Filter filter, int row) {
    filters.respond(scale, filter, row, power);
    return GaborKernels.FASTEST.max(power, row * tiling.width(), tiling.width());
  }
}
