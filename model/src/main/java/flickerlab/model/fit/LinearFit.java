package flickerlab.model.fit;

import flickerlab.model.fit.SourceBasis.Projection;
import flickerlab.model.fit.SourceBasis.Sums;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Least squares at one threshold and τ. For a given gain the model is linear in the levels and the
 * γs, which then have a closed form; the gain is searched.
 */
final class LinearFit {
  static final double MIN_GAIN = -1;
  static final double MAX_GAIN = 3;
  private static final double GAIN_SCAN = 0.5;

  /**
   * One stimulus's mean scores, reduced to sums.
   *
   * @param kind the index of its γ
   */
  record Term(int kind, Sums sums, double y, double yy, Projection projection) {
    double aa(double gain) {
      return sums.n() + gain * (2 * sums.u() + gain * sums.uu());
    }

    double ab(double gain) {
      return sums.b() + gain * sums.ub();
    }

    double ay(double gain) {
      return y + gain * projection.u();
    }
  }

  private final Term[] terms;
  private final double[] heldGamma;
  private final double[] gamma;
  private final double[] spread;
  private final double[] slope;
  private final double gain;
  private final double squaredError;

  /** Solves for the γs that are NaN in {@code heldGamma}, and for the gain unless it is held. */
  LinearFit(Term[] terms, double[] heldGamma, OptionalDouble heldGain) {
    this.terms = terms;
    this.heldGamma = heldGamma;
    gamma = new double[heldGamma.length];
    spread = new double[heldGamma.length];
    slope = new double[heldGamma.length];
    gain = heldGain.orElseGet(this::bestGain);
    squaredError = Math.max(0, solve(gain));
  }

  double gain() {
    return gain;
  }

  double gamma(int kind) {
    return gamma[kind];
  }

  boolean fitsGamma(int kind) {
    return Double.isNaN(heldGamma[kind]);
  }

  double level(int term) {
    return (terms[term].ay(gain) - gamma[terms[term].kind] * terms[term].ab(gain))
        / terms[term].aa(gain);
  }

  double squaredError() {
    return squaredError;
  }

  private double bestGain() {
    double start = MIN_GAIN;
    double least = Double.POSITIVE_INFINITY;
    for (double trial = MIN_GAIN; trial <= MAX_GAIN; trial += GAIN_SCAN) {
      double error = solve(trial);
      if (error < least) {
        least = error;
        start = trial;
      }
    }
    SearchInterval near =
        new SearchInterval(
            Math.max(MIN_GAIN, start - GAIN_SCAN), Math.min(MAX_GAIN, start + GAIN_SCAN), start);
    return new BrentOptimizer(1e-8, 1e-6)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(this::solve),
            GoalType.MINIMIZE,
            near)
        .getPoint();
  }

  /** Sets the γs for a gain and returns the squared error, with each level at its best. */
  private double solve(double trialGain) {
    Arrays.fill(spread, 0);
    Arrays.fill(slope, 0);
    double error = 0;
    for (Term term : terms) {
      double inverse = 1 / Math.max(term.aa(trialGain), 1e-12);
      double ab = term.ab(trialGain);
      double ay = term.ay(trialGain);
      error += term.yy - ay * ay * inverse;
      spread[term.kind] += term.sums.bb() - ab * ab * inverse;
      slope[term.kind] += term.projection.b() - ab * ay * inverse;
    }
    for (int kind = 0; kind < gamma.length; kind++) {
      gamma[kind] = fitsGamma(kind) ? slope[kind] / Math.max(spread[kind], 1e-12) : heldGamma[kind];
      error += gamma[kind] * (gamma[kind] * spread[kind] - 2 * slope[kind]);
    }
    return error;
  }
}
