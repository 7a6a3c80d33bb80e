package flickerlab.model.movie;

import flickerlab.model.signal.Fir;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@link Convolutions} as the obvious loops. */
final class PlainConvolutions implements Convolutions {
  @Override
  public int block() {
    return 16;
  }

  @Override
  public void convolve(
      Complex from, int centre, Steps steps, Taps taps, Complex to, int toIndex, int count) {
    Arrays.fill(to.real(), toIndex, toIndex + count, 0);
    Arrays.fill(to.imaginary(), toIndex, toIndex + count, 0);
    for (int k = -taps.radius(); k <= taps.radius(); k++) {
      float cos = taps.real(Math.abs(k));
      float sin = Integer.signum(k) * taps.imaginary(Math.abs(k));
      int at = centre + steps.offset(-k);
      for (int i = 0; i < count; i++) {
        to.real()[toIndex + i] += cos * from.real()[at + i] - sin * from.imaginary()[at + i];
        to.imaginary()[toIndex + i] += cos * from.imaginary()[at + i] + sin * from.real()[at + i];
      }
    }
  }

  @Override
  public void fold(float[] a, int aIndex, float[] b, int bIndex, int count) {
    for (int i = 0; i < count; i++) {
      float sum = a[aIndex + i] + b[bIndex + i];
      a[aIndex + i] -= b[bIndex + i];
      b[bIndex + i] = sum;
    }
  }

  @Override
  public void convolveTwoRows(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    convolve(from, centre, Steps.of(step), taps, to, toIndex, count);
    convolve(from, centre + step, Steps.of(step), taps, to, toIndex + step, count);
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
    for (int row = 0; row < taps.kernels().size(); row++) {
      Taps kernel = taps.kernels().get(row);
      convolve(from, centre, Steps.of(step), kernel, to, row * step, count);
      if (conjugates != null) {
        convolve(from, centre, Steps.of(step), kernel.conjugate(), conjugates, row * step, count);
      }
    }
  }

  @Override
  public void convolveRealFourWays(
      float[] from, int centre, int step, FourTaps taps, Complex to, int count) {
    for (int row = 0; row < taps.kernels().size(); row++) {
      Taps kernel = taps.kernels().get(row);
      int first = centre - kernel.radius() * step;
      Fir.FASTEST.apply(from, first, step, kernel.wholeReal(), to.real(), row * step, count);
      Fir.FASTEST.apply(
          from, first, step, kernel.wholeImaginary(), to.imaginary(), row * step, count);
    }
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
    convolve(from, centre, steps, taps, to, toIndex, count);
    convolve(from, centre, steps, taps.conjugate(), mirrored, toIndex, count);
  }

  @Override
  public void power(Complex response, float[] offset, float[] power, int at, int first, int end) {
    for (int i = first; i < end; i++) {
      float real = response.real()[i] - offset[i];
      power[at + i] = real * real + response.imaginary()[i] * response.imaginary()[i];
    }
  }
}
