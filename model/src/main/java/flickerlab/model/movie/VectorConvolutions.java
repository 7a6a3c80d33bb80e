package flickerlab.model.movie;

import static flickerlab.model.signal.Lanes.LANES;
import static flickerlab.model.signal.Lanes.all;
import static flickerlab.model.signal.Lanes.index;
import static flickerlab.model.signal.Lanes.load;

import jdk.incubator.vector.FloatVector;
import org.jspecify.annotations.Nullable;

/**
 * {@link Convolutions} on the Vector API. In each loop p and u are the real and imaginary parts of
 * the sample k before the centre, and q and v those of the sample k after it. Adding and
 * subtracting them first halves the multiplications.
 *
 * <p>The count of instructions limits these loops, so their form matters. Each inner loop has a
 * method of its own, counts through one array of taps and fits the sixteen registers of AVX2. The
 * JIT compiler then leaves no check inside it, and keeps its indices in registers.
 */
final class VectorConvolutions implements Convolutions {
  @Override
  public int block() {
    return Math.max(16, 2 * LANES);
  }

  @Override
  public void convolve(
      Complex from, int centre, Steps steps, Taps taps, Complex to, int toIndex, int count) {
    for (int i = 0; i < count; i += 2 * LANES) {
      pair(from, centre + i, steps, taps.interleaved(), to, toIndex + i);
    }
  }

  /** Convolves two adjacent vectors, A and B. */
  private static void pair(
      Complex from, int centre, Steps steps, float[] taps, Complex to, int toIndex) {
    float[] real = from.real();
    float[] imaginary = from.imaginary();
    int before = index(centre);
    int after = before;
    int step = steps.toOdd();
    int toOtherStep = steps.toOdd() ^ steps.toEven();
    FloatVector cos = all(taps[0]);
    FloatVector realA = load(real, before).mul(cos);
    FloatVector realB = load(real, before + LANES).mul(cos);
    FloatVector imaginaryA = load(imaginary, before).mul(cos);
    FloatVector imaginaryB = load(imaginary, before + LANES).mul(cos);
    for (int k = 2; k < taps.length; k += 2) {
      after = index(after + step);
      step ^= toOtherStep;
      before = index(before - step);
      cos = all(taps[k]);
      FloatVector sin = all(taps[k + 1]);
      FloatVector p = load(real, before);
      FloatVector q = load(real, after);
      FloatVector u = load(imaginary, before);
      FloatVector v = load(imaginary, after);
      realA = p.add(q).fma(cos, v.sub(u).fma(sin, realA));
      imaginaryA = u.add(v).fma(cos, p.sub(q).fma(sin, imaginaryA));
      p = load(real, before + LANES);
      q = load(real, after + LANES);
      u = load(imaginary, before + LANES);
      v = load(imaginary, after + LANES);
      realB = p.add(q).fma(cos, v.sub(u).fma(sin, realB));
      imaginaryB = u.add(v).fma(cos, p.sub(q).fma(sin, imaginaryB));
    }
    int at = index(toIndex);
    realA.intoArray(to.real(), at);
    realB.intoArray(to.real(), at + LANES);
    imaginaryA.intoArray(to.imaginary(), at);
    imaginaryB.intoArray(to.imaginary(), at + LANES);
  }

  @Override
  public void convolveMirrored(
      Complex from,
      int centre,
      Steps steps,
      Taps taps,
      Complex to,
      Complex mirrored,
      int toIndex,
      int count) {
    for (int i = 0; i < count; i += 2 * LANES) {
      bothWays(from, centre + i, steps, taps.interleaved(), to, mirrored, toIndex + i);
    }
  }

  /**
   * The kernel's even and odd parts are kept apart; their sum and difference are the two results.
   */
  private static void bothWays(
      Complex from,
      int centre,
      Steps steps,
      float[] taps,
      Complex to,
      Complex mirrored,
      int toIndex) {
    float[] real = from.real();
    float[] imaginary = from.imaginary();
    int before = index(centre);
    int after = before;
    int step = steps.toOdd();
    int toOtherStep = steps.toOdd() ^ steps.toEven();
    FloatVector cos = all(taps[0]);
    FloatVector realA = load(real, before).mul(cos);
    FloatVector realB = load(real, before + LANES).mul(cos);
    FloatVector imaginaryA = load(imaginary, before).mul(cos);
    FloatVector imaginaryB = load(imaginary, before + LANES).mul(cos);
    FloatVector oddRealA = all(0);
    FloatVector oddRealB = oddRealA;
    FloatVector oddImaginaryA = oddRealA;
    FloatVector oddImaginaryB = oddRealA;
    for (int k = 2; k < taps.length; k += 2) {
      after = index(after + step);
      step ^= toOtherStep;
      before = index(before - step);
      cos = all(taps[k]);
      FloatVector sin = all(taps[k + 1]);
      FloatVector p = load(real, before);
      FloatVector q = load(real, after);
      realA = p.add(q).fma(cos, realA);
      oddImaginaryA = p.sub(q).fma(sin, oddImaginaryA);
      FloatVector u = load(imaginary, before);
      FloatVector v = load(imaginary, after);
      imaginaryA = u.add(v).fma(cos, imaginaryA);
      oddRealA = v.sub(u).fma(sin, oddRealA);
      p = load(real, before + LANES);
      q = load(real, after + LANES);
      realB = p.add(q).fma(cos, realB);
      oddImaginaryB = p.sub(q).fma(sin, oddImaginaryB);
      u = load(imaginary, before + LANES);
      v = load(imaginary, after + LANES);
      imaginaryB = u.add(v).fma(cos, imaginaryB);
      oddRealB = v.sub(u).fma(sin, oddRealB);
    }
    int at = index(toIndex);
    realA.add(oddRealA).intoArray(to.real(), at);
    realB.add(oddRealB).intoArray(to.real(), at + LANES);
    imaginaryA.add(oddImaginaryA).intoArray(to.imaginary(), at);
    imaginaryB.add(oddImaginaryB).intoArray(to.imaginary(), at + LANES);
    realA.sub(oddRealA).intoArray(mirrored.real(), at);
    realB.sub(oddRealB).intoArray(mirrored.real(), at + LANES);
    imaginaryA.sub(oddImaginaryA).intoArray(mirrored.imaginary(), at);
    imaginaryB.sub(oddImaginaryB).intoArray(mirrored.imaginary(), at + LANES);
  }

