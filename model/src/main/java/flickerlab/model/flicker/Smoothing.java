package flickerlab.model.flicker;

import flickerlab.model.signal.Gaussian;

/** The model's smoothing over time. NaN marks a gap, which it does not reach across. */
public final class Smoothing {
  private static final double SIGMA_SECONDS = 0.2;

  private Smoothing() {}

  /**
   * Smooths with a Gaussian one second long, which has 31 taps and a σ of 6 frames at 30 fps. The
   * weights are renormalised at the ends and at gaps.
   */
  public static double[] overOneSecond(double[] values, double framesPerSecond) {
    int radius = (int) Math.round(framesPerSecond / 2);
    double[] weights = Gaussian.weights(SIGMA_SECONDS * framesPerSecond, radius);
    double[] smooth = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      // Summing differences from the centre keeps a constant exactly constant.
      double sum = 0;
      double total = weights[radius];
      for (int direction : new int[] {-1, 1}) {
        for (int k = direction;
            Math.abs(k) <= radius
                && i + k >= 0
                && i + k < values.length
                && !Double.isNaN(values[i + k]);
            k += direction) {
          sum += weights[radius + k] * (values[i + k] - values[i]);
          total += weights[radius + k];
        }
      }
      smooth[i] = values[i] + sum / total;
    }
    return smooth;
  }
}
