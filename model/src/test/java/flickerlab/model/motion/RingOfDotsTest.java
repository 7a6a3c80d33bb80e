package flickerlab.model.motion;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Rebuilds the ring of Suchow and Alvarez (Current Biology 21, 2011), and prints the model's
 * silencing beside their observers'. Nothing is fitted, and the test asserts only what the model
 * must do of itself. {@code scripts/ring-of-dots} runs it.
 */
@Tag("thorough")
class RingOfDotsTest {
  private static final double PIXELS_PER_DEGREE = 44;
  private static final double MODELS_PIXELS_PER_DEGREE = 56;
  private static final int FPS = 60;
  private static final Size SIZE = new Size(760, 760);
  private static final double[] DEGREES_A_SECOND = {3.75, 7.5, 15, 30, 60, 120};

  /** The observers' silencing factors, as read from the paper's figure 1B. */
  private static final double[] PEOPLE = {1.10, 1.38, 1.73, 2.15, 3.74, 3.15};

  /**
   * A dot's place in degrees from fixation and in radians, and where in its cycle of luminance it
   * starts.
   */
  private record Dot(double eccentricity, double angle, double phase) {
    Point2D at(double turn) {
      return new Point2D.Double(
          eccentricity * Math.cos(angle + turn), eccentricity * Math.sin(angle + turn));
    }
  }

  /** A hundred dots of one degree, from five to eight degrees out, of which no two overlap. */
  private static List<Dot> dots() {
    Random random = new Random(1);
    List<Dot> dots = new ArrayList<>();
    for (int tries = 1; dots.size() < 100; tries++) {
      Dot dot =
          new Dot(
              Math.sqrt(random.nextDouble(25, 64)),
              random.nextDouble(2 * Math.PI),
              random.nextDouble(2 * Math.PI));
      if (dots.stream().allMatch(other -> other.at(0).distance(dot.at(0)) >= 1)) {
        dots.add(dot);
      } else if (tries % 2000 == 0) {
        // The ring is nearly full, so a dot is now and then taken out to make other room.
        dots.remove(random.nextInt(dots.size()));
      }
    }
    return dots;
  }

  /**
   * The paper gives the background's 25 cd/m². The dots' 15 ± 10, the gamma of 2.2 and the white of
   * 100 are assumed.
   */
  private static byte level(double candelas) {
    return (byte) Math.round(255 * Math.pow(candelas / 100, 1 / 2.2));
  }

  private static Activation.View view(List<Dot> dots, double degreesASecond, int frame) {
    double seconds = (double) frame / FPS;
    byte[] luma = new byte[SIZE.pixels()];
    Arrays.fill(luma, level(25));
    BitSet covered = new BitSet();
    int radius = (int) (PIXELS_PER_DEGREE / 2);
    for (Dot dot : dots) {
      Point2D place = dot.at(Math.toRadians(degreesASecond * seconds));
      double centreX = SIZE.width() / 2.0 + PIXELS_PER_DEGREE * place.getX();
      double centreY = SIZE.height() / 2.0 + PIXELS_PER_DEGREE * place.getY();
      byte shade = level(15 + 10 * Math.sin(2 * Math.PI * seconds + dot.phase));
      for (int y = (int) centreY - radius; y <= centreY + radius; y++) {
        for (int x = (int) centreX - radius; x <= centreX + radius; x++) {
          if (Point2D.distance(x + 0.5, y + 0.5, centreX, centreY) <= radius) {
            luma[y * SIZE.width() + x] = shade;
            covered.set(y * SIZE.width() + x);
          }
        }
      }
    }
    return new Activation.View(
        new Luma.EightBit(SIZE, luma), Region.ofPixels(SIZE, covered::get).orElseThrow());
  }

  @Test
  void theFasterTheRingTurnsTheMoreItIsSilenced() {
    List<Dot> dots = dots();
    Activation activation = new Activation(FPS, PIXELS_PER_DEGREE / MODELS_PIXELS_PER_DEGREE);
    double[] silencing =
        Arrays.stream(DEGREES_A_SECOND)
            .parallel()
            .map(
                speed ->
                    1
                        / IntStream.of(0, FPS / 3, 2 * FPS / 3)
                            .mapToDouble(
                                first -> {
                                  Activation.Levels levels =
                                      activation.of(
                                          IntStream.range(first, first + activation.framesNeeded())
                                              .mapToObj(frame -> view(dots, speed, frame))
                                              .toList());
                                  return Math.min(1, levels.masked() / levels.still());
                                })
                            .average()
                            .orElseThrow())
            .toArray();
    IntStream.range(0, silencing.length)
        .forEach(
            i ->
                System.out.printf(
                    Locale.ROOT,
                    "ring: %6.2f deg/s  people %.2f  model %.2f%n",
                    DEGREES_A_SECOND[i],
                    PEOPLE[i],
                    silencing[i]));
    assertThat(silencing).isSorted().doesNotHaveDuplicates();
  }
}
