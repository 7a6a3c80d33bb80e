package flickerlab.model.metrics;

import flickerlab.model.signal.Gaussian;
import flickerlab.model.signal.Plane;
import org.jspecify.annotations.Nullable;

/** Structural similarity (Wang et al. 2004): an 11×11 Gaussian window of σ 1.5, where it fits. */
final class Ssim implements FrameMetric {
  static final int WINDOW = 11;

  private static final float[] TAPS = Gaussian.taps(1.5, WINDOW / 2);
  private static final float C1 = 2.55f * 2.55f;
  private static final float C2 = 7.65f * 7.65f;

  @Override
  public String name() {
    return "ssim";
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public int minimumSide() {
    return WINDOW;
  }

  @Override
  public double score(FramePair pair) {
    return mean(Plane.of(pair.reference()), Plane.of(pair.distorted()), pair.weights(), true);
  }

  /** The mean of the contrast-structure map, with or without the luminance term. */
  static double mean(Plane x, Plane y, @Nullable Plane weights, boolean withLuminance) {
    LocalMoments moments = new LocalMoments(x, y, TAPS);
    WeightedMean mean = new WeightedMean(weights, WINDOW / 2);
    float[] map = new float[moments.meanX.length];
    while (moments.next()) {
      contrastStructure(moments.varianceX, moments.varianceY, moments.covariance, map);
      if (withLuminance) {
        applyLuminance(moments.meanX, moments.meanY, map);
      }
      moments.pool(map, mean);
    }
    return mean.value();
  }

  private static void contrastStructure(
      float[] varianceX, float[] varianceY, float[] covariance, float[] map) {
    for (int i = 0; i < map.length; i++) {
      map[i] = (2 * covariance[i] + C2) / (varianceX[i] + varianceY[i] + C2);
    }
  }

  private static void applyLuminance(float[] meanX, float[] meanY, float[] map) {
    for (int i = 0; i < map.length; i++) {
      map[i] *= (2 * meanX[i] * meanY[i] + C1) / (meanX[i] * meanX[i] + meanY[i] * meanY[i] + C1);
    }
  }
}
