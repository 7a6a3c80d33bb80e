package flickerlab.stimuligen.scenes;

import static flickerlab.stimuligen.scenes.Noise.ease;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in scene shows, and how it moves.
 *
 * @param speed gives the speed at each time in seconds, in pixels per 1/30 s on the paper's
 *     display; null for a pendulum
 * @param shift how far the backdrop is moved to the right
 * @param start where on its lap the object starts, as {@link Course#loop} takes it
 * @param magnification the object's size, as a multiple of its usual one
 */
record Script(
    Backdrop backdrop,
    Ball ball,
    @Nullable DoubleUnaryOperator speed,
    double seconds,
    double shift,
    double start,
    double magnification) {
  private static final double SMALLEST = 0.3;
  private static final double LARGEST = 1.7;

  static final String VARIED = "varied";

  static final Map<String, Script> FIXED = fixed();

  private Script(
      Backdrop backdrop, Ball ball, @Nullable DoubleUnaryOperator speed, double seconds) {
    this(backdrop, ball, speed, seconds, 0, 2.4, 1);
  }

  private static Map<String, Script> fixed() {
    Map<String, Script> scripts = new LinkedHashMap<>();
    scripts.put(
        "sprint", new Script(Backdrop.LAWN, Ball.FOOTBALL, t -> 18 * ease((t - 6) / 1.6), 10));
    scripts.put("swing", new Script(Backdrop.BRICK_WALL, Ball.LANTERN, null, 10));
    scripts.put("accelerate", new Script(Backdrop.HILLS, Ball.BALLOON, t -> 1.6 * t, 10));
    scripts.put(
        "run-and-stop",
        new Script(
            Backdrop.PEBBLES,
            Ball.BEACH_BALL,
            t ->
                1.5 * ease(t) * (1 - ease(t - 6))
                    + 13 * (ease((t - 3.6) / 1.5) - ease((t - 5.5) / 1.2))
                    + 15 * ease((t - 7.4) / 1.4),
            10));
    scripts.put(
        "practice", new Script(Backdrop.WATER, Ball.BUOY, t -> 11 * ease((t - 2) / 2.5), 5));
    return scripts;
  }

  /**
   * A scene of the kind that the fit needs. Its object rests or creeps for four to five seconds,
   * and then speeds up gradually to well past the published threshold. In some it slows down again.
   * Its size varies widely, since that is what lets a study tell masking from a plain rule of
   * speed.
   */
  static Script varied(Random random) {
    double creep = random.nextBoolean() ? 0 : random.nextDouble(0.5, 2.5);
    double leaves = random.nextDouble(3.8, 5.2);
    double rising = random.nextDouble(2, 4);
    double gained = random.nextDouble(14, 20) - creep;
    double slows = random.nextInt(3) == 0 ? leaves + 0.8 * rising : Double.POSITIVE_INFINITY;
    return new Script(
        oneOf(Backdrop.values(), random),
        oneOf(Ball.values(), random),
        t -> creep + gained * ease((t - leaves) / rising) * (1 - ease((t - slows) / 2)),
        10,
        random.nextDouble(5000),
        random.nextDouble(-2 * Math.PI, 2 * Math.PI),
        Math.exp(random.nextDouble(Math.log(SMALLEST), Math.log(LARGEST))));
  }

  private static <T> T oneOf(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
