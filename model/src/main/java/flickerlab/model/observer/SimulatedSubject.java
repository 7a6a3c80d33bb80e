package flickerlab.model.observer;

import java.util.Random;
import java.util.Set;

/**
 * A made-up subject with some {@linkplain Habit habits}. One who has none is tidy: they reach their
 * rating by about 3 s and then track it closely, within the ranges that the paper reports.
 */
public final class SimulatedSubject {
  /** How long the noise takes to wander. */
  private static final double NOISE_SECONDS = 1.5;

  /** A subject who moves in steps waits until the slider is this many points off. */
  private static final double STEP_POINTS = 5;

  private static final double REST_SECONDS = 0.7;

  private final Random random;
  private final Set<Habit> habits;
  private final double noise;
  private final double lagSeconds;
  private final double delaySeconds;
  private final double usualLeavingSeconds;
  private final double closingSeconds;
  private final double inertiaSeconds;
  private final double bias;
  private final double gain;

  /**
   * {@code noise} multiplies every random difference between subjects and trials but their lags.
   */
  public SimulatedSubject(Random random, double noise, Set<Habit> habits) {
    this.random = random;
    this.noise = noise;
    this.habits = habits;
    lagSeconds = between(0.47, 1.17);
    inertiaSeconds = Math.max(0.01, 0.25 + noise * between(-0.1, 0.1));
    bias = noise * (has(Habit.SPREAD) ? 7 : 4) * random.nextGaussian();
    gain = 1 + noise * (has(Habit.SPREAD) ? 0.22 : 0.15) * random.nextGaussian();
    usualLeavingSeconds = has(Habit.APPROACH) ? 2 * varying(0.25) : 0;
    closingSeconds = has(Habit.APPROACH) ? 0.7 * varying(0.4) : 0;
    delaySeconds = has(Habit.DELAY) ? between(0.5, 1) : 0;
  }

  /** The lag that the dot test would measure. */
  public double lagMillis() {
    return 1000 * lagSeconds;
  }

  /**
   * Rates a clip whose true visibility is given for each frame.
   *
   * @param floor the usual rating of a clip with no flicker
   */
  public double[] rate(
      double[] visibility, double floor, double framesPerSecond, double startRating) {
    double leavesAtSeconds =
        delaySeconds
            + (has(Habit.APPROACH) ? usualLeavingSeconds * varying(0.25) : between(1.67, 3));

    double level = floor + bias + (has(Habit.SPREAD) ? noise * 7 * random.nextGaussian() : 0);
    double wanderSd = noise * (has(Habit.SPREAD) ? 4 : 5);
    double follow = 1 - Math.exp(-1 / (inertiaSeconds * framesPerSecond));
    double persistence = Math.exp(-1 / (NOISE_SECONDS * framesPerSecond));
    double wander = random.nextGaussian();
    double wanted = startRating;
    double[] ratings = new double[visibility.length];
    for (int i = 0; i < visibility.length; i++) {
      wander =
          persistence * wander + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
      if (i / framesPerSecond >= leavesAtSeconds) {
        double then = Math.max(0, i - (lagSeconds + delaySeconds) * framesPerSecond);
        int before = (int) then;
        double seen =
            visibility[before] + (then - before) * (visibility[before + 1] - visibility[before]);
        double goal = level + gain * seen + wanderSd * wander;
        if (has(Habit.APPROACH)) {
          goal +=
              (startRating - goal)
                  * Math.exp(-(i / framesPerSecond - leavesAtSeconds) / closingSeconds);
        }
        wanted = Math.max(0, Math.min(100, wanted + follow * (goal - wanted)));
      }
      ratings[i] = wanted;
    }
    return has(Habit.STEPS) ? inSteps(ratings, startRating, framesPerSecond) : ratings;
  }

  private static double[] inSteps(double[] wanted, double startRating, double framesPerSecond) {
    double[] ratings = new double[wanted.length];
    double slider = startRating;
    double restsUntil = 0;
    for (int i = 0; i < wanted.length; i++) {
      if (i >= restsUntil && Math.abs(wanted[i] - slider) >= STEP_POINTS) {
        slider = wanted[i];
        restsUntil = i + REST_SECONDS * framesPerSecond;
      }
      ratings[i] = slider;
    }
    return ratings;
  }

  private boolean has(Habit habit) {
    return habits.contains(habit);
  }

  /** A log-normal factor with a median of 1, which varies by about this share. */
  private double varying(double share) {
    return Math.exp(noise * share * random.nextGaussian());
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
