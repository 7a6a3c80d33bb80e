package flickerlab.model.signal;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;

/** {@link Fir} on the Vector API. Four accumulators hide the latency of each multiply-add. */
final class VectorFir implements Fir {

  private static final int BLOCK = 4 * LANES;

  @Override
  public void apply(
      float[] from, int fromIndex, int step, float[] taps, float[] to, int toIndex, int count) {
    if (count < LANES) {
      new PlainFir().apply(from, fromIndex, step, taps, to, toIndex, count);
      return;
    }
    if (count < BLOCK) {
      for (int done = 0; done < count; done += LANES) {
        int i = Math.min(done, count - LANES);
        single(from, fromIndex + i, step, taps, to, toIndex + i);
      }
      return;
    }
    for (int done = 0; done < count; done += BLOCK) {
      // The last block overlaps the one before, which is cheaper than a scalar tail.
      int i = Math.min(done, count - BLOCK);
      block(from, fromIndex + i, step, taps, to, toIndex + i);
    }
  }

  private static void block(
      float[] from, int first, int step, float[] taps, float[] to, int toIndex) {
    int at = index(first);
    FloatVector tap = all(taps[0]);
    FloatVector a = load(from, at).mul(tap);
    FloatVector b = load(from, at + LANES).mul(tap);
    FloatVector c = load(from, at + 2 * LANES).mul(tap);
    FloatVector d = load(from, at + 3 * LANES).mul(tap);
    for (int k = 1; k < taps.length; k++) {
      at = index(at + step);
      tap = all(taps[k]);
      a = load(from, at).fma(tap, a);
      b = load(from, at + LANES).fma(tap, b);
      c = load(from, at + 2 * LANES).fma(tap, c);
      d = load(from, at + 3 * LANES).fma(tap, d);
    }
    at = index(toIndex);
    a.intoArray(to, at);
    b.intoArray(to, at + LANES);
    c.intoArray(to, at + 2 * LANES);
    d.intoArray(to, at + 3 * LANES);
  }

  private static void single(
      float[] from, int at, int step, float[] taps, float[] to, int toIndex) {
    FloatVector sum = load(from, at).mul(taps[0]);
    for (int k = 1; k < taps.length; k++) {
      sum = load(from, at + k * step).fma(all(taps[k]), sum);
    }
    sum.intoArray(to, toIndex);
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
    if (count < BLOCK) {
      apply(from, fromIndex, step, taps.first, to, toIndex, count);
      apply(from, fromIndex, step, taps.second, otherTo, otherIndex, count);
      return;
    }
    for (int done = 0; done < count; done += BLOCK) {
      int i = Math.min(done, count - BLOCK);
      bothBlocks(from, fromIndex + i, step, taps.spaced, to, toIndex + i, otherTo, otherIndex + i);
    }
  }

  private static void bothBlocks(
      float[] from,
      int first,
      int step,
      float[] taps,
      float[] to,
      int toIndex,
      float[] otherTo,
      int otherIndex) {
    FloatVector a = all(0);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    FloatVector otherA = a;
    FloatVector otherB = a;
    FloatVector otherC = a;
    FloatVector otherD = a;
    for (int k = 0, at = index(first);
        k < taps.length;
        k += TapPair.SPACING, at = index(at + step)) {
      FloatVector tap = all(taps[k]);
      FloatVector otherTap = all(taps[k + 1]);
      FloatVector samples = load(from, at);
      a = samples.fma(tap, a);
      otherA = samples.fma(otherTap, otherA);
      samples = load(from, at + LANES);
      b = samples.fma(tap, b);
      otherB = samples.fma(otherTap, otherB);
      samples = load(from, at + 2 * LANES);
      c = samples.fma(tap, c);
      otherC = samples.fma(otherTap, otherC);
      samples = load(from, at + 3 * LANES);
      d = samples.fma(tap, d);
      otherD = samples.fma(otherTap, otherD);
    }
    int at = index(toIndex);
    int otherAt = index(otherIndex);
    a.intoArray(to, at);
    otherA.intoArray(otherTo, otherAt);
    b.intoArray(to, at + LANES);
    otherB.intoArray(otherTo, otherAt + LANES);
    c.intoArray(to, at + 2 * LANES);
    otherC.intoArray(otherTo, otherAt + 2 * LANES);
    d.intoArray(to, at + 3 * LANES);
    otherD.intoArray(otherTo, otherAt + 3 * LANES);
  }
}
