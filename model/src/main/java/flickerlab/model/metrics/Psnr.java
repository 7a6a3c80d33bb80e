package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import java.util.Arrays;
import java.util.List;

/**
 * The luma peak signal-to-noise ratio in dB, {@code 10 log₁₀(peak² / MSE)} with a peak of {@code
 * 2^bits − 1}. It is capped at 100, so that identical frames have a finite score.
 */
final class Psnr implements FrameMetric {
  private static final double CAP = 100;

  @Override
  public String name() {
    return "psnr";
  }

  @Override
  public boolean higherIsBetter() {
    return true;
  }

  @Override
  public int minimumSide() {
    return 1;
  }

  @Override
  public double[][] score(FrameSet frames, List<Weights> weights) {
    double[][] scores = new Mse().score(frames, weights);
    for (int clip = 0; clip < scores.length; clip++) {
      double peak = Math.max(frames.reference().peak(), frames.distorted().get(clip).peak());
      scores[clip] =
          Arrays.stream(scores[clip])
              .map(mse -> Math.min(CAP, 10 * Math.log10(peak * peak / mse)))
              .toArray();
    }
    return scores;
  }
}
