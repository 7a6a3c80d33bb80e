package flickerlab.analysis.effects;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of a table of n subjects by m sources, with two claims about it. With the table's mean
 * squares a (subjects), b (sources) and e (residual), the variance of that mean is
 *
 * <pre>
 * on these clips:    a / (n m),                                      on n − 1 degrees of freedom
 * on other footage:  (e + max(0, a − e) + max(0, b − e)) / (n m),    on Satterthwaite's
 * </pre>
 *
 * <p>The second is that of the model {@code value ~ 1 + (1 | subject) + (1 | source)}. In a table
 * with gaps, the subjects' and the sources' means are {@linkplain TwoWayFit least-squares means},
 * which count equally, and {@code e / (n m)} becomes e over the number of filled cells.
 *
 * @param onTheseClips empty with fewer than two subjects
 * @param onOtherFootage empty with fewer than two subjects or two sources
 */
public record Effect(
    double estimate,
    int subjects,
    int sources,
    Optional<Claim> onTheseClips,
    Optional<Claim> onOtherFootage) {
  /** A standard error under this share of the largest value is only the arithmetic's rounding. */
  private static final double ROUNDING = 1e-8;

  /**
   * Satterthwaite's degrees of freedom are too many whenever a few sources agree by chance. With
   * three sources, 18% of panels then got a false claim in spite of Holm's correction. So with
   * fewer sources or subjects than this, the degrees of freedom are at most their number less one.
   */
  private static final int ENOUGH_FOR_SATTERTHWAITE = 5;

  /** A mean square over n m, with its degrees of freedom. */
  private record Term(double variance, double degrees) {
    static Term of(double[] means) {
      return new Term(StatUtils.variance(means) / means.length, means.length - 1);
    }

    double satterthwaite() {
      return variance == 0 ? 0 : variance * variance / degrees;
    }
  }

  /** There may be one observation for each subject and source. The result is empty for none. */
  public static Optional<Effect> of(List<Observation> observations) {
    if (observations.isEmpty()) {
      return Optional.empty();
    }
    TwoWayFit fit = fit(observations);
    int n = fit.rowMeans().length;
    int m = fit.columnEffects().length;
    double estimate = StatUtils.mean(fit.rowMeans());
    double negligible =
        ROUNDING
            * observations.stream().mapToDouble(each -> Math.abs(each.value())).max().orElseThrow();
    Term subjects = Term.of(fit.rowMeans());
    Term both =
        combined(
            subjects,
            Term.of(fit.columnEffects()),
            new Term(fit.residualMeanSquare() / observations.size(), fit.residualDegrees()));
    return Optional.of(
        new Effect(
            estimate,
            n,
            m,
            claim(estimate, subjects, n, negligible),
            claim(estimate, both, Math.min(n, m), negligible)));
  }

  static TwoWayFit fit(List<Observation> observations) {
    return new TwoWayFit(
        observations.stream()
            .map(each -> new TwoWayFit.Cell(each.subject(), each.source(), each.value()))
            .toList());
  }

  /** Unless both a and b exceed e, the sum is simply the largest of the three. */
  private static Term combined(Term a, Term b, Term e) {
    if (a.variance > e.variance && b.variance > e.variance) {
      double variance = a.variance + b.variance - e.variance;
      return new Term(
          variance,
          variance * variance / (a.satterthwaite() + b.satterthwaite() + e.satterthwaite()));
    }
    Term larger = a.variance > b.variance ? a : b;
    return larger.variance > e.variance ? larger : e;
  }

  private static Optional<Claim> claim(double estimate, Term term, int count, double negligible) {
    if (count < 2) {
      return Optional.empty();
    }
    return Optional.of(
        Math.sqrt(term.variance) <= negligible
            ? Claim.unanimous(Math.abs(estimate) <= negligible, count)
            : Claim.byT(
                estimate,
                term.variance,
                count < ENOUGH_FOR_SATTERTHWAITE
                    ? Math.min(term.degrees, count - 1)
                    : term.degrees));
  }
}
