package flickerlab.model.signal;

/** A finite impulse response along a flat array: the kernel under every separable filter here. */
public interface Fir {
  /** The vector kernel where the JVM has one, else its plain twin. */
  Fir FASTEST = VectorSupport.choose(Fir.class, "VectorFir", new PlainFir());

  /**
   * Sets {@code to[toIndex + i] = Σ taps[k] × from[fromIndex + i + k × step]} for i below {@code
   * count}. A step of 1 filters along rows, and a step of the row length down columns.
   */
  void apply(
      float[] from, int fromIndex, int step, float[] taps, float[] to, int toIndex, int count);

  /**
   * Does what {@link #apply} does with both sets of taps, into {@code to} and into {@code otherTo}.
   */
  void applyBoth(
      float[] from,
      int fromIndex,
      int step,
      TapPair taps,
      float[] to,
      int toIndex,
      float[] otherTo,
      int otherIndex,
      int count);
}
