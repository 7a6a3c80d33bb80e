package flickerlab.analysis;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A two-sided interval. */
public record Interval(double low, double high) {
  /** The 2.5th to the 97.5th percentile of bootstrap estimates. */
  public static Interval central95(double[] estimates) {
    Percentile percentile = new Percentile();
    return new Interval(percentile.evaluate(estimates, 2.5), percentile.evaluate(estimates, 97.5));
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
