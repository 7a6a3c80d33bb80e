package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The grid of every second row and column. A Gabor response is narrow in frequency, so these points
 * hold nearly all of its power. The four phases are the points themselves, the pixels to their
 * right, those below them, and those below and to the right.
 */
final class Lattice implements Grid {

  private static final int SINC_TAPS = 8;

  /** A smaller β overshoots at low frequencies, which raises every score by about 0.2%. */
  private static final double KAISER_BETA = 5;

  /**
   * The window is fitted up to this frequency. Little power lies nearer than that to the lattice's
   * limit of π/2.
   */
  private static final double FITTED_BAND = 0.45 * Math.PI;

  private static final int FITTED_POINTS = 100;

  /** These give the value half-way between the fourth sample and the fifth. */
  private static final float[] HALF_WAY = kaiserSinc();

  /**
   * A pixel's power can pass the floor only if a point beside it has this share of the floor. Even
   * the response to a single point keeps 75% of its power that far from its peak.
   */
  private static final float NEAR = 0.6f;

  private final int width;
  private final int height;
  private final float[] pixelWindow;
  private final float[] window;
  private final float[] scratch;
  private final float[][] phases;

  Lattice(Tiling tiling, float[] pixelWindow) {
    width = tiling.width() / 2;
    height = tiling.height() / 2;
    this.pixelWindow = pixelWindow;
    window = fitted(pixelWindow);
    scratch = new float[width * height + 1];
    phases = new float[4][width * height];
  }

  /**
   * Returns the five taps, two pixels apart, that sum to 1 and whose frequency response is nearest
   * to the window's in least squares.
   */
  static float[] fitted(float[] pixelWindow) {
    RealMatrix terms = new Array2DRowRealMatrix(FITTED_POINTS, 2);
    RealVector wanted = new ArrayRealVector(FITTED_POINTS, -1);
    for (int i = 0; i < FITTED_POINTS; i++) {
      double frequency = FITTED_BAND * (i + 0.5) / FITTED_POINTS;
      terms.setRow(
          i, new double[] {2 * Math.cos(2 * frequency) - 2, 2 * Math.cos(4 * frequency) - 2});
      for (int k = 0, radius = pixelWindow.length / 2; k < pixelWindow.length; k++) {
        wanted.addToEntry(i, pixelWindow[k] * Math.cos((k - radius) * frequency));
      }
    }
    RealVector taps = new QRDecomposition(terms).getSolver().solve(wanted);
    float near = (float) taps.getEntry(0);
    float far = (float) taps.getEntry(1);
    return new float[] {far, near, 1 - 2 * (near + far), near, far};
  }

  private static float[] kaiserSinc() {
    Sinc sinc = new Sinc(true);
    double[] weights =
        IntStream.range(0, SINC_TAPS)
            .mapToDouble(tap -> tap - (SINC_TAPS - 1) / 2.0)
            .map(
                x ->
                    sinc.value(x)
                        * besselI0(KAISER_BETA * Math.sqrt(1 - Math.pow(2 * x / SINC_TAPS, 2))))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    float[] taps = new float[SINC_TAPS];
    IntStream.range(0, SINC_TAPS).forEach(tap -> taps[tap] = (float) (weights[tap] / sum));
    return taps;
  }

