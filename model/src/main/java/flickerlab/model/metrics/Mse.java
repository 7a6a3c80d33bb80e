package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import flickerlab.model.signal.Samples;
import flickerlab.video.Luma;
import java.util.List;

/** The mean squared luma error, on a 0..255 scale. */
final class Mse implements FrameMetric {
  @Override
  public String name() {
    return "mse";
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  /** PSNR stands for it. */
  @Override
  public boolean isRival() {
    return false;
  }

  @Override
  public int minimumSide() {
    return 1;
  }

  @Override
  public double[][] score(FrameSet frames, List<Weights> weights) {
    return frames.distorted().stream()
        .map(clip -> score(frames.reference(), clip, weights))
        .toArray(double[][]::new);
  }

  private static double[] score(Luma reference, Luma clip, List<Weights> weights) {
    int width = reference.size().width();
    float[] squares = new float[width];
    float[] distorted = new float[width];
    WeightedMean mean = new WeightedMean(weights, 0);
    for (int row = 0; row < reference.size().height(); row++) {
      Samples.read(reference, row * width, width, squares, 0);
      Samples.read(clip, row * width, width, distorted, 0);
      for (int x = 0; x < width; x++) {
        squares[x] = (squares[x] - distorted[x]) * (squares[x] - distorted[x]);
      }
      mean.addRun(row, 0, squares, 0, width);
    }
    return mean.values();
  }
}
