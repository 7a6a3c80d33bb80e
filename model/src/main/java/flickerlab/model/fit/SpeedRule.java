package flickerlab.model.fit;

import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Predictor;
import java.util.Arrays;

/**
 * The plain account of flicker visibility that the masking model must beat. Visibility is a share
 * of that on a still object, which depends on the smoothed speed v alone:
 *
 * <pre>
 * share(v) = 1 − depth × vᵏ / (vᵏ + v₅₀ᵏ)
 * </pre>
 *
 * @param halfSpeed v₅₀, in pixels per 1/30 s. It and the depth are poorly determined where no clip
 *     reaches that speed, so only the share at speeds that were shown should be reported.
 * @param exponent k
 */
public record SpeedRule(double depth, double halfSpeed, double exponent, Hand hand) {
  /** Visibility that never changes within a clip. */
  public static final SpeedRule CONSTANT = new SpeedRule(0, 10, 1, Hand.USUAL);

  public double share(double speed) {
    return 1 - depth / (1 + Math.pow(halfSpeed / speed, exponent));
  }

  /**
   * The share on each frame of a clip, as the hand follows it. It is NaN outside the rated frames.
   */
  public double[] shares(Predictor predictor, double[] approach) {
    return hand.follow(
        Arrays.stream(predictor.smoothedSpeed()).map(this::share).toArray(),
        approach,
        predictor.motion().framesPerSecond());
  }
}
