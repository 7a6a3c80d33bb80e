package flickerlab.model.movie;

import java.util.Arrays;

/**
 * A complex kernel h for which h(−k) is the conjugate of h(k). Only the half from k = 0 outwards is
 * stored, as each tap's real and imaginary part in turn.
 */
record Taps(float[] interleaved) {
  /**
   * One axis of a Gabor filter, {@code g(k) exp(jUk)} with {@code g(k) = exp(−k² / 2σ²) / (σ √2π)}
   * (Seshadrinathan and Bovik 2010, equation 1). It is not renormalised after being cut to length.
   */
  static Taps gabor(double sigma, double frequency) {
    return of(sigma, frequency, 1, 0);
  }

  /**
   * The Gabor kernel's derivative (equation 31) divided by j, {@code (U + jk/σ²) g(k) exp(jUk)}.
   * The division gives it the same symmetry as the kernel.
   */
  static Taps slope(double sigma, double frequency) {
    return of(sigma, frequency, frequency, 1 / (sigma * sigma));
  }

  private static Taps of(double sigma, double frequency, double constant, double ramp) {
    int radius = (int) (6 * sigma + 1) / 2;
    float[] taps = new float[2 * (radius + 1)];
    for (int k = 0; k <= radius; k++) {
      double bell = Math.exp(-k * k / (2 * sigma * sigma)) / (sigma * Math.sqrt(2 * Math.PI));
      double cos = bell * Math.cos(frequency * k);
      double sin = bell * Math.sin(frequency * k);
      taps[2 * k] = (float) (constant * cos - ramp * k * sin);
      taps[2 * k + 1] = (float) (constant * sin + ramp * k * cos);
    }
    return new Taps(taps);
  }

  float real(int k) {
    return interleaved[2 * k];
  }

  float imaginary(int k) {
    return interleaved[2 * k + 1];
  }

  Taps conjugate() {
    float[] negated = interleaved.clone();
    for (int k = 0; k <= radius(); k++) {
      negated[2 * k + 1] = -imaginary(k);
    }
    return new Taps(negated);
  }

  int radius() {
    return interleaved.length / 2 - 1;
  }

  /** The whole real part, in the order in which a {@link Fir} convolves with it. */
  float[] wholeReal() {
    float[] taps = new float[2 * radius() + 1];
    for (int k = 0; k <= radius(); k++) {
      taps[radius() - k] = real(k);
      taps[radius() + k] = real(k);
    }
    return taps;
  }

  /** The real part from k = 0 outwards. */
  float[] halfReal() {
    return Arrays.copyOfRange(wholeReal(), radius(), 2 * radius() + 1);
  }

  /** The imaginary part from k = 1 outwards; it is zero at k = 0. */
  float[] halfImaginary() {
    float[] taps = new float[radius()];
    for (int k = 1; k <= radius(); k++) {
      taps[k - 1] = imaginary(k);
    }
    return taps;
  }

  /** The whole imaginary part, in the same order as {@link #wholeReal}. */
  float[] wholeImaginary() {
    float[] taps = new float[2 * radius() + 1];
    for (int k = 1; k <= radius(); k++) {
      taps[radius() - k] = imaginary(k);
      taps[radius() + k] = -imaginary(k);
    }
    return taps;
  }
}
