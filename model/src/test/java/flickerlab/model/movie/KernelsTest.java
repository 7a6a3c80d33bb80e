package flickerlab.model.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.model.metrics.FramePair;
import flickerlab.model.metrics.TestClip;
import flickerlab.model.signal.Gaussian;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final GaborBank BANK = new GaborBank(Variant.ALL.get(0));

  private static Complex noise(Random random, int length) {
    Complex values = new Complex(length);
    IntStream.range(0, length)
        .forEach(
            i -> {
              values.real()[i] = (float) random.nextGaussian();
              values.imaginary()[i] = (float) random.nextGaussian();
            });
    return values;
  }

  @Test
  void conditioningAgreesWithSingularValues() {
    Random random = new Random(1);
    int count = 501;
    float[][][] batch = Conditioning.triangle(6, count);
    double[] conditions = new double[count];
    for (int i = 0; i < count; i++) {
      RealMatrix rows =
          new Array2DRowRealMatrix(
              Stream.generate(() -> random.doubles(6, -1, 1).toArray())
                  .limit(8)
                  .toArray(double[][]::new));
      RealMatrix normal = rows.transpose().multiply(rows);
      conditions[i] = new SingularValueDecomposition(normal).getConditionNumber();
      for (int row = 0; row < 6; row++) {
        for (int column = 0; column <= row; column++) {
          batch[row][column][i] = (float) normal.getEntry(row, column);
        }
      }
    }
    boolean[] kept = new boolean[count];
    Arrays.fill(kept, true);
    new Conditioning(count).keepWellConditioned(batch, kept, count);
    assertThat(kept).contains(true, false);
    IntStream.range(0, count)
        .filter(i -> Math.abs(conditions[i] - 100) > 0.3)
        .forEach(i -> assertThat(kept[i]).isEqualTo(conditions[i] < 100));
  }

  private static void assertTwins(float[][] fast, float[][] plain, float tolerance) {
    IntStream.range(0, plain.length)
        .forEach(
            i ->
                assertThat(fast[i])
                    .as("output %d", i)
                    .containsExactly(plain[i], within(tolerance)));
  }

  /** Runs every convolution on noise, at odd offsets. */
  private static float[][] convolutions(Convolutions kernels, GaborBank.Batch batch) {
    Complex input = noise(new Random(2), 40 * 101);
    Taps taps = batch.groups().get(0).get(0).column().slope();
    List<Complex> to = Stream.generate(() -> new Complex(4 * 101)).limit(11).toList();
    kernels.convolve(input, 20 * 101 + 3, Steps.of(101), taps, to.get(0), 5, 96);
    kernels.convolve(input, 19, Steps.apart(333), taps, to.get(1), 5, 96);
    kernels.convolve(input, 19 + 333, Steps.apart(333).from(1), taps, to.get(2), 5, 96);
    kernels.convolveMirrored(input, 19, Steps.apart(333), taps, to.get(3), to.get(4), 0, 96);
    kernels.convolveTwoRows(input, 17 * 101 + 3, 101, taps, to.get(5), 1, 96);
    kernels.convolveFourWays(input, 17 * 101 + 3, 101, batch.rowTaps(), to.get(6), null, 96);
    kernels.convolveFourWays(input, 17 * 101 + 3, 101, batch.rowTaps(), to.get(8), to.get(9), 96);
    kernels.convolveRealFourWays(input.real(), 17 * 101 + 3, 101, batch.rowTaps(), to.get(10), 96);
    kernels.power(to.get(3), input.real(), to.get(7).real(), 7, 32, 96);
    kernels.fold(input.real(), 3, input.imaginary(), 205, 96);
    return Stream.concat(to.stream(), Stream.of(input))
        .flatMap(each -> Stream.of(each.real(), each.imaginary()))
        .toArray(float[][]::new);
  }

  @Test
  void theVectorConvolutionsEqualTheirPlainTwins() {
    assertThat(Convolutions.FASTEST).isInstanceOf(VectorConvolutions.class);
    Variant.ALL.stream()
        .flatMap(variant -> new GaborBank(variant).scales.stream())
        .flatMap(scale -> scale.batches().stream())
        .forEach(
            batch ->
                assertTwins(
                    convolutions(Convolutions.FASTEST, batch),
                    convolutions(new PlainConvolutions(), batch),
                    1e-5f));
  }

  /** Returns the flow's sums for one row of filtered noise. */
  private static float[][] constraints(FlowKernels kernels, GaborBank.Filter filter) {
    Convolutions plain = new PlainConvolutions();
    Complex input = noise(new Random(1), 40 * 101);
    Complex response = new Complex(96);
    Complex byRow = new Complex(96);
    Complex byColumn = new Complex(96);
    Complex byTime = new Complex(96);
    plain.convolve(input, 20 * 101, Steps.of(101), filter.row().value(), response, 0, 96);
    plain.convolve(input, 20 * 101, Steps.of(101), filter.row().slope(), byRow, 0, 96);
    plain.convolve(
        response,
        0,
        Steps.of(1),
        new Taps(new float[] {filter.column().frequency(), 0}),
        byColumn,
        0,
        96);
    plain.convolve(
        response,
        0,
        Steps.of(1),
        new Taps(new float[] {filter.time().frequency() + 0.05f, 0}),
        byTime,
        0,
        96);
    float[] power = new float[96];
    float[] slack = new float[96];
    float[] offset = new float[96];
    Arrays.fill(offset, 0.001f);
    plain.power(response, offset, power, 0, 0, 96);
    kernels.invert(
        response,
        offset,
        power,
        0.05f * kernels.max(power, 0, 96),
        filter.tolerance(),
        slack,
        32,
        96);
    kernels.differentiate(byRow, response, filter.row().frequency(), slack, 32, 96);
    kernels.differentiate(byColumn, response, filter.column().frequency(), slack, 32, 96);
    kernels.differentiate(byTime, response, filter.time().frequency(), slack, 32, 96);
    float[][] sums = new float[FlowKernels.SUMS][103];
    kernels.constrain(byRow.real(), byColumn.real(), byTime.real(), slack, sums, 7, 32, 96);
    return sums;
  }

  @Test
  void theVectorFlowKernelsEqualTheirPlainTwins() {
    assertThat(FlowKernels.FASTEST).isInstanceOf(VectorFlowKernels.class);
    BANK.scales.stream()
        .flatMap(scale -> scale.filters().stream())
        .forEach(
            filter -> {
              float[][] plain = constraints(new PlainFlowKernels(), filter);
              assertThat(plain[6]).contains(0, 1);
              assertTwins(constraints(FlowKernels.FASTEST, filter), plain, 1e-3f);
            });
    float[] values = new float[3 + 5 * 32];
    values[3 + 32] = 2;
    values[3 + 2 * 32] = 1;
    values[3 + 4 * 32 - 1] = 2;
    assertThat(List.of(FlowKernels.FASTEST, new PlainFlowKernels()))
        .allMatch(kernels -> kernels.blocksAbove(1, values, 3, 32, 5) == 0b01010);
  }

  /** Only what lies a window's radius inside the planes is returned. */
  private static float[][] windows(Windows kernels) {
    Complex input = noise(new Random(3), 64 * 20);
    float[][] to = new float[10][64 * 20];
    kernels.downColumns(input.real(), 64, 20, Gaussian.taps(2, 3), to[6]);
    kernels.alongRows(to[6], 64, 20, Gaussian.taps(2, 3), to[0]);
    kernels.downColumns(input.imaginary(), 64, 20, Lattice.fitted(Gaussian.taps(1, 3)), to[7]);
    kernels.alongRows(to[7], 64, 20, Lattice.fitted(Gaussian.taps(1, 3)), to[1]);
    kernels.atEvenSamples(input.real(), 640, 64, Gaussian.taps(1, 3), to[8], 128, 384);
    kernels.atEvenSamples(input.real(), 600, 1, Gaussian.taps(1, 3), to[9], 1, 576);
    kernels.addMasked(to[0], input.real(), input.imaginary(), 1, to[2]);
    kernels.deviations(
        new Windows.Band(input.real(), to[0]),
        new Windows.Band(input.imaginary(), to[1]),
        64,
        Gaussian.taps(2, 3),
        Arrays.copyOfRange(to, 3, 6),
        4 * 64,
        16 * 64);
    return Stream.of(to)
        .map(plane -> Arrays.copyOfRange(plane, 4 * 64, 16 * 64))
        .toArray(float[][]::new);
  }

  @Test
  void theVectorWindowsEqualTheirPlainTwins() {
    assertThat(Windows.FASTEST).isInstanceOf(VectorWindows.class);
    assertTwins(windows(Windows.FASTEST), windows(new PlainWindows()), 1e-5f);
  }

  @Test
  void theLatticeBringsASlowWaveBackToEveryPixel() {
    Tiling tiling = Tiling.of(new Box(19, 19, 40, 20), Sampling.LATTICE);
    Lattice lattice = new Lattice(tiling, Gaussian.taps(2, 3));
    float[] points = new float[lattice.area()];
    for (int i = 0; i < points.length; i++) {
      int row = i / lattice.width();
      points[i] = (float) Math.sin(0.5 * 2 * (i % lattice.width()) + 0.3 * 2 * row);
    }
    float[] pixels = new float[tiling.area()];
    lattice.expand(points, pixels);
    for (int y = 7; y < tiling.height() - 8; y++) {
      for (int x = 7; x < tiling.width() - 8; x++) {
        assertThat((double) pixels[y * tiling.width() + x])
            .isCloseTo(Math.sin(0.5 * x + 0.3 * y), within(0.005));
      }
    }
  }

  /**
   * A lone point has the narrowest response that there is, and the last ones lie at the edges of
   * where the kernels fit.
   */
  @Test
  void thePeakSearchFindsWhatTryingEveryPixelDoes() {
    assertPeakIsFound(
        TestClip.FRAMES.stream().limit(GaborBank.FRAMES).map(FramePair::distorted).toList());
    Size size = new Size(61, 57);
    for (int at :
        new int[] {
          25 * 61 + 30,
          26 * 61 + 31,
          27 * 61 + 30,
          28 * 61 + 31,
          29 * 61 + 31,
          8 * 61 + 9,
          48 * 61 + 52
        }) {
      List<Luma> frames =
          new ArrayList<>(
              Collections.nCopies(
                  GaborBank.FRAMES, new Luma.EightBit(size, new byte[size.pixels()])));
      byte[] point = new byte[size.pixels()];
      point[at] = (byte) 255;
      frames.set(GaborBank.REACH, new Luma.EightBit(size, point));
      assertPeakIsFound(frames);
    }
  }

  private static void assertPeakIsFound(List<Luma> frames) {
    Size size = frames.get(0).size();
    Tiling everyPixel = Tiling.of(size.bounds().grownBy(-8), Sampling.EVERY_PIXEL);
    RingPlanes rings = new RingPlanes(BANK, everyPixel, Sampling.EVERY_PIXEL, false);
    Responses responses = new Responses(rings);
    float[][] power = new float[BANK.directions.size()][everyPixel.width()];
    float peak = 0;
    for (Box tile : everyPixel.tiles()) {
      rings.load(frames, tile, (scale, row) -> true);
      Box area = everyPixel.withHalo(tile);
      for (int scale = 0; scale < GaborBank.SCALES; scale++) {
        Box fitting = size.bounds().grownBy(-BANK.scales.get(scale).envelope().radius());
        for (int row = 0; row < area.height(); row++) {
          for (GaborBank.Batch batch : BANK.scales.get(scale).batches()) {
            responses.alongRow(scale, batch, row, 0, power, 0);
          }
          for (int x = 0; x < area.width(); x++) {
            for (int k = 0;
                k < power.length && fitting.contains(area.x() + x, area.y() + row);
                k++) {
              peak = Math.max(peak, power[k][x]);
            }
          }
        }
      }
    }
    Tiling tiling = PeakSearch.tiling(BANK, size);
    assertThat(
            new PeakSearch(BANK, tiling)
                .peak(frames, tiling.tiles().get(0), new DoubleAccumulator(Math::max, 0)))
        .isCloseTo(peak, withinPercentage(1e-3));
  }
}
