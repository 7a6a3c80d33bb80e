package flickerlab.model.movie;

import flickerlab.model.signal.VectorSupport;

/** The inner loops of the filter bank. Every count is a multiple of {@link #BLOCK}. */
interface GaborKernels {
  int BLOCK = 32;

  int ROWS = 4;

  /** Each response contributes n₁², n₁n₂, n₂², n₁c, n₂c, c² and 1 to the flow's sums. */
  int SUMS = 7;

  float MIN_NORMAL_SPEED = 1e-6f;

  GaborKernels FASTEST =
      VectorSupport.choose(GaborKernels.class, "VectorGaborKernels", new PlainGaborKernels());

  /** Sets {@code to[toIndex + i] = Σ h(k) from[centre + i − k × step]}. */
  void convolve(Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count);

  /**
   * As {@link #convolve} along a row, into the start of {@code to}, and with the conjugate kernel
   * into {@code mirrored}.
   */
  void convolveMirrored(
      Complex from, int centre, Taps taps, Complex to, Complex mirrored, int count);

  /**
   * As {@link #convolve} down columns, for {@link #ROWS} rows at once; both arrays have rows of
   * {@code step}.
   */
  void convolveRows(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count);

  /**
   * Sets {@code to[i] = Σ window[k] from[i + (k − 3) × step]} from {@code first} on, for seven
   * symmetric taps.
   */
  void smooth(float[] from, int step, float[] window, float[] to, int first, int count);

  /**
   * Subtracts {@code offset[at + i]} from each response's real part, and sets {@code power[at + i]}
   * to its squared modulus.
   */
  void power(Complex response, float[] offset, float[] power, int at, int count);

  float max(float[] values, int at, int count);

  /** One row's responses, and their derivatives over j along each axis. */
  record Gradients(Complex response, Complex byRow, Complex byColumn, Complex byTime) {}

  /**
   * Adds the flow constraint of each reliable response, from column {@code first} up to {@code
   * end}, to the sums at {@code at + column}, where its power is too.
   */
  void constrain(
      Gradients row,
      GaborBank.Filter filter,
      float[] power,
      float floor,
      float[][] sums,
      int at,
      int first,
      int end);

  /** As {@link #convolve}, for real samples. */
  void convolveReal(
      float[] from, int centre, int step, Taps taps, Complex to, int toIndex, int count);
}
