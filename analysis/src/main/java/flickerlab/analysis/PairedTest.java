package flickerlab.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Student's paired t-test: {@code t = mean / (SD / √n)} of the differences, on n − 1 degrees of
 * freedom, two-sided.
 *
 * @param difference the mean of x − y
 * @param sd the SD of those differences
 * @param ci95 the mean's interval
 */
public record PairedTest(int n, double difference, double sd, Interval ci95, double p) {
  private static final double WANTED_POWER = 0.8;
  private static final int MAX_PAIRS = 200;

  /**
   * Tests whether x and y differ on average. The result is empty if there are fewer than two pairs,
   * or if the differences are all the same, since they then give no measure of chance.
   */
  public static Optional<PairedTest> of(Pairs pairs) {
    double[] differences =
        IntStream.range(0, pairs.size()).mapToDouble(i -> pairs.x()[i] - pairs.y()[i]).toArray();
    return Mean.of(differences)
        .filter(mean -> mean.n() >= 2 && Pairs.varies(differences))
        .map(
            mean -> {
              double t = Math.abs(mean.value()) * Math.sqrt(mean.n()) / mean.sd().orElseThrow();
              return new PairedTest(
                  mean.n(),
                  mean.value(),
                  mean.sd().orElseThrow(),
                  mean.interval().orElseThrow(),
                  2 * new TDistribution(null, mean.n() - 1).cumulativeProbability(-t));
            });
  }

  /** Whether the difference is shown at the 5% level. */
  public boolean isSignificant() {
    return p < ErrorComparison.ALPHA;
  }

  /**
   * The least number of pairs, over the present one, that gives this test a power of 80% at a
   * two-sided level, by {@code √n |mean| / SD ≥ t(1 − α/2) + t(0.8)}. It is empty past 200.
   */
  OptionalInt pairsNeeded(double alpha) {
    return IntStream.rangeClosed(n + 1, MAX_PAIRS)
        .filter(
            pairs -> {
              TDistribution t = new TDistribution(null, pairs - 1);
              return Math.sqrt(pairs) * Math.abs(difference) / sd
                  >= t.inverseCumulativeProbability(1 - alpha / 2)
                      + t.inverseCumulativeProbability(WANTED_POWER);
            })
        .findFirst();
  }
}
