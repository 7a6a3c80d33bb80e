package flickerlab.analysis.comparisons;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.JacobiPreconditioner;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Thurstone's Case V by maximum likelihood. With {@code c(i, j)} the number of times that i was
 * chosen over j, the scores q maximise
 *
 * <pre>Σ (c(i, j) + 0.1) ln Φ((q(i) − q(j)) / 1.4826)</pre>
 *
 * over both orders of every pair that was compared. The unit is the JOD (just-objectionable
 * difference), a preference of 75%.
 */
public final class CaseV {
  /** The SD of a perceived difference, in JOD. It is {@code 1 / Φ⁻¹(0.75)}. */
  public static final double SIGMA = 1.4826;

  /** This is added to both counts of a pair, which keeps a unanimous pair's distance finite. */
  public static final double PRIOR = 0.1;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, SIGMA);

  /**
   * The search ends after a step under this many JOD. The next would be a thousand times smaller.
   */
  private static final double SETTLED = 5e-4;

  /** A step need not be solved for more exactly than this, as the next one corrects it. */
  private static final double STEP_TOLERANCE = 1e-3;

  private static final int MAX_STEPS = 500;

  private final PairCounts counts;
  private final int[] roots;
  private final double[] scores;

  /** The log-likelihood's slope in each score, times {@link #SIGMA}. */
  private final double[] slopes;

  /** The log-likelihood's downward curvature in each pair's difference, times {@link #SIGMA}². */
  private final double[] curvatures;

  private CaseV(PairCounts counts, int[] roots, double[] scores) {
    this.counts = counts;
    this.roots = roots;
    this.scores = scores;
    slopes = new double[counts.clips()];
    curvatures = new double[counts.size()];
    for (int pair = 0; pair < counts.size(); pair++) {
      double z = (scores[counts.one()[pair]] - scores[counts.other()[pair]]) / SIGMA;
      double wins = counts.oneWins()[pair] + PRIOR;
      double losses = counts.otherWins()[pair] + PRIOR;
      double up = MillsRatio.at(z);
      double down = MillsRatio.at(-z);
      slopes[counts.one()[pair]] += wins * up - losses * down;
      slopes[counts.other()[pair]] -= wins * up - losses * down;
      curvatures[pair] = -wins * MillsRatio.slope(z, up) - losses * MillsRatio.slope(-z, down);
    }
  }

  /** The chance that a clip is chosen over one that lies so many JOD below it. */
  public static double probability(double difference) {
    return NORMAL.cumulativeProbability(difference);
  }

  /**
   * Climbs from {@code start} to the maximum by Newton's method. The likelihood is concave, so the
   * maximum is unique but for a shift of each linked part, whose root keeps its starting score.
   */
  static double[] fit(PairCounts counts, int[] roots, double[] start) {
    CaseV here = new CaseV(counts, roots, start);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      RealVector step = here.newtonStep();
      if (step.getLInfNorm() < SETTLED) {
        return here.plus(step);
      }
      CaseV next = new CaseV(counts, roots, here.plus(step));
      // Far from the maximum, a whole step can overshoot it.
      while (next.steepness() > here.steepness() && step.getLInfNorm() > SETTLED) {
        next = new CaseV(counts, roots, here.plus(step.mapMultiplyToSelf(0.5)));
      }
      here = next;
    }
    throw new IllegalStateException("the scaling of the comparisons did not settle");
  }

  private double steepness() {
    return StatUtils.sumSq(slopes);
  }

  private double[] plus(RealVector step) {
    return MathArrays.ebeAdd(scores, step.toArray());
  }

  /**
   * Solves {@code curvature × step = slope}. The matrix has an entry only for each pair that was
   * compared, so conjugate gradients stay quick with thousands of clips.
   */
  private RealVector newtonStep() {
    RealVector slope = new ArrayRealVector(slopes, false);
    if (slope.getLInfNorm() < 1e-12) {
      return new ArrayRealVector(slopes.length);
    }
    return new ConjugateGradient(1000 + 100 * slopes.length, STEP_TOLERANCE, false)
        .solve(new Curvature(), new JacobiPreconditioner(diagonal(), false), slope)
        .mapMultiplyToSelf(SIGMA);
  }

  private double[] diagonal() {
    double[] diagonal = new double[scores.length];
    Arrays.setAll(diagonal, clip -> roots[clip] == clip ? 1 : 0);
    for (int pair = 0; pair < curvatures.length; pair++) {
      diagonal[counts.one()[pair]] += curvatures[pair];
      diagonal[counts.other()[pair]] += curvatures[pair];
    }
    return diagonal;
  }

  /** The matrix of the curvatures. A 1 on each root's diagonal holds that root in its place. */
  private final class Curvature extends RealLinearOperator {
    @Override
    public int getRowDimension() {
      return scores.length;
    }

    @Override
    public int getColumnDimension() {
      return scores.length;
    }

    @Override
    public RealVector operate(RealVector vector) {
      double[] x = vector.toArray();
      double[] product = new double[x.length];
      Arrays.setAll(product, clip -> roots[clip] == clip ? x[clip] : 0);
      for (int pair = 0; pair < curvatures.length; pair++) {
        double pull = curvatures[pair] * (x[counts.one()[pair]] - x[counts.other()[pair]]);
        product[counts.one()[pair]] += pull;
        product[counts.other()[pair]] -= pull;
      }
      return new ArrayRealVector(product, false);
    }
  }
}
