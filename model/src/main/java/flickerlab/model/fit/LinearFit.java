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
 * The least-squares fit at one threshold and one hand.
 *
 * <p>Over the fitted frames, a stimulus's mean scores y are modelled as {@code h a + γ b}, times
 * the approach A. Each stimulus has its own level h, and each kind of flicker its own γ. The series
 * {@code a = 1 + gain × m} carries the motion {@code m = u + λ w}, and b is the adaptation; u, w
 * and b come from {@link SourceBasis}. In the names here, two letters stand for the sum of a
 * product over those frames, as {@code ab = Σ a(i) b(i)}, and a sum with one letter is that of the
 * series itself. Each a and b in a sum carries a factor A, and each sum is {@linkplain
 * FitSource#weight weighted}.
 *
 * <p>For a given gain and λ the model is linear in the levels and the γs. Setting the derivatives
 * of the squared error to zero gives the normal equations, where Σ runs over the stimuli of one
 * kind:
 *
 * <pre>
 *    h aa + γ ab  =   ay     for each stimulus
 * Σ (h ab + γ bb) = Σ by     for each kind
 * </pre>
 *
 * <p>The first gives {@code h = h0 − γ ab / aa}, where {@code h0 = ay / aa} is the best level with
 * no adaptation. Putting that into the second leaves one equation for each γ, and the error
 * follows:
 *
 * <pre>
 * netBb = Σ (bb − ab² / aa)
 * netBy = Σ (by − ab h0)
 * γ     = netBy / netBb
 * error = Σ (yy + h0² aa − 2 h0 ay) + γ² netBb − 2 γ netBy,  added over the kinds
 * </pre>
 *
 * <p>A held level takes the place of h0, and its {@code ab² / aa} drops out. A held γ goes straight
 * into the error. The gain and λ have no closed form, so they are searched by Brent's method.
 */
final class LinearFit {
  static final double MIN_GAIN = -1;
  static final double MAX_GAIN = 3;
  private static final double GAIN_SCAN = 0.5;

  /**
   * One stimulus's part of the error, reduced to sums that depend on neither the gain nor λ.
   *
   * @param kind the index of its γ
   * @param heldLevel its held h, or NaN if h is to be fitted
   */
  record Term(
      int kind,
      double heldLevel,
      SourceBasis.Sums sums,
      double y,
      double yy,
      SourceBasis.Projection projection) {}

  /**
   * A term with its sums of {@code m = u + λ w} at one λ. The sums of {@code a = 1 + gain × m}
   * follow from them for any gain.
   */
  private record TermAtLambda(Term term, double m, double mm, double mb, double my) {
    static TermAtLambda of(Term term, double lambda) {
      SourceBasis.Sums sums = term.sums;
      return new TermAtLambda(
          term,
          sums.u() + lambda * sums.w(),
          sums.uu() + lambda * (2 * sums.uw() + lambda * sums.ww()),
          sums.ub() + lambda * sums.wb(),
          term.projection.uy() + lambda * term.projection.wy());
    }

    double aa(double gain) {
      return term.sums.n() + gain * (2 * m + gain * mm);
    }

    double ab(double gain) {
      return term.sums.b() + gain * mb;
    }

    double ay(double gain) {
      return term.y + gain * my;
    }
  }

  private final TermAtLambda[] terms;
  private final double[] heldGamma;
  private final double[] gamma;
  private final double[] netBb;
  private final double[] netBy;
  private final double lambda;
  private final double gain;
  private final double squaredError;

  private LinearFit(Term[] terms, double[] heldGamma, OptionalDouble heldGain, double lambda) {
    this.terms = new TermAtLambda[terms.length];
    Arrays.setAll(this.terms, i -> TermAtLambda.of(terms[i], lambda));
    this.heldGamma = heldGamma;
    this.lambda = lambda;
    gamma = new double[heldGamma.length];
    netBb = new double[heldGamma.length];
    netBy = new double[heldGamma.length];
    gain = heldGain.orElseGet(this::bestGain);
    squaredError = Math.max(0, solve(gain));
  }

  /** Solves for the γs that are NaN in {@code heldGamma}, and for the gain and λ unless held. */
  static LinearFit of(Term[] terms, double[] heldGamma, Holds holds) {
    double lambda = holds.lambda().orElse(Published.LAMBDA);
    if (holds.lambda().isEmpty() && showsLambda(Stream.of(terms))) {
      lambda =
          minimiser(
              trial -> new LinearFit(terms, heldGamma, holds.gain(), trial).squaredError,
              new SearchInterval(0, 1, lambda),
              1e-4);
    }
    return new LinearFit(terms, heldGamma, holds.gain(), lambda);
  }

  /**
   * Whether the data can determine λ, which acts only once an object has been fast, and only while
   * its activation changes.
   */
  private static boolean showsLambda(Stream<Term> terms) {
    return terms.anyMatch(term -> term.sums.ww() > 1e-6 * term.sums.n());
  }

  boolean showsLambda() {
    return gain != 0 && showsLambda(Stream.of(terms).map(TermAtLambda::term));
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

  /** The level h of the term at an index. */
  double level(int index) {
    TermAtLambda atLambda = terms[index];
    return Double.isNaN(atLambda.term.heldLevel)
        ? (atLambda.ay(gain) - gamma[atLambda.term.kind] * atLambda.ab(gain)) / atLambda.aa(gain)
        : atLambda.term.heldLevel;
  }

  double squaredError() {
    return squaredError;
  }

  /** Scans the gain's range coarsely, and then refines the best point. */
  private double bestGain() {
    double start = MIN_GAIN;
    double leastError = Double.POSITIVE_INFINITY;
    for (double trial = MIN_GAIN; trial <= MAX_GAIN; trial += GAIN_SCAN) {
      double error = solve(trial);
      if (error < leastError) {
        leastError = error;
        start = trial;
      }
    }
    return minimiser(
        this::solve,
        new SearchInterval(
            Math.max(MIN_GAIN, start - GAIN_SCAN), Math.min(MAX_GAIN, start + GAIN_SCAN), start),
        1e-6);
  }

  private static double minimiser(
      DoubleUnaryOperator error, SearchInterval interval, double tolerance) {
    return new BrentOptimizer(1e-8, tolerance)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(error::applyAsDouble),
            GoalType.MINIMIZE,
            interval)
        .getPoint();
  }

  /**
   * Solves the normal equations at one gain. It sets the γs and returns the squared error, with
   * each free level at its best.
   */
  private double solve(double trialGain) {
    Arrays.fill(netBb, 0);
    Arrays.fill(netBy, 0);
    double error = 0;
    for (TermAtLambda atLambda : terms) {
      Term term = atLambda.term;
      double aa = Math.max(atLambda.aa(trialGain), 1e-12);
      double ab = atLambda.ab(trialGain);
      double ay = atLambda.ay(trialGain);
      boolean free = Double.isNaN(term.heldLevel);
      double inverseAa = free ? 1 / aa : 0;
      double h0 = free ? ay * inverseAa : term.heldLevel;
      error += term.yy + h0 * (h0 * aa - 2 * ay);
      netBb[term.kind] += term.sums.bb() - ab * ab * inverseAa;
      netBy[term.kind] += term.projection.by() - ab * h0;
    }
    for (int kind = 0; kind < gamma.length; kind++) {
      gamma[kind] = fitsGamma(kind) ? netBy[kind] / Math.max(netBb[kind], 1e-12) : heldGamma[kind];
      error += gamma[kind] * (gamma[kind] * netBb[kind] - 2 * netBy[kind]);
    }
    return error;
  }
}
