package flickerlab.model.movie;

/** {@link FlowKernels} as the obvious loops. */
final class PlainFlowKernels implements FlowKernels {

  @Override
  public float max(float[] values, int at, int count) {
    float max = values[at];
    for (int i = 1; i < count; i++) {
      max = Math.max(max, values[at + i]);
    }
    return max;
  }

  @Override
  public long blocksAbove(float floor, float[] values, int at, int length, int blocks) {
    long above = 0;
    for (int block = 0; block < blocks; block++) {
      above |= max(values, at + block * length, length) > floor ? 1L << block : 0;
    }
    return above;
  }

  @Override
  public void invert(
      Complex response,
      float[] offset,
      float[] power,
      float floor,
      float tolerance,
      float[] slack,
      int first,
      int end) {
    for (int i = first; i < end; i++) {
      float scale = power[i] > floor ? 1 / power[i] : 0;
      response.real()[i] = (response.real()[i] - offset[i]) * scale;
      response.imaginary()[i] *= scale;
      slack[i] = power[i] > floor ? tolerance : 0;
    }
  }

  @Override
  public void differentiate(
      Complex slope, Complex inverse, float centre, float[] slack, int first, int end) {
    for (int i = first; i < end; i++) {
      float phase =
          slope.real()[i] * inverse.real()[i] + slope.imaginary()[i] * inverse.imaginary()[i];
      float growth =
          slope.imaginary()[i] * inverse.real()[i] - slope.real()[i] * inverse.imaginary()[i];
      slope.real()[i] = phase;
      slack[i] -= (phase - centre) * (phase - centre) + growth * growth;
    }
  }

  @Override
  public void constrain(
      float[] downs,
      float[] acrosses,
      float[] times,
      float[] slack,
      float[][] sums,
      int at,
      int first,
      int end) {
    for (int i = first; i < end; i++) {
      float length = (float) Math.sqrt(downs[i] * downs[i] + acrosses[i] * acrosses[i]);
      float down = downs[i] / length;
      float across = acrosses[i] / length;
      float speed = -times[i] / length;
      if (slack[i] > 0 && length > 0 && Math.abs(speed) > MIN_NORMAL_SPEED) {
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
}
