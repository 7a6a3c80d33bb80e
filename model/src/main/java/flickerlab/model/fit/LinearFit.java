package flickerlab.model.fit;

import flickerlab.model.flicker.Published;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Least squares at one threshold and τ. For a given gain and λ the model is linear in the levels
 * and the γs, which then have a closed form; those two are searched.
 */
final class LinearFit {
  static final double MIN_GAIN = -1;
  static final double MAX_GAIN = 3;
  private static final double GAIN_SCAN = 0.5;

  /**
   * One stimulus's mean scores y, reduced to sums.
   *
   * @param kind the index of its γ
   * @param heldLevel NaN where the level is to be fitted
   */
  record Term(
      int kind,
      double heldLevel,
      SourceBasis.Sums sums,
      double y,
      double yy,
      SourceBasis.Projection projection) {}

  /** A term at one λ. The model is {@code h a + γ b}, with {@code a = 1 + gain × u}. */
  private record Reduced(Term term, double u, double uu, double ub, double uy) {
    static Reduced of(Term term, double lambda) {
      SourceBasis.Sums sums = term.sums;
      return new Reduced(
          term,
          sums.u() + lambda * sums.w(),
          sums.uu() + lambda * (2 * sums.uw() + lambda * sums.ww()),
          sums.ub() + lambda * sums.wb(),
          term.projection.u() + lambda * term.projection.w());
    }

    double aa(double gain) {
      return term.sums.n() + gain * (2 * u + gain * uu);
    }

    double ab(double gain) {
      return term.sums.b() + gain * ub;
    }

    double ay(double gain) {
      return term.y + gain * uy;
    }
  }

  private final Reduced[] terms;
  private final double[] heldGamma;
  private final double[] gamma;
  private final double[] spread;
  private final double[] slope;
  private final double lambda;
  private final double gain;
  private final double squaredError;

  private LinearFit(Term[] terms, double[] heldGamma, OptionalDouble heldGain, double lambda) {
    this.terms = new Reduced[terms.length];
    Arrays.setAll(this.terms, i -> Reduced.of(terms[i], lambda));
    this.heldGamma = heldGamma;
    this.lambda = lambda;
    gamma = new double[heldGamma.length];
    spread = new double[heldGamma.length];
    slope = new double[heldGamma.length];
    gain = heldGain.orElseGet(this::bestGain);
    squaredError = Math.max(0, solve(gain));
  }

  /** Solves for the γs that are NaN in {@code heldGamma}, and for the gain and λ unless held. */
  static LinearFit of(Term[] terms, double[] heldGamma, Holds holds) {
    double lambda = holds.lambda().orElse(Published.LAMBDA);
    if (holds.lambda().isEmpty() && showsLambda(Stream.of(terms))) {
      lambda =
          least(
              trial -> new LinearFit(terms, heldGamma, holds.gain(), trial).squaredError,
              new SearchInterval(0, 1, lambda),
              1e-4);
    }
    return new LinearFit(terms, heldGamma, holds.gain(), lambda);
  }

  /** λ acts only once an object has been fast, and only while its activation changes. */
  private static boolean showsLambda(Stream<Term> terms) {
    return terms.anyMatch(term -> term.sums.ww() > 1e-6 * term.sums.n());
  }

  boolean showsLambda() {
    return gain != 0 && showsLambda(Stream.of(terms).map(Reduced::term));
  }

  double gain() {
    return gain;
  }

  double lambda() {
    return lambda;
  }

  double gamma(int kind) {
    return gamma[kind];
  }

  boolean fitsGamma(int kind) {
    return Double.isNaN(heldGamma[kind]);
  }

  double level(int index) {
    Reduced reduced = terms[index];
    return Double.isNaN(reduced.term.heldLevel)
        ? (reduced.ay(gain) - gamma[reduced.term.kind] * reduced.ab(gain)) / reduced.aa(gain)
        : reduced.term.heldLevel;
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
    return least(
        this::solve,
        new SearchInterval(
            Math.max(MIN_GAIN, start - GAIN_SCAN), Math.min(MAX_GAIN, start + GAIN_SCAN), start),
        1e-6);
  }

  private static double least(
      DoubleUnaryOperator error, SearchInterval interval, double tolerance) {
    return new BrentOptimizer(1e-8, tolerance)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(error::applyAsDouble),
            GoalType.MINIMIZE,
            interval)
        .getPoint();
  }

  /** Sets the γs for a gain and returns the squared error, with each free level at its best. */
  private double solve(double trialGain) {
    Arrays.fill(spread, 0);
    Arrays.fill(slope, 0);
    double error = 0;
    for (Reduced reduced : terms) {
      Term term = reduced.term;
      double aa = Math.max(reduced.aa(trialGain), 1e-12);
      double ab = reduced.ab(trialGain);
      double ay = reduced.ay(trialGain);
      boolean free = Double.isNaN(term.heldLevel);
      double inverse = free ? 1 / aa : 0;
      double level = free ? ay * inverse : term.heldLevel;
      error += term.yy + level * (level * aa - 2 * ay);
      spread[term.kind] += term.sums.bb() - ab * ab * inverse;
      slope[term.kind] += term.projection.b() - ab * level;
    }
    for (int kind = 0; kind < gamma.length; kind++) {
      gamma[kind] = fitsGamma(kind) ? slope[kind] / Math.max(spread[kind], 1e-12) : heldGamma[kind];
      error += gamma[kind] * (gamma[kind] * spread[kind] - 2 * slope[kind]);
    }
    return error;
  }
}
