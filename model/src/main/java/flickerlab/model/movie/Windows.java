package flickerlab.model.movie;

import flickerlab.model.signal.VectorSupport;

/** The inner loops of the windowed mean, and of the spatial error that is made of such means. */
interface Windows {
  Windows FASTEST = VectorSupport.choose(Windows.class, "VectorWindows", new PlainWindows());

  /**
   * Filters a plane by five or seven symmetric taps. The width must be a multiple of {@link
   * Convolutions#LONGEST_BLOCK}. Rows within the window's radius of the top and bottom are left
   * alone.
   */
  void downColumns(float[] from, int width, int height, float[] window, float[] to);

  /** Does the same along the rows. Values within the window's radius of the sides mean nothing. */
  void alongRows(float[] from, int width, int height, float[] window, float[] to);

  /**
   * Filters by seven symmetric taps, at {@code count} even samples from {@code first} on. The even
   * samples are {@code step} apart, and the odd one after each lies {@code toOdd} further on.
   */
  void atEvenSamples(
      float[] from, int toOdd, int step, float[] window, float[] to, int first, int count);

  /**
   * Adds {@code difference / (2 (√max(reference, distorted) + constant)²)} to the error. A negative
   * energy, which a window with negative taps can give, counts as 0.
   */
  void addMasked(
      float[] difference, float[] reference, float[] distorted, float constant, float[] error);

  /** A band, and its windowed mean. */
  record Band(float[] values, float[] mean) {}

  /**
   * With f and g the absolute deviations of each pixel in a window from that window's mean, sets
   * the three planes of {@code to} to W[(f − g)²], W[f²] and W[g²], for a window of seven taps a
   * side.
   */
  void deviations(
      Band reference, Band distorted, int width, float[] window, float[][] to, int first, int end);
}
