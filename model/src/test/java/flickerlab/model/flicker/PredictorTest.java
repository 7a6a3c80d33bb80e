package flickerlab.model.flicker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.model.motion.ObjectMotion;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictorTest {
  private static double[] series(int frames, IntToDoubleFunction ofIndex) {
    return IntStream.range(0, frames).mapToDouble(ofIndex).toArray();
  }

  private static ObjectMotion motion(double fps, double[] speed, double[] relative) {
    return new ObjectMotion(
        fps,
        speed,
        Arrays.stream(relative).map(r -> 4000 * r).toArray(),
        relative,
        new boolean[speed.length],
        new boolean[speed.length]);
  }

  private static double[] predict(ObjectMotion motion, Scaling scaling, double gain, double gamma) {
    return new Predictor(motion, 1.67, scaling)
        .response(Published.THRESHOLD, 0.7)
        .visibility(60, gain, gamma);
  }

  /** The specification's test values. */
  @ParameterizedTest
  @CsvSource({
    "51, 67.559162",
    "70, 77.350382",
    "90, 70.239110",
    "91, 70.239110",
    "100, 62.833331",
    "115, 51.038150",
    "130, 57.237175",
    "150, 77.847137",
    "200, 74.260978"
  })
  void adaptationGivesTheSpecifiedValues(int frame, double expected) {
    double[] speed = series(200, i -> 9 - 8 * Math.cos(2 * Math.PI * (i + 1 - 60) / 110));
    double[] visibility =
        new Adaptation(10.1945, 0.7, 3.3629)
            .apply(series(200, i -> 70 - 1.2 * speed[i]), speed, 50);
    assertThat(visibility[frame - 1]).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aStillObjectAccumulatesWithLogTimeFromFrame51() {
    double[] visibility =
        predict(motion(30, new double[300], series(300, i -> 1)), Scaling.RELATIVE, 0.25, 3);
    assertThat(visibility[49]).isNaN();
    assertThat(visibility[50]).isEqualTo(60);
    assertThat(visibility[149]).isCloseTo(60 + 3 * Math.log(100), within(1e-9));
  }

  @Test
  void bothScalingsFollowTheirFormulas() {
    ObjectMotion slow = motion(30, new double[300], series(300, i -> i < 100 ? 0.9 : 0.5));
    assertThat(predict(slow, Scaling.RELATIVE, 0.25, 0)[200])
        .isCloseTo(60 * (1 + 0.25 * -0.4), within(1e-9));
    assertThat(predict(slow, Scaling.PAPER, 1, 0)[200])
        .isCloseTo(60 + 0.6 * (2000 - 3600) / 100, within(1e-9));
  }

  @Test
  void anObjectThatIsAlreadyFastStartsFromItsLevelAndNeverAccumulates() {
    assertThat(
            Arrays.copyOfRange(
                predict(
                    motion(30, series(300, i -> 20), series(300, i -> 0.4)),
                    Scaling.RELATIVE,
                    0.25,
                    3),
                50,
                300))
        .containsOnly(60);
  }

  @Test
  void theSumStartsAgainAfterACutAndAfterAnAbsence() {
    double[] speed = series(300, i -> i >= 200 && i < 220 ? Double.NaN : 0);
    ObjectMotion motion = motion(30, speed, series(300, i -> 1 + speed[i]));
    motion.startsShot()[120] = true;
    double[] visibility = predict(motion, Scaling.RELATIVE, 0.25, 3);
    assertThat(visibility[119]).isCloseTo(60 + 3 * Math.log(70), within(1e-9));
    assertThat(new double[] {visibility[120], visibility[210], visibility[220]})
        .containsExactly(60, Double.NaN, 60);
  }

  @Test
  void theSameMotionAt60FpsGivesTheSamePrediction() {
    DoubleUnaryOperator speed = seconds -> 9 - 8 * Math.cos(1.7 * (seconds - 2));
    DoubleFunction<double[]> at =
        fps ->
            predict(
                motion(
                    fps,
                    series((int) (10 * fps), i -> speed.applyAsDouble(i / fps) * 30 / fps),
                    series((int) (10 * fps), i -> 1 - speed.applyAsDouble(i / fps) / 30)),
                Scaling.RELATIVE,
                0.4,
                3);
    double[] slow = at.apply(30);
    double[] fast = at.apply(60);
    for (int i = 50; i < 250; i++) {
      assertThat(fast[2 * i]).isCloseTo(slow[i], within(1e-6));
    }
  }

  @Test
  void smoothingIs31TapsOfSigma6AndTheHandIsFirstOrder() {
    double[] smooth = Smoothing.overOneSecond(series(100, i -> i == 50 ? 1 : 0), 30);
    assertThat(smooth[56] / smooth[50]).isCloseTo(Math.exp(-0.5), within(1e-12));
    assertThat(smooth[65]).isPositive();
    assertThat(smooth[66]).isZero();
    assertThat(
            new Hand(0, 0.2).follow(series(100, i -> i < 10 ? 0 : 1), series(100, i -> 1), 30)[15])
        .isCloseTo(1 - Math.exp(-1), within(1e-12));
  }
}
