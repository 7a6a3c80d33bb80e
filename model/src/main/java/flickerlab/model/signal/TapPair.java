package flickerlab.model.signal;

import java.util.Arrays;

/** Two sets of taps of one length, which a {@link Fir} applies to the same samples. */
public final class TapPair {
  /**
   * The JIT compiler does not unroll a loop that counts in such long strides. Unrolled, this one
   * would spill its registers, and take twice as long.
   */
  static final int SPACING = 16;

  final float[] first;
  final float[] second;

  /** Each tap of the first set with that of the second after it, {@link #SPACING} apart. */
  final float[] spaced;

  public TapPair(float[] first, float[] second) {
    this.first = first;
    this.second = second;
    spaced = new float[SPACING * first.length];
    for (int k = 0; k < first.length; k++) {
      spaced[SPACING * k] = first[k];
      spaced[SPACING * k + 1] = second[k];
    }
  }

  /** The pair that filters two rows at once: the lower row reads the same taps one place later. */
  public static TapPair forTwoRows(float[] taps) {
    float[] lower = new float[taps.length + 1];
    System.arraycopy(taps, 0, lower, 1, taps.length);
    return new TapPair(Arrays.copyOf(taps, lower.length), lower);
  }
}
