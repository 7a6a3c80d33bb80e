package flickerlab.model.flicker;

import flickerlab.model.motion.ObjectMotion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The scaling and adaptation stages of the flicker predictor for one clip. They run on a 30 Hz time
 * base, and start again after a cut or when the object returns.
 */
public final class Predictor {
  private static final double TICKS_PER_SECOND = 30;

  /**
   * An unbroken run of frames, resampled to ticks of 1/30 s and smoothed. Its {@code change} is the
   * scaled activation less that of the first rated frame.
   */
  private record Stretch(
      int firstFrame, int endFrame, int firstRatedTick, double[] speed, double[] change) {}

  private final ObjectMotion motion;
  private final int firstRated;
  private final double framesPerTick;
  private final List<Stretch> stretches = new ArrayList<>();
  private final double[] smoothedSpeed;

  public Predictor(ObjectMotion motion, double ratedFromSeconds, Scaling scaling) {
    this.motion = motion;
    firstRated = (int) Math.round(ratedFromSeconds * motion.framesPerSecond());
    framesPerTick = motion.framesPerSecond() / TICKS_PER_SECOND;
    double[] driver = scaling.driver(motion);
    double origin =
        IntStream.range(firstRated, motion.frames())
            .filter(motion::isPresent)
            .mapToDouble(i -> driver[i])
            .findFirst()
            .orElse(0);
    double[] change = Arrays.stream(driver).map(value -> value - origin).toArray();
    double[] speed = Arrays.stream(motion.speed()).map(value -> value * framesPerTick).toArray();
    for (int start = 0, end; start < motion.frames(); start = end) {
      end = start + 1;
      while (end < motion.frames()
          && motion.isPresent(end) == motion.isPresent(start)
          && !motion.startsShot()[end]) {
        end++;
      }
      if (motion.isPresent(start) && end > firstRated) {
        double[] speedTicks = smoothTicks(speed, start, end);
        int firstRatedTick = (int) Math.round(Math.max(0, firstRated - start) / framesPerTick);
        stretches.add(
            new Stretch(
                start,
                end,
                Math.min(firstRatedTick, speedTicks.length - 1),
                speedTicks,
                smoothTicks(change, start, end)));
      }
    }
    smoothedSpeed = new double[motion.frames()];
    Arrays.fill(smoothedSpeed, Double.NaN);
    stretches.forEach(stretch -> toFrames(stretch, stretch.speed, smoothedSpeed));
  }

  private double[] smoothTicks(double[] frames, int start, int end) {
    double[] ticks = new double[(int) Math.ceil((end - 1 - start) / framesPerTick - 1e-9) + 1];
    Arrays.setAll(ticks, tick -> interpolate(frames, start + tick * framesPerTick, start, end - 1));
    return Smoothing.overOneSecond(ticks, TICKS_PER_SECOND);
  }

  private static double interpolate(double[] values, double position, int first, int last) {
    double at = Math.max(first, Math.min(last, position));
    int below = (int) at;
    return values[below] + (at - below) * (values[Math.min(below + 1, last)] - values[below]);
  }

  public ObjectMotion motion() {
    return motion;
  }

  /** The index of the first rated frame. */
  public int firstRated() {
    return firstRated;
  }

  /**
   * The smoothed speed on each rated frame, in pixels per 1/30 s. The array must not be changed.
   */
  public double[] smoothedSpeed() {
    return smoothedSpeed;
  }

  /** The highest smoothed speed in the rated frames, in pixels per 1/30 s. */
  public double topSpeed() {
    return stretches.stream()
        .flatMapToDouble(stretch -> Arrays.stream(stretch.speed).skip(stretch.firstRatedTick))
        .max()
        .orElse(0);
  }

  /** How many times the accumulation starts again within the rated frames. */
  public int restarts() {
    return Math.max(0, stretches.size() - 1);
  }

  /**
   * The longest time for which the accumulation runs without starting again. It drifts after about
   * ten seconds.
   */
  public double longestStretchSeconds() {
    return stretches.stream()
            .mapToInt(stretch -> stretch.speed.length - stretch.firstRatedTick)
            .max()
            .orElse(0)
        / TICKS_PER_SECOND;
  }

  /**
   * The response at a threshold in pixels per 1/30 s. {@link Adaptation} is linear in its input and
   * γ, so it is run once on the motion alone and once with a γ of 1 alone.
   */
  public Response response(double threshold, double lambda) {
    double[] byMotion = new double[motion.frames()];
    Arrays.fill(byMotion, Double.NaN);
    double[] byAdaptation = byMotion.clone();
    for (Stretch stretch : stretches) {
      toFrames(
          stretch,
          new Adaptation(threshold, lambda, 0)
              .apply(stretch.change, stretch.speed, stretch.firstRatedTick),
          byMotion);
      toFrames(
          stretch,
          new Adaptation(threshold, lambda, 1)
              .apply(new double[stretch.speed.length], stretch.speed, stretch.firstRatedTick),
          byAdaptation);
    }
    return new Response(
        byMotion,
        byAdaptation,
        stretches.stream().flatMapToInt(stretch -> crossings(stretch, threshold)).findFirst());
  }

  private IntStream crossings(Stretch stretch, double threshold) {
    return IntStream.range(stretch.firstRatedTick + 1, stretch.speed.length)
        .filter(tick -> (stretch.speed[tick] < threshold) != (stretch.speed[tick - 1] < threshold))
        .map(tick -> stretch.firstFrame + (int) Math.round(tick * framesPerTick));
  }

  private void toFrames(Stretch stretch, double[] ticks, double[] frames) {
    for (int i = Math.max(firstRated, stretch.firstFrame); i < stretch.endFrame; i++) {
      frames[i] =
          interpolate(
              ticks,
              (i - stretch.firstFrame) / framesPerTick,
              stretch.firstRatedTick,
              ticks.length - 1);
    }
  }
}
