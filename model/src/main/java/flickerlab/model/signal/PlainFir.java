package flickerlab.model.signal;

import java.util.Arrays;

/** {@link Fir} as the obvious loop. */
final class PlainFir implements Fir {
  @Override
  public void apply(
      float[] from, int fromIndex, int step, float[] taps, float[] to, int toIndex, int count) {
    Arrays.fill(to, toIndex, toIndex + count, 0);
    for (int k = 0; k < taps.length; k++) {
      int start = fromIndex + k * step;
      for (int i = 0; i < count; i++) {
        to[toIndex + i] += taps[k] * from[start + i];
      }
    }
  }

  @Override
  public void applyBoth(
      float[] from,
      int fromIndex,
      int step,
      TapPair taps,
      float[] to,
      int toIndex,
      float[] otherTo,
      int otherIndex,
      int count) {
    apply(from, fromIndex, step, taps.first, to, toIndex, count);
    apply(from, fromIndex, step, taps.second, otherTo, otherIndex, count);
  }
}
