package flickerlab.pipeline.effects;

import flickerlab.model.fit.FitSource;
import flickerlab.model.flicker.Hand;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The line {@code d(t) / A(t) = c + slope × v(t)} through one trace of a source, by weighted least
 * squares over the fitted frames. Here d is the difference score, A the approach, and v the
 * object's smoothed speed as the hand follows it. A frame's weight is the fit's, times A².
 *
 * <p>Most objects rest first and move later. Without the division by A, the subjects' approach to
 * their first rating would pass for an effect of speed.
 */
final class SpeedRegression {
  private final double[] approach;
  private final int[] frames;
  private final double[] speed;
  private final double[] weight;
  private final double totalWeight;
  private final double meanSpeed;
  private final double speedSquares;

  SpeedRegression(FitSource source, Hand hand) {
    approach = source.approach();
    speed =
        hand.follow(
            source.predictor().smoothedSpeed(),
            approach,
            source.predictor().motion().framesPerSecond());
    frames = source.frames().stream().filter(i -> !Double.isNaN(speed[i])).toArray();
    weight = new double[approach.length];
    Arrays.setAll(weight, i -> source.weight(i) * approach[i] * approach[i]);
    totalWeight = weightedSum(i -> 1);
    meanSpeed = weightedSum(i -> speed[i]) / totalWeight;
    speedSquares = weightedSum(i -> Math.pow(speed[i] - meanSpeed, 2));
  }

  private double weightedSum(IntToDoubleFunction value) {
    double sum = 0;
    for (int i : frames) {
      sum += weight[i] * value.applyAsDouble(i);
    }
    return sum;
  }

  /** The SD of the speed, in pixels per 1/30 s. It is NaN without frames. */
  double speedSd() {
    return Math.sqrt(speedSquares / totalWeight);
  }

  double topSpeed() {
    return Arrays.stream(frames).mapToDouble(i -> speed[i]).max().orElse(0);
  }

  double slope(double[] scores) {
    return weightedSum(i -> (speed[i] - meanSpeed) * scores[i] / approach[i]) / speedSquares;
  }

  /** The sum of squares that the line explains. */
  double explained(double[] scores) {
    return speedSquares > 0 ? Math.pow(slope(scores), 2) * speedSquares : 0;
  }

  /** The speeds of the frames on which it lies from {@code low} up to {@code high}. */
  DoubleStream speedsBetween(double low, double high) {
    return Arrays.stream(frames).filter(between(low, high)).mapToDouble(i -> speed[i]);
  }

  /** The weighted mean of {@code d / A} on those frames. */
  double visibilityBetween(double low, double high, double[] scores) {
    IntPredicate counts = between(low, high);
    return weightedSum(i -> counts.test(i) ? scores[i] / approach[i] : 0)
        / weightedSum(i -> counts.test(i) ? 1 : 0);
  }

  private IntPredicate between(double low, double high) {
    return i -> speed[i] >= low && speed[i] < high;
  }
}
