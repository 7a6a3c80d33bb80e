package flickerlab.model.alignment;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Judges a clip by a few of its frames, where looking at all of them would only cost time. */
final class FewFrames {
  private static final int MOST = 24;

  private FewFrames() {}

  /** Indices that are spread evenly from 0 up to {@code count}. */
  static IntStream spreadOver(int count) {
    int taken = Math.min(count, MOST);
    return IntStream.range(0, taken).map(i -> (int) ((2L * i + 1) * count / (2L * taken)));
  }

  /** The median of the values that are not NaN, or NaN if there are none. */
  static double median(double[] values) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
