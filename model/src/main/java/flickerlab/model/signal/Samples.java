package flickerlab.model.signal;

import flickerlab.video.Luma;

/** Turns 8-bit samples into floats. */
public interface Samples {
  Samples FASTEST = VectorSupport.choose(Samples.class, "VectorSamples", new PlainSamples());

  void widen(byte[] from, int first, int count, float[] to, int toIndex);

  /**
   * Widens {@code pairs} pairs, and puts the first of each at {@code even} on and the second at
   * {@code odd} on.
   */
  void widenApart(byte[] from, int first, int pairs, float[] to, int even, int odd);

  /** Does what {@link Luma#read} does, by the fastest way. */
  static void read(Luma luma, int first, int count, float[] to, int toIndex) {
    if (luma instanceof Luma.EightBit bytes) {
      FASTEST.widen(bytes.samples(), first, count, to, toIndex);
    } else {
      luma.read(first, count, to, toIndex);
    }
  }
}
