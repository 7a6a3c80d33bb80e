package flickerlab.model.movie;

import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;

/**
 * Finds the largest power |R|² of any filter's response in a tile, which sets the floor below which
 * a response gives no flow. The modulus of a Gabor response is smooth over several pixels, so the
 * even columns of evenly spaced rows are tried first. The pixels around them are tried only if they
 * come near the best so far, and the result is that of trying every pixel.
 */
final class PeakSearch {
  /**
   * For each scale, the number of rows from a peak within which even the response to a single point
   * keeps 48% of its power, one column to the side.
   */
  private static final int[] REACH = {2, 3, 4};

  private static final float NEAR = 0.3f;

  /**
   * Neighbouring rows, with the largest power that a batch has on the even columns of their middle
   * one.
   */
  private record Band(int scale, GaborBank.Batch batch, List<Integer> rows, float sampled) {}

  private final GaborBank bank;
  private final Tiling tiling;
  private final RingPlanes rings;
  private final Responses responses;
  private final float[][] power;

  /** Takes a tiling from {@link #tiling}. */
  PeakSearch(GaborBank bank, Tiling tiling) {
    this.bank = bank;
    this.tiling = tiling;
    rings = new RingPlanes(bank, tiling, Sampling.LATTICE, false);
    responses = new Responses(rings);
    power = new float[bank.directions.size()][rings.outputs];
  }

  /** The tiles of the part of a frame in which any kernel fits. */
  static Tiling tiling(GaborBank bank, Size frame) {
    return Tiling.of(
        frame.bounds().grownBy(-bank.scales.get(0).envelope().radius()), Sampling.LATTICE);
  }

  /**
   * Searches one tile, and returns the frame's largest power so far. All of a frame's tiles share
   * {@code frameBest}, so that few of their rows need a closer look.
   */
  float peak(List<Luma> reference, Box tile, DoubleAccumulator frameBest) {
    int first = tiling.halo();
    int end = first + tile.height();
    rings.load(reference, tile, (scale, row) -> row >= first && row < end);
    List<Band> bands = new ArrayList<>();
    for (int scale = 0; scale < GaborBank.SCALES; scale++) {
      List<Integer> fitting = fittingRows(scale, first, end);
      for (int top = 0; top < fitting.size(); top += 2 * REACH[scale] + 1) {
        List<Integer> rows =
            fitting.subList(top, Math.min(fitting.size(), top + 2 * REACH[scale] + 1));
        for (GaborBank.Batch batch : bank.scales.get(scale).batches()) {
          float sampled = rowPeak(scale, batch, rows.get(rows.size() / 2), 0);
          bands.add(new Band(scale, batch, rows, sampled));
          frameBest.accumulate(sampled);
        }
      }
    }
    bands.sort(Comparator.comparing(Band::sampled).reversed());
    for (Band band : bands) {
      for (int i = 0; i < 2 * band.rows.size() && band.sampled > NEAR * frameBest.get(); i++) {
        frameBest.accumulate(rowPeak(band.scale, band.batch, band.rows.get(i / 2), i % 2));
      }
    }
    return frameBest.floatValue();
  }

  private List<Integer> fittingRows(int scale, int first, int end) {
    return IntStream.range(first, end).filter(row -> rings.fits(scale, row)).boxed().toList();
  }

  private float rowPeak(int scale, GaborBank.Batch batch, int row, int parity) {
    responses.alongRow(scale, batch, row, parity, power, 0);
    float peak = 0;
    for (int index = 0; index < batch.size(); index++) {
      for (GaborBank.Filter filter : batch.group(index)) {
        rings.clearSides(scale, power[filter.direction()], parity);
        peak = Math.max(peak, FlowKernels.FASTEST.max(power[filter.direction()], 0, rings.outputs));
      }
    }
    return peak;
  }
}
