package flickerlab.model.movie;

import flickerlab.model.signal.VectorSupport;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of the filter bank. Each finds {@code Σ h(k) from[centre + i + offset(−k)]} for
 * every i below {@code count}, which must be a multiple of {@link #block}.
 */
interface Convolutions {
  /** This is a multiple of the block on every processor. */
  int LONGEST_BLOCK = 32;

  Convolutions FASTEST =
      VectorSupport.choose(Convolutions.class, "VectorConvolutions", new PlainConvolutions());

  /** The fewest outputs that the loops work on at once. */
  int block();

  void convolve(
      Complex from, int centre, Steps steps, Taps taps, Complex to, int toIndex, int count);

  /**
   * Replaces the values of {@code a} from {@code aIndex} on by {@code a − b}, and those of {@code
   * b} by the sums.
   */
  void fold(float[] a, int aIndex, float[] b, int bIndex, int count);

  /**
   * Convolves down the columns, for two rows at once. The rows of both arrays are {@code step}
   * long, and half a block will do for the count.
   */
  void convolveTwoRows(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count);

  /**
   * Convolves down the columns with each kernel, into the first four rows of {@code to}. The rows
   * of all the arrays are {@code step} long.
   *
   * @param conjugates receives the same for the kernels' conjugates, unless it is null
   */
  void convolveFourWays(
      Complex from,
      int centre,
      int step,
      FourTaps taps,
      Complex to,
      @Nullable Complex conjugates,
      int count);

  /** Does the same for real samples. */
  void convolveRealFourWays(
      float[] from, int centre, int step, FourTaps taps, Complex to, int count);

  /**
   * Convolves with the kernel and with its conjugate at once, into {@code to} and {@code mirrored}.
   */
  void convolveMirrored(
      Complex from,
      int centre,
      Steps steps,
      Taps taps,
      Complex to,
      Complex mirrored,
      int toIndex,
      int count);

  /**
   * Sets {@code power[at + i]} to {@code |response[i] − offset[i]|²}, from {@code first} up to
   * {@code end}.
   */
  void power(Complex response, float[] offset, float[] power, int at, int first, int end);
}
