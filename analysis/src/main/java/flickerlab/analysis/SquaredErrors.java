package flickerlab.analysis;

import java.util.Arrays;
import java.util.List;

/**
 * One model's summed squared errors on some clips.
 *
 * @param count the number of samples that they are summed over
 * @param observed the sum against the panel's mean scores
 * @param resampled the sum against each resample of the panel, less the part that is only the
 *     panel's noise
 */
public record SquaredErrors(int count, double observed, double[] resampled) {
  public static SquaredErrors sum(List<SquaredErrors> parts) {
    double[] resampled =
        new double[parts.stream().mapToInt(part -> part.resampled.length).max().orElse(0)];
    parts.forEach(part -> Arrays.setAll(resampled, i -> resampled[i] + part.resampled[i]));
    return new SquaredErrors(
        parts.stream().mapToInt(SquaredErrors::count).sum(),
        parts.stream().mapToDouble(SquaredErrors::observed).sum(),
        resampled);
  }

  /** The root mean squared error, which is NaN with no samples. */
  public double rmse() {
    return Math.sqrt(observed / count);
  }

  double resampledMeanSquare(int resample) {
    return resampled[resample] / count;
  }
}
