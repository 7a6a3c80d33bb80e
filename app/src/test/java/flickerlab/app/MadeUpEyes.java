package flickerlab.app;

import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Source;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Makes the recording that an eye tracker with a clock of its own would give of a stored sitting.
 */
final class MadeUpEyes {
  static final double SCREEN_WIDTH = 1280;
  static final double SCREEN_HEIGHT = 720;
  private static final double NOISE_PIXELS = Protocol.Display.PAPER.pixelsPerDegree();

  /** Where the eyes are on a frame of a trial, in the clip's pixels. */
  interface Looks {
    double[] at(Trial trial, int frame);
  }

  private MadeUpEyes() {}

  /**
   * At 120 Hz with 1° of noise on each axis and a blink every few seconds. The eyes reach each dot
   * 200 ± 30 ms late.
   */
  static Path record(
      Path file,
      List<GazeDot> dots,
      List<Trial> trials,
      DoubleUnaryOperator trackerMillis,
      Looks looks,
      Random random) {
    TreeMap<Double, GazeDot> reached = new TreeMap<>();
    dots.forEach(dot -> reached.put(dot.fromMillis() + 200 + 30 * random.nextGaussian(), dot));
    TreeMap<Double, Trial> started = new TreeMap<>();
    trials.forEach(trial -> started.put(trial.samples().startMillis(), trial));
    StringBuilder text = new StringBuilder("time,x,y\n");
    double blinkEnds = 0;
    for (double now = reached.firstKey() - 20_000 * random.nextDouble();
        now < reached.lastKey() + 9000;
        now += 1000 / 120.0) {
      blinkEnds = random.nextInt(400) == 0 ? now + 100 + 200 * random.nextDouble() : blinkEnds;
      double[] place = place(now, reached.floorEntry(now), started.floorEntry(now), looks);
      text.append(BigDecimal.valueOf(Math.round(10 * trackerMillis.applyAsDouble(now)), 4))
          .append(',')
          .append(
              now < blinkEnds
                  ? ","
                  : Math.round(place[0] + NOISE_PIXELS * random.nextGaussian())
                      + ","
                      + Math.round(place[1] + NOISE_PIXELS * random.nextGaussian()))
          .append('\n');
    }
    return Fixtures.write(file, text.toString());
  }

  private static double[] place(
      double now, Map.Entry<Double, GazeDot> dot, Map.Entry<Double, Trial> trial, Looks looks) {
    if (dot != null && now < dot.getValue().toMillis() + 400) {
      return new double[] {dot.getValue().x(), dot.getValue().y()};
    }
    if (trial == null) {
      return new double[] {SCREEN_WIDTH / 2, 40};
    }
    Source source = trial.getValue().stimulus().source();
    double[] inClip =
        looks.at(
            trial.getValue(),
            Math.min(
                source.frames(),
                1 + (int) ((now - trial.getKey()) / 1000 * source.framesPerSecond())));
    return new double[] {
      inClip[0] + (SCREEN_WIDTH - source.width()) / 2,
      inClip[1] + (SCREEN_HEIGHT - source.height()) / 2
    };
  }

  /** A check that starts at a time, as the runner makes them. */
  static List<GazeDot> check(double fromMillis, Random random) {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 5, 6, 7, 8));
    Collections.shuffle(order, random);
    order.add(0, 4);
    order.add(4);
    List<GazeDot> dots = new ArrayList<>();
    double now = fromMillis;
    for (int place : order) {
      double end = now + 1000 + 600 * random.nextDouble();
      dots.add(
          new GazeDot(
              now,
              end,
              (0.15 + 0.35 * (place % 3)) * SCREEN_WIDTH,
              (0.15 + 0.35 * Math.floorDiv(place, 3)) * SCREEN_HEIGHT));
      now = end;
    }
    return dots;
  }
}
