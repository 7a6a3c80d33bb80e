package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import flickerlab.model.signal.Gaussian;
import java.util.List;
import java.util.function.Supplier;

/**
 * Structural similarity (Wang, Bovik, Sheikh and Simoncelli 2004): the mean over the picture of a
 * luminance term l times a contrast-structure term cs.
 *
 * <pre>
 * l  = (2 μx μy + C1) / (μx² + μy² + C1)
 * cs = (2 σxy + C2) / (σx² + σy² + C2)
 * </pre>
 *
 * <p>The local means, variances and covariance are taken in an 11×11 Gaussian window of σ 1.5, and
 * only where the window fits.
 */
final class Ssim implements FrameMetric {
  static final int WINDOW = 11;

  private static final float[] TAPS = Gaussian.taps(1.5, WINDOW / 2);

  /** The dynamic range of the luma. */
  private static final double L = 255;

  private static final double K1 = 0.01;
  private static final double K2 = 0.03;

  // C = (K × L)² keeps each term stable where its denominator is near zero.
  private static final float C1 = (float) (K1 * L) * (float) (K1 * L);
  private static final float C2 = (float) (K2 * L) * (float) (K2 * L);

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

  /** The pooled maps of one scale, by clip and pooling: that of cs alone, and that of l × cs. */
  record Means(double[][] contrastStructure, double[][] whole) {}

  @Override
  public double[][] score(FrameSet frames, List<Weights> weights) {
    return atFullSize(frames, weights).whole();
  }

  /** This is also the first scale of {@link MsSsim}, and is computed once for both. */
  static Means atFullSize(FrameSet frames, List<Weights> weights) {
    return frames.shared(Means.class, weights, () -> means(ScaledFrames.of(frames, weights)));
  }

  static Means means(ScaledFrames frames) {
    LocalMoments moments = new LocalMoments(frames.reference(), TAPS);
    Supplier<List<WeightedMean>> pools =
        () ->
            frames.distorted().stream()
                .map(clip -> new WeightedMean(frames.weights(), WINDOW / 2))
                .toList();
    List<WeightedMean> contrastStructure = pools.get();
    List<WeightedMean> whole = pools.get();
    float[] map = new float[moments.covariance.length];
    while (moments.next()) {
      for (int clip = 0; clip < whole.size(); clip++) {
        moments.compareWith(frames.distorted().get(clip));
        contrastStructure(moments.x.variance, moments.y.variance, moments.covariance, map);
        moments.pool(map, contrastStructure.get(clip));
        applyLuminance(moments.x, moments.y, map);
        moments.pool(map, whole.get(clip));
      }
    }
    return new Means(
        contrastStructure.stream().map(WeightedMean::values).toArray(double[][]::new),
        whole.stream().map(WeightedMean::values).toArray(double[][]::new));
  }

  private static void contrastStructure(
      float[] varianceX, float[] varianceY, float[] covariance, float[] map) {
    for (int i = 0; i < map.length; i++) {
      map[i] = (2 * covariance[i] + C2) / (varianceX[i] + varianceY[i] + C2);
    }
  }

  private static void applyLuminance(LocalMoments.Patch x, LocalMoments.Patch y, float[] map) {
    float[] centredX = x.centredMean;
    float[] centredY = y.centredMean;
    float levelX = x.level;
    float levelY = y.level;
    for (int i = 0; i < map.length; i++) {
      float meanX = centredX[i] + levelX;
      float meanY = centredY[i] + levelY;
      map[i] *= (2 * meanX * meanY + C1) / (meanX * meanX + meanY * meanY + C1);
    }
  }
}