  @Override
  public void fold(float[] a, int aIndex, float[] b, int bIndex, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector p = load(a, aIndex + i);
      FloatVector q = load(b, bIndex + i);
      p.sub(q).intoArray(a, aIndex + i);
      p.add(q).intoArray(b, bIndex + i);
    }
  }

  @Override
  public void convolveTwoRows(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    for (int i = 0; i < count; i += LANES) {
      twoRows(from.real(), from.imaginary(), centre + i, step, taps.interleaved(), to, toIndex + i);
    }
  }

  /** The samples of the upper row 0 and the lower row 1 pass from one to the other in registers. */
  private static void twoRows(
      float[] real, float[] imaginary, int centre, int step, float[] taps, Complex to, int at) {
    int before = index(centre);
    int after = index(before + step);
    FloatVector p1 = load(real, before);
    FloatVector u1 = load(imaginary, before);
    FloatVector q0 = load(real, after);
    FloatVector v0 = load(imaginary, after);
    FloatVector cos = all(taps[0]);
    FloatVector real0 = p1.mul(cos);
    FloatVector imaginary0 = u1.mul(cos);
    FloatVector real1 = q0.mul(cos);
    FloatVector imaginary1 = v0.mul(cos);
    for (int k = 2; k < taps.length; k += 2) {
      before = index(before - step);
      after = index(after + step);
      cos = all(taps[k]);
      FloatVector sin = all(taps[k + 1]);
      FloatVector p0 = load(real, before);
      FloatVector q1 = load(real, after);
      FloatVector u0 = load(imaginary, before);
      FloatVector v1 = load(imaginary, after);
      real0 = p0.add(q0).fma(cos, v0.sub(u0).fma(sin, real0));
      imaginary0 = u0.add(v0).fma(cos, p0.sub(q0).fma(sin, imaginary0));
      real1 = p1.add(q1).fma(cos, v1.sub(u1).fma(sin, real1));
      imaginary1 = u1.add(v1).fma(cos, p1.sub(q1).fma(sin, imaginary1));
      p1 = p0;
      u1 = u0;
      q0 = q1;
      v0 = v1;
    }
    real0.intoArray(to.real(), at);
    real1.intoArray(to.real(), at + step);
    imaginary0.intoArray(to.imaginary(), at);
    imaginary1.intoArray(to.imaginary(), at + step);
  }

  @Override
  public void convolveFourWays(
      Complex from,
      int centre,
      int step,
      FourTaps taps,
      Complex to,
      @Nullable Complex conjugates,
      int count) {
    int rows = taps.kernels().size();
    if (rows <= 2) {
      for (int row = 0; row < rows; row++) {
        Taps kernel = taps.kernels().get(row);
        if (conjugates == null) {
          convolve(from, centre, Steps.of(step), kernel, to, row * step, count);
        } else {
          convolveMirrored(from, centre, Steps.of(step), kernel, to, conjugates, row * step, count);
        }
      }
    } else if (conjugates == null) {
      VectorFourWays.whole(from, centre, step, taps, to, count);
    } else {
      // The even parts less j times the odd parts are the conjugates' results, and their sums are
      // the kernels' own.
      VectorFourWays.evenParts(from.real(), centre, step, taps, conjugates.real(), count);
      VectorFourWays.evenParts(from.imaginary(), centre, step, taps, conjugates.imaginary(), count);
      VectorFourWays.oddParts(from.imaginary(), centre, -step, taps, to.real(), count);
      VectorFourWays.oddParts(from.real(), centre, step, taps, to.imaginary(), count);
      for (int row = 0; row < rows; row++) {
        fold(conjugates.real(), row * step, to.real(), row * step, count);
        fold(conjugates.imaginary(), row * step, to.imaginary(), row * step, count);
      }
    }
  }

  @Override
  public void convolveRealFourWays(
      float[] from, int centre, int step, FourTaps taps, Complex to, int count) {
    VectorFourWays.evenParts(from, centre, step, taps, to.real(), count);
    VectorFourWays.oddParts(from, centre, step, taps, to.imaginary(), count);
  }

  @Override
  public void power(Complex response, float[] offset, float[] power, int at, int first, int end) {
    float[] reals = response.real();
    float[] imaginaries = response.imaginary();
    for (int i = first; i < end; i += LANES) {
      FloatVector real = load(reals, i).sub(load(offset, i));
      FloatVector imaginary = load(imaginaries, i);
      real.fma(real, imaginary.mul(imaginary)).intoArray(power, at + i);
    }
  }
}
