package flickerlab.model.signal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Fir} on the Vector API. Four accumulators hide the latency of each multiply-add. */
final class VectorFir implements Fir {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int BLOCK = 4 * LANES;

  @Override
  public void apply(
      float[] from, int fromIndex, int step, float[] taps, float[] to, int toIndex, int count) {
    if (count < BLOCK) {
      new PlainFir().apply(from, fromIndex, step, taps, to, toIndex, count);
      return;
    }
    for (int done = 0; done < count; done += BLOCK) {
      // The last block overlaps the one before, which is cheaper than a scalar tail.
      int i = Math.min(done, count - BLOCK);
      block(from, fromIndex + i, step, taps, to, toIndex + i);
    }
  }

  private static void block(float[] from, int at, int step, float[] taps, float[] to, int toIndex) {
    FloatVector a = FloatVector.zero(SPECIES);
    FloatVector b = a;
    FloatVector c = a;
    FloatVector d = a;
    for (int k = 0; k < taps.length; k++, at += step) {
      FloatVector tap = FloatVector.broadcast(SPECIES, taps[k]);
      a = FloatVector.fromArray(SPECIES, from, at).fma(tap, a);
      b = FloatVector.fromArray(SPECIES, from, at + LANES).fma(tap, b);
      c = FloatVector.fromArray(SPECIES, from, at + 2 * LANES).fma(tap, c);
      d = FloatVector.fromArray(SPECIES, from, at + 3 * LANES).fma(tap, d);
    }
    a.intoArray(to, toIndex);
    b.intoArray(to, toIndex + LANES);
    c.intoArray(to, toIndex + 2 * LANES);
    d.intoArray(to, toIndex + 3 * LANES);
  }
}
