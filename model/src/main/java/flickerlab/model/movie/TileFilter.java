package flickerlab.model.movie;

import static flickerlab.model.movie.GaborBank.REACH;
import static flickerlab.model.movie.GaborBank.SCALES;
import static flickerlab.model.movie.GaborKernels.BLOCK;
import static flickerlab.model.movie.GaborKernels.ROWS;

import flickerlab.model.signal.Fir;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the filter bank over one tile of one clip: through time once for each ring, then down and
 * along each row for each filter. It is used again for tile after tile.
 */
final class TileFilter {
  static final int FRAMES = 2 * REACH + 1;

  private static final GaborKernels KERNELS = GaborKernels.FASTEST;

  /** The share of the local mean that is taken off each response. */
  private static final float MEAN_SHARE = 0.001f;

  /** A temporal kernel, from the frame that it starts on, and the plane that it fills. */
  private record Pass(float[] taps, float[] plane) {}

  private final GaborBank bank;
  private final Tiling tiling;
  private final int stride;
  private final List<Pass> passes = new ArrayList<>();
  private final List<Pass> slopePasses = new ArrayList<>();
  private final Complex[][] rings;
  private final Complex[][] ringSlopes;
  private final float[] lowPassInTime;
  private final float[][] offsets;
  private final float[] stack;
  private final float[] blurredColumns;
  private final Complex columns;
  private final Complex rowSlopeColumns;
  private final Complex timeSlopeColumns;
  private final GaborKernels.Gradients[] gradients = new GaborKernels.Gradients[ROWS];
  private final int[] strongBlocks = new int[ROWS];
  private Box area = new Box(0, 0, 1, 1);
  private Size frame = new Size(1, 1);

  TileFilter(GaborBank bank, Tiling tiling, boolean withSlopes) {
    this.bank = bank;
    this.tiling = tiling;
    stride = tiling.width() + 2 * REACH;
    rings = new Complex[SCALES][];
    ringSlopes = new Complex[SCALES][];
    for (int scale = 0; scale < SCALES; scale++) {
      List<GaborBank.Axis> axes = bank.scales.get(scale).rings();
      rings[scale] = axes.stream().map(axis -> plan(axis.value(), passes)).toArray(Complex[]::new);
      ringSlopes[scale] =
          axes.stream()
              .filter(axis -> withSlopes)
              .map(axis -> plan(axis.slope(), slopePasses))
              .toArray(Complex[]::new);
    }
    lowPassInTime = plan(bank.lowPass, passes).real();
    offsets = tiling.planes(SCALES);
    stack = new float[FRAMES * stride];
    blurredColumns = new float[stride];
    columns = new Complex(ROWS * stride);
    rowSlopeColumns = new Complex(ROWS * stride);
    timeSlopeColumns = new Complex(ROWS * stride);
    Arrays.setAll(
        gradients,
        row ->
            new GaborKernels.Gradients(
                new Complex(stride),
                new Complex(stride),
                new Complex(stride),
                new Complex(stride)));
  }

  /** A part of the kernel that is all zero leaves its plane at zero, and needs no pass. */
  private Complex plan(Taps taps, List<Pass> list) {
    Complex planes = new Complex(stride * (tiling.height() + 2 * REACH));
    Stream.of(
            new Pass(taps.wholeReal(), planes.real()),
            new Pass(taps.wholeImaginary(), planes.imaginary()))
        .filter(pass -> IntStream.range(0, pass.taps.length).anyMatch(k -> pass.taps[k] != 0))
        .forEach(list::add);
    return planes;
  }

  /** Filters the tile through time, about the middle of {@link #FRAMES} frames. */
  void load(List<Luma> frames, Box tile, boolean withSlopes) {
    area = tiling.withHalo(tile);
    frame = frames.get(0).size();
    Box read = area.grownBy(REACH);
    int left = Math.max(0, read.x());
    int count = Math.min(frame.width(), read.right()) - left;
    Arrays.fill(stack, 0);
    for (int row = 0; row < read.height(); row++) {
      int y = Math.max(0, Math.min(frame.height() - 1, read.y() + row));
      for (int t = 0; t < FRAMES; t++) {
        frames.get(t).read(y * frame.width() + left, count, stack, t * stride + left - read.x());
      }
      throughTime(passes, row);
      if (withSlopes) {
        throughTime(slopePasses, row);
      }
    }
    for (int scale = 0; scale < SCALES; scale++) {
      // The first ring has no temporal frequency, so it is the plain Gaussian in time.
      blur(rings[scale][0].real(), bank.scales.get(scale).envelope(), offsets[scale]);
      Loops.scale(offsets[scale], offsets[scale], MEAN_SHARE, tiling.area());
    }
  }

  private void throughTime(List<Pass> list, int row) {
    for (Pass pass : list) {
      Fir.FASTEST.apply(
          stack,
          (REACH - pass.taps.length / 2) * stride,
          stride,
          pass.taps,
          pass.plane,
          row * stride,
          stride);
    }
  }

