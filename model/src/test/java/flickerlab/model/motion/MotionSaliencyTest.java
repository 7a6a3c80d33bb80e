package flickerlab.model.motion;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.model.signal.Plane;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionSaliencyTest {
  private static final Size SIZE = new Size(480, 270);
  private static final DoubleBinaryOperator GROUND = Textures.texture(1, 120, 35, 1.2);
  private static final DoubleBinaryOperator OBJECT = Textures.texture(2, 140, 35, 1.2);

  /**
   * A disc of radius 35 that is at (200, 130) on frame 0, before a camera that pans, zooms and adds
   * its own noise.
   */
  private static Luma frame(int number, double pan, double zoom, double speed, double noise) {
    Random random = new Random(number);
    double scale = Math.pow(zoom, number);
    return Textures.draw(
        SIZE,
        (x, y) ->
            noise * random.nextGaussian()
                + (Math.hypot(x - 200 - speed * number, y - 130) < 35
                    ? OBJECT.applyAsDouble(x - speed * number, y)
                    : GROUND.applyAsDouble(
                        scale * x + pan * number, scale * y + 0.3 * pan * number)));
  }

  private static Optional<Plane> map(Luma previous, Luma current) {
    return new MotionSaliency(previous, current, map -> {}).map();
  }

  @ParameterizedTest
  @CsvSource({"3, 1, -4", "2.37, 1, 5", "-7.5, 1, 0", "12.2, 1.004, 3", "0.6, 1, 2"})
  void mostOfTheWeightLiesOnOrNearTheObject(double pan, double zoom, double speed) {
    Plane map = map(frame(-1, pan, zoom, speed, 0), frame(0, pan, zoom, speed, 0)).orElseThrow();
    double near = 0;
    double all = 0;
    for (int y = 0; y < SIZE.height(); y++) {
      for (int x = 0; x < SIZE.width(); x++) {
        all += map.at(x, y);
        near += Math.hypot(x - 200, y - 130) < 35 + 16 ? map.at(x, y) : 0;
      }
    }

    assertThat(near / all).isGreaterThanOrEqualTo(0.7);
  }

  @Test
  void whatThePanBringsInHasNoWeight() {
    Plane map = map(frame(-1, 10, 1, 5, 2), frame(0, 10, 1, 5, 2)).orElseThrow();
    assertThat(IntStream.range(0, SIZE.height()).mapToDouble(y -> map.at(SIZE.width() - 9, y)))
        .containsOnly(0.0);
  }

  @Test
  void theFirstFrameACutAStillFrameAndAFlatOneHaveNoMap() {
    Luma frame = frame(0, 0, 1, 0, 0);
    Luma flat = Textures.draw(SIZE, (x, y) -> 80);
    assertThat(
            List.of(
                map(null, frame),
                map(Textures.draw(SIZE, Textures.texture(9, 120, 35, 1.2)), frame),
                map(frame, frame),
                map(flat, frame)))
        .allMatch(Optional::isEmpty);
  }
}
