package flickerlab.model.observer;

import flickerlab.model.fit.Flicker;

/** Formulas for what simulated subjects see. They are inventions, and not findings about people. */
public final class MadeUpVisibility {

  private MadeUpVisibility() {}

  /**
   * The visibility on a still object, {@code 80 tanh(ΔQP / 18) (hz / 5)^0.15}. It owes nothing to
   * the predictor.
   */
  public static double onStillObject(Flicker kind) {
    return 80
        * Math.tanh((kind.poorQp() - kind.goodQp()) / 18.0)
        * Math.pow(kind.hertz() / 5, 0.15);
  }

  /**
   * The initial visibility for a panel that follows the predictor, {@code (22 + 1.3 ΔQP) (hz /
   * 5)^0.1}.
   */
  public static double initialLevel(Flicker kind) {
    return (22 + 1.3 * (kind.poorQp() - kind.goodQp())) * Math.pow(kind.hertz() / 5, 0.1);
  }

  /** How many points of quality a voter takes off for flicker, {@code 65 tanh(ΔQP / 18)}. */
  public static double qualityLoss(Flicker kind) {
    return 65 * Math.tanh((kind.poorQp() - kind.goodQp()) / 18.0);
  }
}