  void lowPass(float[] to) {
    blur(lowPassInTime, bank.lowPass, to);
  }

  private void blur(float[] plane, Taps kernel, float[] to) {
    float[] taps = kernel.wholeReal();
    int skipped = REACH - kernel.radius();
    for (int row = 0; row < tiling.height(); row++) {
      Fir.FASTEST.apply(plane, (row + skipped) * stride, stride, taps, blurredColumns, 0, stride);
      Fir.FASTEST.apply(blurredColumns, skipped, 1, taps, to, row * tiling.width(), tiling.width());
    }
  }

  /**
   * Sets one row of {@code power} to the filter's |R|², and to 0 where the kernel does not fit the
   * frame.
   */
  void respond(int scale, GaborBank.Filter filter, int row, float[] power) {
    KERNELS.convolve(
        rings[scale][filter.ring()],
        (row + REACH) * stride,
        stride,
        filter.row().value(),
        columns,
        0,
        stride);
    alongRow(scale, filter, row, 0, power);
  }

  /** As {@link #respond}, for a group of rows. */
  void respondInRows(int scale, GaborBank.Filter filter, int firstRow, float[] power) {
    KERNELS.convolveRows(
        rings[scale][filter.ring()],
        (firstRow + REACH) * stride,
        stride,
        filter.row().value(),
        columns,
        0,
        stride);
    for (int line = 0; line < ROWS; line++) {
      alongRow(scale, filter, firstRow + line, line, power);
    }
  }

  private void alongRow(int scale, GaborBank.Filter filter, int row, int line, float[] power) {
    int width = tiling.width();
    int at = row * width;
    int radius = filter.row().value().radius();
    if (area.y() + row < radius || area.y() + row >= frame.height() - radius) {
      Arrays.fill(power, at, at + width, 0);
      return;
    }
    KERNELS.convolve(
        columns,
        line * stride + REACH,
        1,
        filter.column().value(),
        gradients[line].response(),
        0,
        width);
    KERNELS.power(gradients[line].response(), offsets[scale], power, at, width);
    Arrays.fill(power, at, at + Math.max(0, radius - area.x()), 0);
    Arrays.fill(
        power, at + Math.max(0, Math.min(width, frame.width() - radius - area.x())), at + width, 0);
  }

  /**
   * Adds the flow constraints of the rows just responded to. Blocks under the floor need no
   * derivatives.
   */
  void constrain(
      int scale,
      GaborBank.Filter filter,
      int firstRow,
      float[] power,
      float floor,
      float[][] sums) {
    int anyRow = 0;
    for (int line = 0; line < ROWS; line++) {
      strongBlocks[line] =
          KERNELS.blocksAbove(floor, power, (firstRow + line) * tiling.width(), tiling.width());
      anyRow |= strongBlocks[line];
    }
    // A block's kernels reach into one more block of columns.
    for (int blocks = anyRow | anyRow << 1; blocks != 0; blocks = withoutFirstRun(blocks)) {
      int first = runStart(blocks);
      int centre = (firstRow + REACH) * stride + first;
      KERNELS.convolveRows(
          rings[scale][filter.ring()],
          centre,
          stride,
          filter.row().slope(),
          rowSlopeColumns,
          first,
          runEnd(blocks) - first);
      KERNELS.convolveRows(
          ringSlopes[scale][filter.ring()],
          centre,
          stride,
          filter.row().value(),
          timeSlopeColumns,
          first,
          runEnd(blocks) - first);
    }
    for (int line = 0; line < ROWS; line++) {
      for (int blocks = strongBlocks[line]; blocks != 0; blocks = withoutFirstRun(blocks)) {
        differentiate(filter.column(), line, runStart(blocks), runEnd(blocks) - runStart(blocks));
        KERNELS.constrain(
            gradients[line],
            filter,
            power,
            floor,
            sums,
            (firstRow + line) * tiling.width(),
            runStart(blocks),
            runEnd(blocks));
      }
    }
  }

  private void differentiate(GaborBank.Axis axis, int line, int first, int count) {
    int centre = line * stride + REACH + first;
    KERNELS.convolve(columns, centre, 1, axis.slope(), gradients[line].byColumn(), first, count);
    KERNELS.convolve(
        rowSlopeColumns, centre, 1, axis.value(), gradients[line].byRow(), first, count);
    KERNELS.convolve(
        timeSlopeColumns, centre, 1, axis.value(), gradients[line].byTime(), first, count);
  }

  /** The first column of the lowest run of set bits, each of which stands for a block. */
  private static int runStart(int blocks) {
    return BLOCK * Integer.numberOfTrailingZeros(blocks);
  }

  private static int runEnd(int blocks) {
    return runStart(blocks + Integer.lowestOneBit(blocks));
  }

  private static int withoutFirstRun(int blocks) {
    return blocks & (blocks + Integer.lowestOneBit(blocks));
  }
}
