package flickerlab.model.alignment;

import java.util.List;

/**
 * How badly each distorted frame fits the reference's frames.
 *
 * <p>An encoder that is short of bits leaves parts of the picture as they were, so the whole frame
 * can look older than it is. The patches that it has just changed are up to date, so each patch is
 * weighted by how much it changed since the frame before.
 */
final class MatchCosts {
  /**
   * The weight of a patch that has not changed, so that a repeated frame is judged by all its
   * patches.
   */
  private static final float UNCHANGED_WEIGHT = 0.1f;

  /** The contrast may differ by this factor, which covers a confusion of full and limited range. */
  private static final double MAX_GAIN = 1.25;

  /** An error this small, in squared grey levels, comes from rounding the patches. */
  private static final double ROUNDING = 0.5;

  /**
   * Frames are told apart only by differences that are large beside this many times the camera's
   * noise.
   */
  private static final double NOISE_MARGIN = 8;

  /** Past this, what looks like noise is a picture that changes wholly from frame to frame. */
  private static final double MAX_NOISE = 16;

  /** A fit that is within this of the best one, on the logarithmic scale, is as good. */
  private static final double INDIFFERENCE = 0.05;

  private final List<Thumbnail> reference;
  private final List<Thumbnail> distorted;
  private final double floor;

  MatchCosts(List<Thumbnail> reference, List<Thumbnail> distorted) {
    this.reference = reference;
    this.distorted = distorted;
    // Movement sets frames further apart as time passes, and noise does not.
    double noise = 2 * usualDistance(1) - usualDistance(8);
    floor = ROUNDING + NOISE_MARGIN * Math.max(0, Math.min(MAX_NOISE, noise));
  }

  private double usualDistance(int apart) {
    int step = Math.min(apart, reference.size() - 1);
    double[] distances =
        FewFrames.spreadOver(reference.size() - step)
            .mapToDouble(i -> reference.get(i).distance(reference.get(i + step)))
            .toArray();
    return FewFrames.median(distances);
  }

  /**
   * The costs of taking a distorted frame for each of the reference's from {@code first} up to
   * {@code end}. A cost is the logarithm of the error over the least error, so that it does not
   * depend on how coarsely the frame is coded.
   */
  double[] row(int frame, int first, int end) {
    Thumbnail picture = distorted.get(frame);
    Thumbnail before = distorted.get(frame > 0 ? frame - 1 : Math.min(1, distorted.size() - 1));
    float[] weights = new float[picture.patches().length];
    double total = 0;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.abs(picture.at(i) - before.at(i)) + UNCHANGED_WEIGHT;
      total += weights[i];
      sum += weights[i] * picture.at(i);
    }
    float mean = (float) (sum / total);
    float[] deviations = new float[weights.length];
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= (float) total;
      deviations[i] = picture.at(i) - mean;
      variance += weights[i] * deviations[i] * deviations[i];
    }
    double[] costs = new double[end - first];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < costs.length; i++) {
      costs[i] =
          Math.log(
              floor
                  + error(reference.get(first + i).patches(), weights, deviations, mean, variance));
      least = Math.min(least, costs[i]);
    }
    for (int i = 0; i < costs.length; i++) {
      costs[i] = Math.max(0, costs[i] - least - INDIFFERENCE);
    }
    return costs;
  }

  /** The weighted mean squared error that is left after fitting the brightness and the contrast. */
  private static double error(
      byte[] candidate, float[] weights, float[] deviations, float mean, double variance) {
    float sum = 0;
    float squares = 0;
    float products = 0;
    for (int i = 0; i < candidate.length; i++) {
      float value = (candidate[i] & 0xff) - mean;
      float weighted = weights[i] * value;
      sum += weighted;
      squares += weighted * value;
      products += weighted * deviations[i];
    }
    double ownVariance = Math.max(1e-6, squares - sum * sum);
    double gain = Math.max(1 / MAX_GAIN, Math.min(MAX_GAIN, products / ownVariance));
    return Math.max(0, variance - 2 * gain * products + gain * gain * ownVariance);
  }
}