  /** The modified Bessel function I₀, by its power series. Commons Math has only J. */
  private static double besselI0(double x) {
    return IntStream.range(0, 16)
        .mapToDouble(k -> Math.pow(Math.pow(x / 2, k) / CombinatoricsUtils.factorialDouble(k), 2))
        .sum();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int length(Between between) {
    // A window at the last point reads a little past it.
    return between == Between.NOWHERE ? area() : 2 * area() + Convolutions.LONGEST_BLOCK;
  }

  @Override
  public void respond(Responses responses, int scale, GaborBank.Scale filters, float[][] power) {
    // One ring's rows stay in cache for all of its batches.
    for (int ring = 0; ring < filters.rings().size(); ring++) {
      List<GaborBank.Batch> even = ofRing(filters.batches(), ring);
      List<GaborBank.Batch> odd = ofRing(filters.betweenRows(), ring);
      for (int row = 0; row < height; row++) {
        for (GaborBank.Batch batch : even) {
          responses.alongRow(scale, batch, 2 * row, 0, power, row * width);
          responses.betweenColumns(scale, batch, 2 * row, power, area() + row * width);
        }
        for (GaborBank.Batch batch : odd) {
          responses.alongRow(scale, batch, 2 * row + 1, 0, power, area() + row * width);
        }
      }
    }
  }

  private static List<GaborBank.Batch> ofRing(List<GaborBank.Batch> batches, int ring) {
    return batches.stream().filter(batch -> batch.ring() == ring).toList();
  }

  /** Along an axis that has every pixel, this is the true window. */
  @Override
  public void blur(float[] from, Between between, float[] to) {
    Windows kernels = Windows.FASTEST;
    switch (between) {
      case NOWHERE -> kernels.downColumns(from, width, height, window, scratch);
      case ROWS ->
          kernels.atEvenSamples(
              from, area(), width, pixelWindow, scratch, 2 * width, area() - 4 * width);
      case COLUMNS -> kernels.atEvenSamples(from, area(), 1, pixelWindow, scratch, 1, area());
    }
    if (between == Between.COLUMNS) {
      kernels.downColumns(scratch, width, height, window, to);
    } else {
      kernels.alongRows(scratch, width, height, window, to);
    }
  }

  @Override
  public int phases() {
    return phases.length;
  }

  @Override
  public float[][] interpolate(float[] plane, Between between) {
    phases[0] = plane;
    if (between == Between.COLUMNS) {
      System.arraycopy(plane, area(), phases[1], 0, area());
    } else {
      halfWay(plane, 1, phases[1], 0);
    }
    if (between == Between.ROWS) {
      System.arraycopy(plane, area(), phases[2], 0, area());
      halfWay(phases[2], 1, phases[3], 0);
    } else {
      halfWay(plane, width, phases[2], 0);
      halfWay(phases[1], width, phases[3], 0);
    }
    return phases;
  }

  @Override
  public void fillBetween(float[] plane, Between between) {
    halfWay(plane, between == Between.ROWS ? width : 1, plane, area());
  }

  /** Finds the value half a step after each point that has enough neighbours. */
  private void halfWay(float[] from, int step, float[] to, int toIndex) {
    int lead = (SINC_TAPS / 2 - 1) * step;
    Fir.FASTEST.apply(from, 0, step, HALF_WAY, to, toIndex + lead, area() - (SINC_TAPS - 1) * step);
  }

  @Override
  public void split(float[] pixels, float[][] to) {
    for (int y = 0; y < 2 * height; y++) {
      float[] even = to[y % 2 * 2];
      float[] odd = to[y % 2 * 2 + 1];
      for (int x = 0, at = y / 2 * width, from = y * 2 * width; x < width; x++) {
        even[at + x] = pixels[from + 2 * x];
        odd[at + x] = pixels[from + 2 * x + 1];
      }
    }
  }

  @Override
  public void merge(float[][] from, float[] pixels) {
    for (int y = 0; y < 2 * height; y++) {
      float[] even = from[y % 2 * 2];
      float[] odd = from[y % 2 * 2 + 1];
      for (int x = 0, at = y / 2 * width, to = y * 2 * width; x < width; x++) {
        pixels[to + 2 * x] = even[at + x];
        pixels[to + 2 * x + 1] = odd[at + x];
      }
    }
  }

  @Override
  public void markBlocks(float[] power, float floor, long[] rows) {
    int points = Convolutions.FASTEST.block() / 2;
    float near = NEAR * floor;
    for (int row = 0; row < height; row++) {
      long blocks =
          FlowKernels.FASTEST.blocksAbove(near, power, row * width, points, width / points);
      // A block's last pixel lies beside the next block's first point.
      for (long rest = blocks & ~(blocks << 1 | 1); rest != 0; rest &= rest - 1) {
        int block = Long.numberOfTrailingZeros(rest);
        blocks |= power[row * width + block * points] > near ? 1L << (block - 1) : 0;
      }
      rows[2 * row] = blocks;
      rows[2 * row + 1] = blocks;
      if (row > 0) {
        rows[2 * row - 1] |= blocks;
      }
    }
  }
}
