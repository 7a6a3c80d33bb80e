package flickerlab.model.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Ten seconds at 30 fps, rated from frame 51 and fitted from 3 s, with a threshold of 10. */
class SpeedCourseTest {
  private static SpeedCourse course(DoubleUnaryOperator speedAt) {
    return new SpeedCourse(
        IntStream.range(0, 300).mapToDouble(i -> speedAt.applyAsDouble(i / 30.0)).toArray(),
        30,
        50,
        90,
        270,
        10);
  }

  @Test
  void aSteadyRiseShowsEveryParameter() {
    SpeedCourse course = course(seconds -> 2 * seconds);
    assertThat(course.slowSeconds()).isEqualTo(2);
    assertThat(course.firstCrossingSeconds()).hasValue(5);
    assertThat(List.of(course.showsGamma(), course.crossesGradually(), course.showsGain()))
        .containsOnly(true);
  }

  @Test
  void aJumpIsNoGradualCrossing() {
    assertThat(course(seconds -> seconds < 5 ? 0 : 20).crossesGradually()).isFalse();
  }

  @Test
  void anObjectThatWasFastOnceRatingHadBegunShowsNoGamma() {
    assertThat(course(seconds -> seconds < 2 ? 20 : 0).showsGamma()).isFalse();
    assertThat(course(seconds -> seconds < 1 ? 20 : 0).showsGamma()).isTrue();
  }
}
