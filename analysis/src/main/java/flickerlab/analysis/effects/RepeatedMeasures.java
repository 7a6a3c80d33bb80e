package flickerlab.analysis.effects;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * The one-way repeated-measures ANOVA of n subjects at k levels, with the Greenhouse-Geisser
 * correction. With each subject's own mean taken out, let S be the covariance of the levels and x̄
 * their means. Then
 *
 * <pre>
 * F = n Σ x̄² / tr S        ε = (tr S)² / ((k − 1) Σ Sᵢⱼ²)
 * </pre>
 *
 * <p>on {@code ε (k − 1)} and {@code ε (k − 1) (n − 1)} degrees of freedom.
 */
public record RepeatedMeasures(
    int subjects, double f, double epsilon, double degrees, double errorDegrees, double p) {
  private static final double ROUNDING = 1e-14;

  /**
   * Tests whether the levels differ, from each subject's value at every level. The result is empty
   * with fewer than two subjects or levels, or if every subject shows just the same differences.
   */
  static Optional<RepeatedMeasures> of(List<double[]> bySubject) {
    if (bySubject.size() < 2 || bySubject.get(0).length < 2) {
      return Optional.empty();
    }
    int n = bySubject.size();
    int k = bySubject.get(0).length;
    double[][] centred = bySubject.stream().map(RepeatedMeasures::centred).toArray(double[][]::new);
    double[] means = new double[k];
    Arrays.setAll(means, level -> Arrays.stream(centred).mapToDouble(own -> own[level]).sum() / n);
    RealMatrix covariance = new Covariance(centred).getCovarianceMatrix();
    double trace = covariance.getTrace();
    if (trace <= ROUNDING * StatUtils.sumSq(bySubject.get(0))) {
      return Optional.empty();
    }
    double f = n * StatUtils.sumSq(means) / trace;
    double epsilon = Math.pow(trace / covariance.getFrobeniusNorm(), 2) / (k - 1);
    double degrees = epsilon * (k - 1);
    double errorDegrees = degrees * (n - 1);
    // The upper tail is taken directly, since one less the lower tail would round to zero.
    double p =
        Beta.regularizedBeta(
            errorDegrees / (errorDegrees + degrees * f), errorDegrees / 2, degrees / 2);
    return Optional.of(new RepeatedMeasures(n, f, epsilon, degrees, errorDegrees, p));
  }

  private static double[] centred(double[] values) {
    double mean = StatUtils.mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }
}
