package flickerlab.model.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.model.motion.Activation.Levels;
import flickerlab.model.motion.Activation.View;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivationTest {
  /** The specification's test pattern, {@code zoom} times as large, moving right. */
  private static List<View> pattern(int frames, int pixelsPerFrame, int zoom) {
    return IntStream.range(0, frames)
        .mapToObj(
            frame -> {
              int shift = frame * pixelsPerFrame;
              Luma luma =
                  Textures.draw(
                      new Size(240 * zoom, 120 * zoom),
                      (x, y) ->
                          128
                              + 60
                                  * Math.sin(2 * Math.PI * (x - shift) / 23 / zoom)
                                  * Math.cos(2 * Math.PI * y / 31 / zoom));
              return new View(
                  luma, Region.of(new Box(30 * zoom + shift, 15 * zoom, 60 * zoom, 90 * zoom)));
            })
        .toList();
  }

  /** The first value is the specification's, to 2%. The second is from NumPy on the full grid. */
  @ParameterizedTest
  @CsvSource({
    "0, 4092, 4090.024",
    "2, 3669, 3663.698",
    "5, 2541, 2530.511",
    "10, 2152, 2140.979",
    "20, 1505, 1503.107",
    "40, 303.5, 302.727"
  })
  void givesTheSpecifiedActivation(int speed, double expected, double onFullGrid) {
    Levels coarse = new Activation(30, 1).of(pattern(3, speed, 1));
    assertThat(coarse.masked()).isCloseTo(expected, withinPercentage(2));
    assertThat(coarse.still()).isCloseTo(4092, withinPercentage(2));
    assertThat(new Activation(30, 1, 1).of(pattern(3, speed, 1)).masked())
        .isCloseTo(onFullGrid, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"20, 2", "24, 3", "25, 3", "30, 3", "50, 5", "60, 6"})
  void masksAreTheFramesThatBeginWithin100Millis(double framesPerSecond, int frames) {
    assertThat(new Activation(framesPerSecond, 1).framesNeeded()).isEqualTo(frames);
  }

  @Test
  void doubledFramesAt60FpsAreTheSameStimulus() {
    List<View> doubled = pattern(3, 10, 1).stream().flatMap(view -> Stream.of(view, view)).toList();
    assertThat(new Activation(60, 1).of(doubled).masked()).isCloseTo(2152, withinPercentage(2));
  }

  @Test
  void theSameVisualAngleGivesTheSameActivation() {
    assertThat(new Activation(30, 2).of(pattern(3, 20, 2)).masked())
        .isCloseTo(2152, withinPercentage(2));
  }
}
