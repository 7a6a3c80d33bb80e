package flickerlab.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One trial's record, a sample for each frame. Times count from when the first frame was due.
 *
 * @param shownMillis NaN for a frame that was dropped
 */
public record Samples(double[] ratings, double[] dueMillis, double[] shownMillis) {
  public static Samples allocate(int frames) {
    return new Samples(new double[frames], new double[frames], new double[frames]);
  }

  public int frames() {
    return ratings.length;
  }

  public boolean isUntouched() {
    return Arrays.stream(ratings).allMatch(rating -> rating == ratings[0]);
  }

  /** The numbers of the frames that were dropped, or shown more than {@code limitMillis} late. */
  public int[] lateFrames(double limitMillis) {
    return IntStream.range(0, frames())
        .filter(i -> Double.isNaN(shownMillis[i]) || shownMillis[i] - dueMillis[i] > limitMillis)
        .map(i -> i + 1)
        .toArray();
  }
}
