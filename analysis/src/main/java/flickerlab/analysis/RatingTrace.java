package flickerlab.analysis;

import java.util.Arrays;

/** One subject's slider through one stimulus, a sample a frame, and their lag in whole samples. */
public record RatingTrace(String subject, String stimulus, int lagSamples, double[] ratings) {
  /** {@code m(f) = s(f + lag)}; NaN for the last frames, whose reaction came after the clip. */
  double[] shifted() {
    double[] shifted = new double[ratings.length];
    Arrays.setAll(
        shifted, i -> i + lagSamples < ratings.length ? ratings[i + lagSamples] : Double.NaN);
    return shifted;
  }
}
