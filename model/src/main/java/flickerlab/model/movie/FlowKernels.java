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

  /** One row's responses, and their derivatives along each axis divided by the imaginary unit j. */
  record Gradients(Complex response, Complex byRow, Complex byColumn, Complex byTime) {}

  /**
   * Adds the flow constraint of each reliable response to the sums, for the columns from {@code
   * first} up to {@code end}. The sums are indexed by {@code at + column}, and {@code row} may be
   * overwritten.
   *
   * <p>With φ the gradient of the phase of a response R, the constraint is {@code n · v = c}, where
   * {@code n = (φ_row, φ_column) / length} is a unit vector and {@code c = −φ_time / length}. A
   * response is reliable if its power is above the floor and {@code ∇R / jR} is within the filter's
   * tolerance of its centre frequency.
   */
  void constrain(
      Gradients row,
      GaborBank.Filter filter,
      float[] offset,
      float[] power,
      float floor,
      float[][] sums,
      int at,
      int first,
      int end);
}
