package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.SCALES;

import flickerlab.model.scoring.MovieMaps;
import flickerlab.model.signal.Gaussian;
import flickerlab.model.signal.Plane;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes MOVIE's maps on one tile of one frame, for a reference and each of its distorted clips.
 * Each thread reuses one instance, to avoid allocating its planes again.
 */
final class TileScorer {
  /** A response gives flow only above this share of the frame's largest modulus. */
  private static final float FLOOR_SHARE = 0.05f;

  private final Variant variant;
  private final GaborBank bank;
  private final Tiling tiling;
  private final Grid grid;
  private final RingPlanes rings;
  private final Responses responses;
  private final FlowConstraints constraints;
  private final FlowFit flow;
  private final SpatialTerm spatial;
  private final TemporalTerm temporal;
  private final @Nullable FlickerTerm flicker;
  private final Powers reference;
  private final Powers distorted;
  private final LowPassBand referenceLowPass;
  private final LowPassBand distortedLowPass;

  /**
   * The sums over filters, on the grid. There is one for each scale, or one for all if they always
   * count alike.
   */
  private final float[][] gaborSums;

  private final float[][] gaborErrors;
  private final float[] lowPassError;
  private final float[] temporalError;

  TileScorer(Variant variant, GaborBank bank, Tiling tiling) {
    this.variant = variant;
    this.bank = bank;
    this.tiling = tiling;
    float[] window = Gaussian.taps(variant.windowSigma(), 3);
    int directions = bank.directions.size();
    PixelGrid pixels = new PixelGrid(tiling, window);
    grid = tiling.sampling() == Sampling.LATTICE ? new Lattice(tiling, window) : pixels;
    rings = new RingPlanes(bank, tiling, tiling.sampling(), false);
    responses = new Responses(rings);
    constraints = new FlowConstraints(bank, tiling, grid);
    flow = new FlowFit(tiling);
    spatial = new SpatialTerm(tiling, grid, window);
    temporal = new TemporalTerm(variant, bank, tiling, grid, pixels);
    flicker = variant.flicker() ? new FlickerTerm(tiling, grid, directions) : null;
    // The reference's sums are used up before any distorted clip's are made.
    float[][] overScales = Powers.planes(bank, grid, 0);
    reference = new Powers(bank, grid, true, overScales);
    distorted = new Powers(bank, grid, variant.keepsScalesApart(), overScales);
    referenceLowPass = new LowPassBand(bank, tiling, pixels);
    distortedLowPass = new LowPassBand(bank, tiling, pixels);
    gaborSums = grid.planes(variant.motionScale() ? SCALES : 1);
    gaborErrors = tiling.planes(gaborSums.length);
    lowPassError = new float[tiling.area()];
    temporalError = new float[tiling.area()];
  }

  /**
   * Fills the tile's part of each clip's maps, given the largest |R|² of the reference's frame. The
   * maps must share their flow.
   */
  void score(
      List<Luma> referenceFrames,
      List<List<Luma>> clips,
      Box tile,
      float peakPower,
      List<MovieMaps> maps) {
    analyseReference(referenceFrames, tile, FLOOR_SHARE * FLOOR_SHARE * peakPower);
    store(flow.across, tile, maps.get(0).flowRight());
    store(flow.down, tile, maps.get(0).flowDown());
    for (int clip = 0; clip < clips.size(); clip++) {
      compare(clips.get(clip), tile);
      store(temporalError, tile, maps.get(clip).temporalError());
      storeSpatial(tile, maps.get(clip).spatialError());
    }
  }

  private void analyseReference(List<Luma> frames, Box tile, float floor) {
    rings.load(frames, tile, (scale, row) -> true);
    for (int scale = SCALES - 1; scale >= 0; scale--) {
      grid.respond(responses, scale, bank.scales.get(scale), reference.byScale[scale]);
      for (int k = 0; k < bank.directions.size(); k++) {
        reference.sum(scale, k);
      }
    }
    constraints.load(frames, tile, reference.byScale, floor);
    flow.clear();
    for (int scale = 0; scale < SCALES; scale++) {
      constraints.sum(scale);
      flow.offer(scale, constraints.sums);
    }
    referenceLowPass.load(frames, tile);
    temporal.setReference(flow, reference, referenceLowPass.band);
    if (flicker != null) {
      flicker.setReference(reference.byScale);
    }
  }

  private void compare(List<Luma> frames, Box tile) {
    rings.load(frames, tile, (scale, row) -> true);
    Stream.of(gaborSums).forEach(sum -> Arrays.fill(sum, 0));
    for (int scale = SCALES - 1; scale >= 0; scale--) {
      grid.respond(responses, scale, bank.scales.get(scale), distorted.byScale[scale]);
      for (GaborBank.Filter filter : bank.scales.get(scale).filters()) {
        int k = filter.direction();
        spatial.addGabor(
            filter.between(),
            reference.byScale[scale][k],
            distorted.byScale[scale][k],
            gaborSums[variant.motionScale() ? scale : 0]);
        distorted.sum(scale, k);
      }
    }
    for (int i = 0; i < gaborSums.length; i++) {
      grid.expand(gaborSums[i], gaborErrors[i]);
    }
    distortedLowPass.load(frames, tile);
    spatial.lowPass(referenceLowPass.band, distortedLowPass.band, lowPassError);
    temporal.error(distorted, distortedLowPass.band, temporalError);
    if (flicker != null) {
      flicker.addTo(temporalError, distorted.byScale);
    }
  }

  /** The place in the tile's planes of its first pixel on one of the frame's rows. */
  private int rowStart(Box tile, int y) {
    return (y - tile.y() + tiling.halo()) * tiling.width() + tiling.halo();
  }

  private void store(float[] plane, Box tile, Plane map) {
    for (int y = tile.y(); y < tile.bottom(); y++) {
      System.arraycopy(
          plane, rowStart(tile, y), map.values(), y * map.width() + tile.x(), tile.width());
    }
  }

  /**
   * The spatial error is {@code (Gabor error + low-pass error) / 4} (Seshadrinathan and Bovik 2010,
   * equation 10).
   */
  private void storeSpatial(Box tile, Plane map) {
    int margin = variant.gaborMargin();
    Box withGabor = new Box(margin, margin, map.width() - 2 * margin, map.height() - 2 * margin);
    for (int y = tile.y(); y < tile.bottom(); y++) {
      for (int x = tile.x(), i = rowStart(tile, y); x < tile.right(); x++, i++) {
        map.values()[y * map.width() + x] =
            ((withGabor.contains(x, y) ? gaborError(i) : 0) + lowPassError[i]) / (SCALES + 1);
      }
    }
  }

  /**
   * The Gabor error at a pixel, which is the sum over scales of the mean over filters. A scale that
   * is used alone stands for all three.
   */
  private float gaborError(int i) {
    float sum = gaborErrors[0][i];
    if (variant.motionScale()) {
      sum =
          flow.chosen[i] == FlowFit.NO_SCALE
              ? sum + gaborErrors[1][i] + gaborErrors[2][i]
              : SCALES * gaborErrors[flow.chosen[i]][i];
    }
    return sum / bank.directions.size();
  }
}
