package flickerlab.analysis.comparisons;

import org.apache.commons.math3.distribution.BinomialDistribution;

/** The upper tail of the binomial distribution, for counts of choices. */
public final class Surprise {
  private Surprise() {}

  /**
   * The chance of at least {@code count} events in so many trials, where {@code expected} are
   * expected. Half an event, from a tie, is not counted. Trials with unequal chances spread less
   * than this takes them to, so the result errs on the high side.
   */
  public static double ofAtLeast(double count, double trials, double expected) {
    double chance = Math.max(0, Math.min(1, expected / trials));
    return 1
        - new BinomialDistribution(null, (int) Math.round(trials), chance)
            .cumulativeProbability((int) Math.floor(count) - 1);
  }
}
