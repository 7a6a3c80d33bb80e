package flickerlab.model.movie;

import flickerlab.model.signal.VectorSupport;

/**
 * The inner loops that turn responses into constraints on the flow. They work on whole {@linkplain
 * Convolutions#block blocks}.
 */
interface FlowKernels {
  /**
   * The number of sums that the flow needs. Each constraint {@code n · v = c} adds n₁², n₁n₂, n₂²,
   * n₁c, n₂c, c² and 1 to them, in that order.
   */
  int SUMS = 7;

  float MIN_NORMAL_SPEED = 1e-6f;

  FlowKernels FASTEST =
      VectorSupport.choose(FlowKernels.class, "VectorFlowKernels", new PlainFlowKernels());

  float max(float[] values, int at, int count);

  /**
   * Returns a bit for each of {@code blocks} runs of {@code length} values, lowest first, which is
   * set if the run has a value above the floor. The length may be half a block.
   */
  long blocksAbove(float floor, float[] values, int at, int length, int blocks);

  /**
   * Starts on a row's responses R, from {@code first} up to {@code end}. It takes the offset off
   * each and divides it by its power, and gives a {@code slack} of the filter's tolerance to those
   * whose power is above the floor. The others get none.
   */
  void invert(
      Complex response,
      float[] offset,
      float[] power,
      float floor,
      float tolerance,
      float[] slack,
      int first,
      int end);

  /**
   * Takes the responses' derivatives along one axis, divided by the imaginary unit j, and
   * overwrites their real parts with the gradient of the phase. A response is reliable if {@code ∇R
   * / jR} is within the tolerance of the filter's centre frequency, so this axis's share of the
   * squared distance is taken off the slack.
   */
  void differentiate(
      Complex slope, Complex inverse, float centre, float[] slack, int first, int end);

  /**
   * Adds the flow constraint of each response that still has slack to the sums, which are indexed
   * by {@code at + column}. With φ the gradient of the phase, the constraint is {@code n · v = c},
   * where {@code n = (φ_row, φ_column) / length} is a unit vector and {@code c = −φ_time / length}.
   * The first four arrays may be overwritten.
   */
  void constrain(
      float[] down,
      float[] across,
      float[] time,
      float[] slack,
      float[][] sums,
      int at,
      int first,
      int end);
}
