package flickerlab.model.movie;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;

/**
 * The loops of {@link VectorConvolutions} that apply four kernels down the columns at once, which
 * share their loads.
 */
final class VectorFourWays {
  private VectorFourWays() {}

  static void whole(Complex from, int centre, int step, FourTaps taps, Complex to, int count) {
    for (int i = 0; i < count; i += LANES) {
      fourWays(from.real(), from.imaginary(), centre + i, step, taps.packed(), to, i);
    }
  }

  /**
   * The even and the odd parts of the kernels take a loop each, since eight taps at once would
   * spill registers.
   */
  private static void fourWays(
      float[] real, float[] imaginary, int centre, int step, float[] taps, Complex to, int at) {
    int before = index(centre);
    int after = before;
    FloatVector forReal = load(real, before);
    FloatVector forImaginary = load(imaginary, before);
    FloatVector real0 = forReal.mul(taps[0]);
    FloatVector imaginary0 = forImaginary.mul(taps[0]);
    FloatVector real1 = forReal.mul(taps[1]);
    FloatVector imaginary1 = forImaginary.mul(taps[1]);
    FloatVector real2 = forReal.mul(taps[2]);
    FloatVector imaginary2 = forImaginary.mul(taps[2]);
    FloatVector real3 = forReal.mul(taps[3]);
    FloatVector imaginary3 = forImaginary.mul(taps[3]);
    for (int k = 8; k < taps.length; k += 8) {
      before = index(before - step);
      after = index(after + step);
      forReal = load(real, before).add(load(real, after));
      forImaginary = load(imaginary, before).add(load(imaginary, after));
      FloatVector tap = all(taps[k]);
      real0 = forReal.fma(tap, real0);
      imaginary0 = forImaginary.fma(tap, imaginary0);
      tap = all(taps[k + 1]);
      real1 = forReal.fma(tap, real1);
      imaginary1 = forImaginary.fma(tap, imaginary1);
      tap = all(taps[k + 2]);
      real2 = forReal.fma(tap, real2);
      imaginary2 = forImaginary.fma(tap, imaginary2);
      tap = all(taps[k + 3]);
      real3 = forReal.fma(tap, real3);
      imaginary3 = forImaginary.fma(tap, imaginary3);
    }
    before = centre;
    after = centre;
    for (int k = 8; k < taps.length; k += 8) {
      before = index(before - step);
      after = index(after + step);
      forReal = load(imaginary, after).sub(load(imaginary, before));
      forImaginary = load(real, before).sub(load(real, after));
      FloatVector tap = all(taps[k + 4]);
      real0 = forReal.fma(tap, real0);
      imaginary0 = forImaginary.fma(tap, imaginary0);
      tap = all(taps[k + 5]);
      real1 = forReal.fma(tap, real1);
      imaginary1 = forImaginary.fma(tap, imaginary1);
      tap = all(taps[k + 6]);
      real2 = forReal.fma(tap, real2);
      imaginary2 = forImaginary.fma(tap, imaginary2);
      tap = all(taps[k + 7]);
      real3 = forReal.fma(tap, real3);
      imaginary3 = forImaginary.fma(tap, imaginary3);
    }
    real0.intoArray(to.real(), at);
    imaginary0.intoArray(to.imaginary(), at);
    real1.intoArray(to.real(), at + step);
    imaginary1.intoArray(to.imaginary(), at + step);
    real2.intoArray(to.real(), at + 2 * step);
    imaginary2.intoArray(to.imaginary(), at + 2 * step);
    real3.intoArray(to.real(), at + 3 * step);
    imaginary3.intoArray(to.imaginary(), at + 3 * step);
  }

  /** Applies the kernels' real parts to real samples. */
  static void evenParts(float[] from, int centre, int step, FourTaps taps, float[] to, int count) {
    for (int i = 0; i < count; i += 2 * LANES) {
      parts(from, centre + i, step, taps.packed(), 1, to, i);
    }
  }

  /** Applies their imaginary parts. A negative step negates the results. */
  static void oddParts(float[] from, int centre, int step, FourTaps taps, float[] to, int count) {
    for (int i = 0; i < count; i += 2 * LANES) {
      parts(from, centre + i, step, taps.packedOdd(), -1, to, i);
    }
  }

  /**
   * Sums the first four of every eight taps times {@code before + sign × after}, for two adjacent
   * vectors A and B.
   */
  private static void parts(
      float[] from, int centre, int step, float[] taps, float sign, float[] to, int toIndex) {
    int before = index(centre);
    int after = before;
    FloatVector signs = all(sign);
    FloatVector forA = load(from, before);
    FloatVector forB = load(from, before + LANES);
    FloatVector a0 = forA.mul(taps[0]);
    FloatVector b0 = forB.mul(taps[0]);
    FloatVector a1 = forA.mul(taps[1]);
    FloatVector b1 = forB.mul(taps[1]);
    FloatVector a2 = forA.mul(taps[2]);
    FloatVector b2 = forB.mul(taps[2]);
    FloatVector a3 = forA.mul(taps[3]);
    FloatVector b3 = forB.mul(taps[3]);
    for (int k = 8; k < taps.length; k += 8) {
      before = index(before - step);
      after = index(after + step);
      forA = load(from, after).fma(signs, load(from, before));
      forB = load(from, after + LANES).fma(signs, load(from, before + LANES));
      FloatVector tap = all(taps[k]);
      a0 = forA.fma(tap, a0);
      b0 = forB.fma(tap, b0);
      tap = all(taps[k + 1]);
      a1 = forA.fma(tap, a1);
      b1 = forB.fma(tap, b1);
      tap = all(taps[k + 2]);
      a2 = forA.fma(tap, a2);
      b2 = forB.fma(tap, b2);
      tap = all(taps[k + 3]);
      a3 = forA.fma(tap, a3);
      b3 = forB.fma(tap, b3);
    }
    int at = index(toIndex);
    a0.intoArray(to, at);
    b0.intoArray(to, at + LANES);
    at = index(at + Math.abs(step));
    a1.intoArray(to, at);
    b1.intoArray(to, at + LANES);
    at = index(at + Math.abs(step));
    a2.intoArray(to, at);
    b2.intoArray(to, at + LANES);
    at = index(at + Math.abs(step));
    a3.intoArray(to, at);
    b3.intoArray(to, at + LANES);
  }
}
