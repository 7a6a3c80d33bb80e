package flickerlab.model.flicker;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The predictor for one clip and threshold, split into the parts that it is linear in: {@code FV =
 * h × (1 + gain × motion) + γ × adaptation}. One value a frame, and NaN where there is no
 * prediction.
 *
 * @param crossesAt the index of the first frame at which the speed has been on both sides of the
 *     threshold within one stretch, if it ever is
 */
public record Response(double[] motion, double[] adaptation, OptionalInt crossesAt) {
  /** The visibility, not clamped. */
  public double[] visibility(double initial, double gain, double gamma) {
    double[] visibility = new double[motion.length];
    Arrays.setAll(visibility, i -> initial * (1 + gain * motion[i]) + gamma * adaptation[i]);
    return visibility;
  }
}
