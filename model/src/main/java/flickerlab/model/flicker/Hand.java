package flickerlab.model.flicker;

import java.util.function.IntPredicate;

/**
 * How a panel's mean rating follows what is seen: after a pure delay, through a first-order lag.
 * With d the delay in frames and {@code k = exp(−1 / (τ × fps))},
 *
 * <pre>
 * out(i) = k′ out(i − 1) + (1 − k′) in(i − d)        k′ = k A(i − 1) / A(i)
 * </pre>
 *
 * <p>The approach A is in k′ because a subject who has just left the slider's start has no earlier
 * rating to lag behind. The score is {@code A × out}, and this makes it the lag of an input that
 * each subject switches on at their own time. With k alone, γ comes out too low.
 *
 * <p>The input is interpolated linearly between frames. NaN marks a gap, and after each gap the
 * hand starts settled on the first value, as if that had always been there.
 */
public record Hand(double delaySeconds, double tauSeconds) {
  public static final double MAX_DELAY_SECONDS = 1.3;
  public static final double MAX_TAU_SECONDS = 1.5;

  /** The hand that is assumed where none was fitted. */
  public static final Hand USUAL = new Hand(0, Published.TAU_SECONDS);

  public double[] follow(double[] values, double[] approach, double framesPerSecond) {
    double k = Math.exp(-1 / (tauSeconds * framesPerSecond));
    int whole = (int) (delaySeconds * framesPerSecond);
    double part = delaySeconds * framesPerSecond - whole;
    double[] followed = values.clone();
    for (int i = 1, start = 0; i < values.length; i++) {
      if (Double.isNaN(values[i - 1] + values[i])) {
        start = i;
      } else {
        double seen =
            (1 - part) * values[Math.max(start, i - whole)]
                + part * values[Math.max(start, i - whole - 1)];
        double kept = kept(k, approach, i);
        followed[i] = kept * followed[i - 1] + (1 - kept) * seen;
      }
    }
    return followed;
  }

  /**
   * Runs weights y backwards through {@link #follow}. That is a linear map L, so {@code y · Lu =
   * Lᵀy · u} for any input u, and this returns {@code Lᵀy}.
   *
   * @param isPresent says at which indices the input is not NaN
   */
  public double[] transposed(
      double[] weights, double[] approach, IntPredicate isPresent, double framesPerSecond) {
    double k = Math.exp(-1 / (tauSeconds * framesPerSecond));
    int whole = (int) (delaySeconds * framesPerSecond);
    double part = delaySeconds * framesPerSecond - whole;
    double[] result = new double[weights.length];
    for (int start = 0, end; start < weights.length; start = end + 1) {
      end = start;
      while (end < weights.length && isPresent.test(end)) {
        end++;
      }
      double carried = 0;
      for (int i = end - 1; i >= start; i--) {
        carried += weights[i];
        double kept = i == start ? 0 : kept(k, approach, i);
        double onSeen = (1 - kept) * carried;
        carried *= kept;
        result[Math.max(start, i - whole)] += (1 - part) * onSeen;
        result[Math.max(start, i - whole - 1)] += part * onSeen;
      }
    }
    return result;
  }

  private static double kept(double k, double[] approach, int index) {
    return Math.min(1, k * approach[index - 1] / approach[index]);
  }
}
