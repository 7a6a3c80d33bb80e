package flickerlab.model.observer;

import java.util.function.DoubleUnaryOperator;

/**
 * Made-up ways in which visibility depends on speed alone, with no masking, no threshold and no
 * adaptation. Each gives the share of a still object's visibility that is left at a speed v, in
 * pixels per 1/30 s on the paper's display.
 */
public enum SpeedTruth {
  SIGMOID(
      "a formula in QP and speed, independent of the model",
      v -> 0.35 + 0.65 / (1 + Math.pow(v / 10, 4))),
  LINEAR("visibility falls in a straight line with speed", v -> Math.max(0.1, 1 - v / 30)),
  LOGARITHMIC(
      "visibility falls with the logarithm of speed", v -> Math.max(0.1, 1 - 0.2 * Math.log1p(v))),
  CONSTANT("visibility is constant through each clip", v -> 1);

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a formula with no state.
  private final DoubleUnaryOperator share;

  SpeedTruth(String description, DoubleUnaryOperator share) {
    this.description = description;
    this.share = share;
  }

  public String description() {
    return description;
  }

  public double share(double speed) {
    return share.applyAsDouble(speed);
  }
}
