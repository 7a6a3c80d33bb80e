package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import static flickerlab.model.movie.GaborBank.REACH;
import static flickerlab.model.movie.GaborBank.SCALES;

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
  private final float[] line;
  private final Complex columns;
  private final Complex slopeColumns;
  private final GaborKernels.Gradients gradients;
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
      ringSlopes[scale] = axes.stream().filter(axis -> withSlopes).map(axis -> plan(axis.slope(), slopePasses)).toArray(Complex[]::new);
    }
    lowPassInTime = plan(bank.lowPass, passes).real();
    offsets = tiling.planes(SCALES);
    stack = new float[FRAMES * stride];
    line = new float[stride];
    columns = new Complex(stride);
    slopeColumns = new Complex(stride);
    gradients = new GaborKernels.Gradients(new Complex(stride), new Complex(stride), new Complex(stride), new Complex(stride));
  }

  /** A part of the kernel that is all zero leaves its plane at zero, and needs no pass. */
  private Complex plan(Taps taps, List<Pass> list) {
    Complex planes = new Complex(stride * (tiling.height() + 2 * REACH));
    Stream.of(new Pass(taps.wholeReal(), planes.real()), new Pass(taps.wholeImaginary(), planes.imaginary()))
        .filter(pass -> IntStream.range(0, pass.taps.length).anyMatch(k -> pass.taps[k] != 0)).forEach(list::add);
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
      Fir.FASTEST.apply(stack, (REACH - pass.taps.length / 2) * stride, stride, pass.taps, pass.plane, row * stride, stride);
    }
  }

  void lowPass(float[] to) { blur(lowPassInTime, bank.lowPass, to); }

  private void blur(float[] plane, Taps kernel, float[] to) {
    float[] taps = kernel.wholeReal();
    int skipped = REACH - kernel.radius();
    for (int row = 0; row < tiling.height(); row++) {
      Fir.FASTEST.apply(plane, (row + skipped) * stride, stride, taps, line, 0, stride);
      Fir.FASTEST.apply(line, skipped, 1, taps, to, row * tiling.width(), tiling.width());
    }
  }

  /** Sets one row of {@code power} to the filter's |R|², and to 0 where the kernel does not fit the frame. */
  void respond(int scale, GaborBank.Filter filter, int row, float[] power) {
    int width = tiling.width();
    int at = row * width;
    int radius = filter.row().value().radius();
    if (area.y() + row < radius || area.y() + row >= frame.height() - radius) {
      Arrays.fill(power, at, at + width, 0);
      return;
    }
    KERNELS.convolve(rings[scale][filter.ring()], (row + REACH) * stride, stride, filter.row().value(), columns, 0, stride);
    KERNELS.convolve(columns, REACH, 1, filter.column().value(), gradients.response(), 0, width);
    KERNELS.power(gradients.response(), offsets[scale], power, at, width);
    Arrays.fill(power, at, at + Math.max(0, radius - area.x()), 0);
    Arrays.fill(power, at + Math.max(0, Math.min(width, frame.width() - radius - area.x())), at + width, 0);
  }

  /** Adds the flow constraints of the row just responded to. Blocks under the floor need no derivatives. */
  void constrain(int scale, GaborBank.Filter filter, int row, float[] power, float floor, float[][] sums) {
    int at = row * tiling.width();
    for (int first = 0; first < tiling.width(); first += GaborKernels.BLOCK) {
      int end = first;
      while (end < tiling.width() && KERNELS.max(power, at + end, GaborKernels.BLOCK) > floor) {
        end += GaborKernels.BLOCK;
      }
      if (end > first) {
        differentiate(scale, filter, (row + REACH) * stride, first, end - first);
        KERNELS.constrain(gradients, filter, power, floor, sums, at, first, end);
        first = end;
      }
    }
  }

  private void differentiate(int scale, GaborBank.Filter filter, int rowStart, int first, int count) {
    KERNELS.convolve(columns, REACH + first, 1, filter.column().slope(), gradients.byColumn(), first, count);
    KERNELS.convolve(rings[scale][filter.ring()], rowStart + first, stride, filter.row().slope(), slopeColumns, first, count + 2 * REACH);
    KERNELS.convolve(slopeColumns, REACH + first, 1, filter.column().value(), gradients.byRow(), first, count);
    KERNELS.convolve(ringSlopes[scale][filter.ring()], rowStart + first, stride, filter.row().value(), slopeColumns, first, count + 2 * REACH);
    KERNELS.convolve(slopeColumns, REACH + first, 1, filter.column().value(), gradients.byTime(), first, count);
  }
}
