package flickerlab.model.metrics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Accumulates {@code Σ w ln(1 + value)} over VIF's maps, with even weights and under each set of
 * weights.
 */
final class LogSum {
  /** No value exceeds 10⁴, so a product of this many fits a double. */
  private static final int RUN = 64;

  private final double[] weighted;
  private double even;

  LogSum(int poolings) {
    weighted = new double[poolings];
  }

  /** A pool for a map that lies {@code inset} pixels inside the weights on every side. */
  LocalMoments.Pool pool(List<Weights> weights, int inset) {
    return (row, column, values, start, length) -> {
      even += logSum(values, start, start + length);
      for (int i = 0; i < weighted.length; i++) {
        int pooling = i;
        weights
            .get(i)
            .select(
                row + inset,
                column + inset,
                values,
                start,
                length,
                (map, at, shares, shareAt, count) ->
                    weighted[pooling] += weightedLogSum(map, at, shares, shareAt, count));
      }
    };
  }

  /**
   * For each set of weights, the ratio of this sum to another. Where the other has nothing under
   * those weights it is the ratio of the even sums, and failing that it is 1.
   */
  double[] over(LogSum other) {
    double evenly = other.even > 0 ? even / other.even : 1;
    return IntStream.range(0, weighted.length)
        .mapToDouble(i -> other.weighted[i] > 0 ? weighted[i] / other.weighted[i] : evenly)
        .toArray();
  }

  /** Inside a region neighbours have equal weights, so each run of those shares its logarithms. */
  private static double weightedLogSum(
      float[] values, int at, float[] weights, int weightAt, int count) {
    double sum = 0;
    for (int first = 0, end = 0; first < count; first = end) {
      float weight = weights[weightAt + first];
      do {
        end++;
      } while (end < count && weights[weightAt + end] == weight);
      sum += weight == 0 ? 0 : weight * logSum(values, at + first, at + end);
    }
    return sum;
  }

  /** One logarithm of a product stands for many. Two running products keep the multiplier busy. */
  private static double logSum(float[] values, int from, int to) {
    double sum = 0;
    for (int run = from; run < to; run += RUN) {
      int end = Math.min(run + RUN, to);
      double a = 1;
      double b = (end - run) % 2 == 1 ? 1.0 + values[end - 1] : 1;
      for (int i = run; i < end - 1; i += 2) {
        a *= 1.0 + values[i];
        b *= 1.0 + values[i + 1];
      }
      sum += Math.log(a * b);
    }
    return sum;
  }
}
