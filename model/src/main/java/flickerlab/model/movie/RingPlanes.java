package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.FRAMES;
import static flickerlab.model.movie.GaborBank.REACH;
import static flickerlab.model.movie.GaborBank.SCALES;

import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One tile of one clip, filtered through time once for each ring of each scale. The planes reach
 * {@link GaborBank#REACH} past the tile's on every side. For the lattice, each of their rows has
 * its even pixels first. One instance is reused from tile to tile.
 */
final class RingPlanes {
  /** Says at which of the tile's rows a scale's responses will be computed. */
  interface Wanted {
    boolean test(int scale, int row);
  }

  /** The number of values in a row. */
  final int length;

  /**
   * The distance between rows. It is an odd number of cache lines, so that rows do not evict each
   * other.
   */
  final int pitch;

  /** The steps along a row. */
  final Steps steps;

  /** The number of responses that one pass along a row gives. */
  final int outputs;

  /** These are indexed by scale and ring. */
  final Complex[][] values;

  /** The derivatives in time, or none if they were not asked for. */
  final Complex[][] slopes;

  final LocalMean[] means = new LocalMean[SCALES];

  private final GaborBank bank;
  private final Tiling tiling;
  private final Sampling sampling;
  private final PaddedRows rows;
  private final TimePass[] passes = new TimePass[SCALES];
  private final float[] stack;
  private Box area = new Box(0, 0, 1, 1);
  private Size frame = new Size(1, 1);

  RingPlanes(GaborBank bank, Tiling tiling, Sampling sampling, boolean withSlopes) {
    this.bank = bank;
    this.tiling = tiling;
    this.sampling = sampling;
    length = tiling.width() + 2 * REACH;
    pitch = length + 16;
    steps = sampling == Sampling.LATTICE ? Steps.apart(length / 2) : Steps.of(1);
    outputs = tiling.width() / sampling.step;
    int rings = bank.scales.get(0).rings().size();
    values = planes(rings);
    slopes = planes(withSlopes ? rings : 0);
    rows = new PaddedRows(length);
    stack = new float[FRAMES * pitch];
    for (int scale = 0; scale < SCALES; scale++) {
      List<GaborBank.Axis> axes = bank.scales.get(scale).rings();
      passes[scale] =
          new TimePass(
              Stream.concat(
                      axes.stream().map(GaborBank.Axis::value),
                      axes.stream().filter(axis -> withSlopes).map(GaborBank.Axis::slope))
                  .toList(),
              Stream.concat(Stream.of(values[scale]), Stream.of(slopes[scale])).toList());
      // The first ring has no temporal frequency, so it is the plain Gaussian in time.
      means[scale] =
          new LocalMean(this, values[scale][0].real(), bank.scales.get(scale).envelope(), tiling);
    }
  }

  private Complex[][] planes(int rings) {
    Complex[][] planes = new Complex[SCALES][rings];
    for (Complex[] ofScale : planes) {
      Arrays.setAll(ofScale, ring -> new Complex(pitch * (tiling.height() + 2 * REACH)));
    }
    return planes;
  }

  /**
   * Filters those rows through time that the wanted responses reach, about the middle of {@link
   * GaborBank#FRAMES} frames.
   */
  void load(List<Luma> frames, Box tile, Wanted wanted) {
    area = tiling.withHalo(tile);
    frame = frames.get(0).size();
    // This has a bit for each scale that needs the row.
    int[] needed = new int[area.height() + 2 * REACH];
    for (int scale = 0; scale < SCALES; scale++) {
      means[scale].forget();
      for (int row = 0; row < area.height(); row++) {
        if (wanted.test(scale, row)) {
          for (int k = -radius(scale); k <= radius(scale); k++) {
            needed[REACH + row + k] |= 1 << scale;
          }
        }
      }
    }
    for (int row = -REACH; row < area.height() + REACH; row++) {
      if (needed[REACH + row] != 0) {
        loadRow(frames, row, needed[REACH + row]);
      }
    }
  }

  private void loadRow(List<Luma> frames, int row, int scales) {
    for (int t = 0; t < FRAMES; t++) {
      if (sampling == Sampling.LATTICE) {
        rows.readApart(frames.get(t), area.x() - REACH, area.y() + row, stack, t * pitch);
      } else {
        rows.read(frames.get(t), area.x() - REACH, area.y() + row, stack, t * pitch);
      }
    }
    TimePass.fold(stack, pitch, length);
    for (int scale = 0; scale < SCALES; scale++) {
      if ((scales >> scale & 1) != 0) {
        passes[scale].apply(stack, pitch, length, rowStart(row));
      }
    }
  }

  private int radius(int scale) {
    return bank.scales.get(scale).envelope().radius();
  }

  /** The index at which one of the tile's rows of pixels starts. */
  int rowStart(int row) {
    return (row + REACH) * pitch;
  }

  /** The place in a row of one of the tile's columns of pixels. */
  int column(int x) {
    return steps.offset(x + REACH);
  }

  /** Whether a scale's kernels fit between the frame's top and bottom at a row. */
  boolean fits(int scale, int row) {
    return area.y() + row >= radius(scale) && area.y() + row < frame.height() - radius(scale);
  }

  /**
   * Sets a row of outputs, the first of which is at column {@code parity}, to 0 where a scale's
   * kernels reach past the frame's sides.
   */
  void clearSides(int scale, float[] row, int parity) {
    Arrays.fill(row, 0, outputsBefore(radius(scale) - parity), 0);
    Arrays.fill(row, outputsBefore(frame.width() - radius(scale) - parity), outputs, 0);
  }

  private int outputsBefore(int x) {
    return Math.min(outputs, Math.max(0, x - area.x() + sampling.step - 1) / sampling.step);
  }
}
