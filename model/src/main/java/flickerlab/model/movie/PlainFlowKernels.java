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
  public void constrain(
      Gradients row,
      GaborBank.Filter filter,
      float[] offset,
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
      if (power[i] <= floor) {
        continue;
      }
      float real = (row.response().real()[i] - offset[i]) / power[i];
      float imaginary = row.response().imaginary()[i] / power[i];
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
}
