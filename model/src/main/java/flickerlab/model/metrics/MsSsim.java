package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Multi-scale SSIM (Wang, Simoncelli and Bovik 2003): {@code Π mean(cs_j)^β_j} over five scales j,
 * where cs is the contrast-structure term of {@link Ssim}. At the last scale only, cs is multiplied
 * by the luminance term. Each scale is made from the one before by 2×2 means. A negative mean
 * counts as 0, since it has no real power.
 */
final class MsSsim implements FrameMetric {

  /** The exponents β, from the finest scale to the coarsest. */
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
  public double[][] score(FrameSet frames, List<Weights> weights) {
    ScaledFrames scaled = ScaledFrames.of(frames, weights);
    double[][] products = new double[frames.distorted().size()][weights.size()];
    Stream.of(products).forEach(ofClip -> Arrays.fill(ofClip, 1));
    for (int scale = 0; scale < EXPONENTS.length; scale++) {
      scaled = scale == 0 ? scaled : scaled.after(plane -> plane.shrunk(2));
      Ssim.Means found = scale == 0 ? Ssim.atFullSize(frames, weights) : Ssim.means(scaled);
      double[][] means = scale == EXPONENTS.length - 1 ? found.whole() : found.contrastStructure();
      for (int clip = 0; clip < products.length; clip++) {
        for (int pooling = 0; pooling < weights.size(); pooling++) {
          products[clip][pooling] *= Math.pow(Math.max(0, means[clip][pooling]), EXPONENTS[scale]);
        }
      }
    }
    return products;
  }
}
