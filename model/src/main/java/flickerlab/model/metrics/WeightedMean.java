package flickerlab.model.metrics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Pools a quality map Θ as {@code Σ wΘ / Σ w} (Arvanitidou and Sikora, equation 2), under several
 * sets of weights at once. With even weights, or if all are zero, it is the plain mean.
 */
final class WeightedMean implements LocalMoments.Pool {
  private final List<Weights> weights;
  private final int inset;
  private final double[] weightedSums;
  private final double[] weightSums;
  private double sum;
  private long count;

  /** Starts on a map that lies {@code inset} pixels inside the weights on every side. */
  WeightedMean(List<Weights> weights, int inset) {
    this.weights = weights;
    this.inset = inset;
    weightedSums = new double[weights.size()];
    weightSums = new double[weights.size()];
  }

  @Override
  public void addRun(int row, int column, float[] values, int start, int length) {
    sum += total(values, start, start + length);
    count += length;
    for (int i = 0; i < weights.size(); i++) {
      int pooling = i;
      weights
          .get(i)
          .select(
              row + inset,
              column + inset,
              values,
              start,
              length,
              (map, at, shares, shareAt, n) -> {
                double weighted = 0;
                for (int k = 0; k < n; k++) {
                  weighted += (double) shares[shareAt + k] * map[at + k];
                }
                weightedSums[pooling] += weighted;
                weightSums[pooling] += total(shares, shareAt, shareAt + n);
              });
    }
  }

  /** Four running sums keep each addition from waiting for the last. */
  private static double total(float[] values, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < to; i++) {
      a += values[i];
    }
    return a + b + c + d;
  }

  /** The mean under each set of weights. */
  double[] values() {
    return IntStream.range(0, weights.size())
        .mapToDouble(
            i -> weightSums[i] > 0 ? weightedSums[i] / weightSums[i] : sum / (double) count)
        .toArray();
  }
}
