package flickerlab.analysis.effects;

import flickerlab.analysis.Interval;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A two-sided test of whether an estimate differs from zero.
 *
 * @param ci95 empty, while {@code t} and {@code degrees} are NaN, where the values do not vary
 */
public record Claim(Optional<Interval> ci95, double t, double degrees, double p) {
  /** Student's t-test of an estimate that has this variance. */
  static Claim byT(double estimate, double variance, double degrees) {
    TDistribution student = new TDistribution(null, degrees);
    double error = Math.sqrt(variance);
    double half = student.inverseCumulativeProbability(0.975) * error;
    return new Claim(
        Optional.of(new Interval(estimate - half, estimate + half)),
        estimate / error,
        degrees,
        2 * student.cumulativeProbability(-Math.abs(estimate / error)));
  }

  /**
   * The sign test of some values that are all the same. They give no measure of chance for a
   * t-test, but n of them fall on one side of zero with a probability of {@code 2 × 0.5ⁿ}.
   */
  static Claim unanimous(boolean areZero, int count) {
    return new Claim(
        Optional.empty(), Double.NaN, Double.NaN, areZero ? 1 : Math.pow(0.5, count - 1));
  }
}
