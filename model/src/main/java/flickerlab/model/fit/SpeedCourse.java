package flickerlab.model.fit;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What one object's speed offers a fit, which can be told before anyone has rated.
 *
 * @param speed its smoothed speed on each frame, in pixels per 1/30 s, and NaN where it is absent
 * @param firstRated the index of the first rated frame
 * @param firstFitted the index of the first frame that is fitted, as {@code endOfFitted} is that of
 *     the first one past them
 * @param threshold the speed at which the threshold is expected
 */
public record SpeedCourse(
    double[] speed,
    double framesPerSecond,
    int firstRated,
    int firstFitted,
    int endOfFitted,
    double threshold) {
  /** A crossing is gradual if the speed stays within a fifth of the threshold for this long. */
  private static final double GRADUAL_SECONDS = 0.4;

  private static final double NEAR = 0.2;

  /**
   * A change of speed by this share of the threshold moves the activation enough to fit the gain.
   */
  private static final double MIN_SPREAD = 0.25;

  private DoubleStream fitted() {
    return IntStream.range(firstFitted, endOfFitted)
        .mapToDouble(i -> speed[i])
        .filter(Double::isFinite);
  }

  public double topSpeed() {
    return fitted().max().orElse(0);
  }

  /**
   * For how long, within the fitted frames, the object has not yet been fast. Only those frames
   * show γ.
   */
  public double slowSeconds() {
    int firstFast =
        IntStream.range(firstRated, endOfFitted)
            .filter(i -> speed[i] >= threshold)
            .findFirst()
            .orElse(endOfFitted);
    return IntStream.range(firstFitted, firstFast).filter(i -> speed[i] < threshold).count()
        / framesPerSecond;
  }

  public boolean showsGamma() {
    return slowSeconds() >= 1;
  }

  /** The indices of the fitted frames on which the speed passes the threshold, either way. */
  private IntStream crossings() {
    return IntStream.range(firstFitted + 1, endOfFitted)
        .filter(
            i ->
                (speed[i] >= threshold && speed[i - 1] < threshold)
                    || (speed[i] < threshold && speed[i - 1] >= threshold));
  }

  public OptionalDouble firstCrossingSeconds() {
    return crossings().mapToDouble(i -> i / framesPerSecond).findFirst();
  }

  public boolean crossesGradually() {
    IntPredicate isNear =
        i -> i >= 0 && i < speed.length && Math.abs(speed[i] - threshold) <= NEAR * threshold;
    return crossings()
        .anyMatch(
            i ->
                IntStream.iterate(i, isNear, next -> next + 1).count()
                        + IntStream.iterate(i - 1, isNear, next -> next - 1).count()
                    >= GRADUAL_SECONDS * framesPerSecond);
  }

  public boolean showsGain() {
    return topSpeed() - fitted().min().orElse(0) >= MIN_SPREAD * threshold;
  }
}
