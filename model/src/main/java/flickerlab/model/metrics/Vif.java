package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import flickerlab.model.signal.Gaussian;
import java.util.List;

/**
 * Visual information fidelity in the pixel domain (Sheikh and Bovik 2006): the information about
 * the reference x that survives in the distorted picture y, over the information that x holds.
 *
 * <pre>
 * VIF = Σ ln(1 + g² σx² / (σv² + σn²)) / Σ ln(1 + σx² / σn²)
 * </pre>
 *
 * <p>In each window the distortion is taken as a gain {@code g = σxy / σx²}, floored at 0, and
 * added noise of variance {@code σv² = σy² − g² σx²}. The eye's own noise σn² is 2. Both sums run
 * over every window of four scales. A flat reference holds no information to lose, and scores 1.
 */
final class Vif implements FrameMetric {
  private static final int[] WINDOWS = {17, 9, 5, 3};
  private static final float NOISE = 2;
  private static final float TINY = 1e-10f;

  @Override
  public String name() {
    return "vif";
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public int minimumSide() {
    return 41;
  }

  @Override
  public double cost() {
    return 2;
  }

  @Override
  public double[][] score(FrameSet frames, List<Weights> weights) {
    ScaledFrames scaled = ScaledFrames.of(frames, weights);
    LogSum present = new LogSum(weights.size());
    List<LogSum> kept =
        frames.distorted().stream().map(clip -> new LogSum(weights.size())).toList();
    for (int window : WINDOWS) {
      float[] taps = Gaussian.taps(window / 5.0, window / 2);
      scaled = window == WINDOWS[0] ? scaled : scaled.after(plane -> plane.filtered(taps, 2));
      LocalMoments moments = new LocalMoments(scaled.reference(), taps);
      float[] signal = new float[moments.covariance.length];
      while (moments.next()) {
        referenceRatio(moments.x.variance, signal);
        moments.pool(signal, present.pool(scaled.weights(), window / 2));
        for (int clip = 0; clip < kept.size(); clip++) {
          moments.compareWith(scaled.distorted().get(clip));
          passedRatio(signal, moments.y.variance, moments.covariance);
          moments.pool(moments.covariance, kept.get(clip).pool(scaled.weights(), window / 2));
        }
      }
    }
    return kept.stream().map(clip -> clip.over(present)).toArray(double[][]::new);
  }

  /** Sets the denominator's signal-to-noise ratio, {@code σx² / σn²}. */
  private static void referenceRatio(float[] varianceX, float[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = Math.max(0, varianceX[i]) / NOISE;
    }
  }

  /**
   * Replaces the covariance by the numerator's signal-to-noise ratio, and overwrites {@code
   * varianceY}. The loops are short and have no branches, so that the JIT compiler vectorises them.
   */
  private static void passedRatio(float[] referenceRatio, float[] varianceY, float[] covariance) {
    for (int i = 0; i < covariance.length; i++) {
      // This is g² σx². It is 0 where the reference is flat, and the divisor never is.
      float positive = Math.max(0, covariance[i]);
      float signal = NOISE * referenceRatio[i];
      covariance[i] = positive * positive * signal / (signal * signal + TINY * TINY);
    }
    for (int i = 0; i < covariance.length; i++) {
      varianceY[i] = Math.max(0, varianceY[i]);
    }
    for (int i = 0; i < covariance.length; i++) {
      // Rounding can make a covariance larger than the variances allow.
      float passed = Math.min(covariance[i], varianceY[i]);
      covariance[i] = passed / (varianceY[i] - passed + NOISE);
    }
  }
}
