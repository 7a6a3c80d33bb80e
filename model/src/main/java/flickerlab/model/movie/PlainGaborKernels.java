package flickerlab.model.movie;

/** {@link GaborKernels} as the obvious loops. */
final class PlainGaborKernels implements GaborKernels {
  @Override
  public void convolve(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    for (int i = 0; i < count; i++) {
      float real = 0;
      float imaginary = 0;
      for (int k = -taps.radius(); k <= taps.radius(); k++) {
        float cos = taps.real()[Math.abs(k)];
        float sin = Integer.signum(k) * taps.imaginary()[Math.abs(k)];
        int at = centre + i - k * step;
        real += cos * from.real()[at] - sin * from.imaginary()[at];
        imaginary += cos * from.imaginary()[at] + sin * from.real()[at];
      }
      to.real()[toIndex + i] = real;
      to.imaginary()[toIndex + i] = imaginary;
    }
  }

  @Override
  public void convolveMirrored(
      Complex from, int centre, Taps taps, Complex to, Complex mirrored, int count) {
    convolve(from, centre, 1, taps, to, 0, count);
    convolve(from, centre, 1, taps.conjugate(), mirrored, 0, count);
  }

  @Override
  public void convolveRows(
      Complex from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    for (int row = 0; row < ROWS; row++) {
      convolve(from, centre + row * step, step, taps, to, toIndex + row * step, count);
    }
  }

  @Override
  public void smooth(float[] from, int step, float[] window, float[] to, int first, int count) {
    for (int i = first; i < first + count; i++) {
      to[i] = 0;
      for (int k = 0; k < window.length; k++) {
        to[i] += window[k] * from[i + (k - 3) * step];
      }
    }
  }

  @Override
  public void power(Complex response, float[] offset, float[] power, int at, int count) {
    for (int i = 0; i < count; i++) {
      response.real()[i] -= offset[at + i];
      power[at + i] =
          response.real()[i] * response.real()[i]
              + response.imaginary()[i] * response.imaginary()[i];
    }
  }

  @Override
  public float max(float[] values, int at, int count) {
    float max = values[at];
    for (int i = 1; i < count; i++) {
      max = Math.max(max, values[at + i]);
    }
    return max;
  }

  @Override
  public void constrain(
      Gradients row,
      GaborBank.Filter filter,
      float[] power,
      float floor,
      float[][] sums,
      int at,
      int first,
      int end) {
    Complex[] slopes = {row.byRow(), row.byColumn(), row.byTime()};
    float[] centre = {
      filter.row().frequency(), filter.column().frequency(), filter.time().frequency()
    };
    float[] phase = new float[3];
    for (int i = first; i < end; i++) {
      if (power[at + i] <= floor) {
        continue;
      }
      float real = row.response().real()[i] / power[at + i];
      float imaginary = row.response().imaginary()[i] / power[at + i];
      float distance = 0;
      for (int axis = 0; axis < 3; axis++) {
        phase[axis] = slopes[axis].real()[i] * real + slopes[axis].imaginary()[i] * imaginary;
        float growth = slopes[axis].imaginary()[i] * real - slopes[axis].real()[i] * imaginary;
        distance += (phase[axis] - centre[axis]) * (phase[axis] - centre[axis]) + growth * growth;
      }
      float length = (float) Math.sqrt(phase[0] * phase[0] + phase[1] * phase[1]);
      float down = phase[0] / length;
      float across = phase[1] / length;
      float speed = -phase[2] / length;
      if (distance < filter.tolerance() && length > 0 && Math.abs(speed) > MIN_NORMAL_SPEED) {
        float[] terms = {
          down * down,
          down * across,
          across * across,
          down * speed,
          across * speed,
          speed * speed,
          1
        };
        for (int sum = 0; sum < SUMS; sum++) {
          sums[sum][at + i] += terms[sum];
        }
      }
    }
  }

  @Override
  public void convolveReal(
      float[] from, int centre, int step, Taps taps, Complex to, int toIndex, int count) {
    convolve(new Complex(from, new float[from.length]), centre, step, taps, to, toIndex, count);
  }
}
