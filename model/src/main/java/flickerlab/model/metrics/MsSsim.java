package flickerlab.model.metrics;

import flickerlab.model.signal.Plane;

/**
 * Multi-scale SSIM (Wang et al. 2003): five scales, halved by 2×2 means; a negative mean counts as
 * 0.
 */
final class MsSsim implements FrameMetric {
  private static final double[] EXPONENTS = {0.0448, 0.2856, 0.3001, 0.2363, 0.1333};

  @Override
  public String name() {
    return "ms-ssim";
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public int minimumSide() {
    return ((Ssim.WINDOW - 1) << (EXPONENTS.length - 1)) + 1;
  }

  @Override
  public double score(FramePair pair) {
    Plane x = Plane.of(pair.reference());
    Plane y = Plane.of(pair.distorted());
    Plane weights = pair.weights();
    double product = 1;
    for (int scale = 0; scale < EXPONENTS.length; scale++) {
      if (scale > 0) {
        x = x.shrunk(2);
        y = y.shrunk(2);
        weights = weights == null ? null : weights.shrunk(2);
      }
      double mean = Ssim.mean(x, y, weights, scale == EXPONENTS.length - 1);
      product *= Math.pow(Math.max(0, mean), EXPONENTS[scale]);
    }
    return product;
  }
}
