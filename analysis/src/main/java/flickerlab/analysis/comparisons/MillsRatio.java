package flickerlab.analysis.comparisons;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The slope of {@code ln Φ(z)}, which is {@code λ(z) = φ(z) / Φ(z)}. A thousand resamples need it
 * some fifty million times, so it is interpolated in a table, to within 1e-9.
 */
final class MillsRatio {
  /** Beyond this, Φ is too near 0 for a double, and λ follows its asymptotes. */
  private static final int REACH = 36;

  private static final int STEPS_PER_UNIT = 64;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final double[] TABLE =
      IntStream.rangeClosed(0, 2 * REACH * STEPS_PER_UNIT)
          .mapToDouble(MillsRatio::zAt)
          .map(z -> NORMAL.density(z) / NORMAL.cumulativeProbability(z))
          .toArray();

  private MillsRatio() {}

  private static double zAt(int index) {
    return (double) index / STEPS_PER_UNIT - REACH;
  }

  static double at(double z) {
    double place = (z + REACH) * STEPS_PER_UNIT;
    if (place < 0 || place >= TABLE.length - 1) {
      return z > 0
          ? 0
          : -z - 1 / z + 2 / Math.pow(z, 3) - 10 / Math.pow(z, 5) + 74 / Math.pow(z, 7);
    }
    // This is Hermite's cubic through the two neighbouring values and their slopes.
    int below = (int) place;
    double t = place - below;
    double rise = TABLE[below + 1] - TABLE[below];
    double startSlope = slope(zAt(below), TABLE[below]) / STEPS_PER_UNIT;
    double endSlope = slope(zAt(below + 1), TABLE[below + 1]) / STEPS_PER_UNIT;
    return TABLE[below]
        + t * (rise + (1 - t) * ((1 - t) * (startSlope - rise) - t * (endSlope - rise)));
  }

  /** The derivative {@code λ′(z) = −λ (z + λ)}, given λ at z. */
  static double slope(double z, double ratio) {
    return -ratio * (z + ratio);
  }
}
