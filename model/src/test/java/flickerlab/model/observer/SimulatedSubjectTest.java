package flickerlab.model.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SimulatedSubjectTest {
  private static final double[] STEP_AT_FIVE_SECONDS =
      IntStream.range(0, 300).mapToDouble(i -> i < 150 ? 0 : 40).toArray();

  private static double[] rate(SimulatedSubject subject) {
    return subject.rate(STEP_AT_FIVE_SECONDS, 20, 30, 50);
  }

  private static double secondsUntilRise(Set<Habit> habits) {
    SimulatedSubject subject = new SimulatedSubject(new Random(1), 0, habits);
    double[] ratings = rate(subject);
    int rises =
        IntStream.range(150, 300)
            .filter(i -> ratings[i] > ratings[i - 1] + 0.1)
            .findFirst()
            .orElseThrow();
    return rises / 30.0 - 5 - subject.lagMillis() / 1000;
  }

  @Test
  void theDelayComesOnTopOfTheMeasuredLag() {
    assertThat(secondsUntilRise(Set.of())).isCloseTo(0, within(0.05));
    assertThat(secondsUntilRise(Set.of(Habit.DELAY))).isBetween(0.45, 1.05);
  }

  @Test
  void theApproachLeavesAtTwoSecondsAndTakesSeconds() {
    double[] ratings = rate(new SimulatedSubject(new Random(1), 0, Set.of(Habit.APPROACH)));

    assertThat(ratings[59]).isEqualTo(50);
    // Two lags in series leave (a exp(−t / a) − b exp(−t / b)) / (a − b) of the way.
    assertThat(ratings[90])
        .isCloseTo(
            20 + 30 * (0.7 * Math.exp(-1 / 0.7) - 0.25 * Math.exp(-1 / 0.25)) / 0.45, within(0.5));
  }

  @Test
  void stepsAreAtLeastFivePointsAndSevenTenthsOfASecondApart() {
    double[] ratings = rate(new SimulatedSubject(new Random(1), 1, Set.of(Habit.STEPS)));
    int[] moves = IntStream.range(1, 300).filter(i -> ratings[i] != ratings[i - 1]).toArray();

    assertThat(moves).hasSizeGreaterThan(3);
    for (int move = 1; move < moves.length; move++) {
      assertThat(moves[move] - moves[move - 1]).isGreaterThanOrEqualTo(21);
      assertThat(Math.abs(ratings[moves[move]] - ratings[moves[move] - 1]))
          .isGreaterThanOrEqualTo(5);
    }
  }

  @Test
  void theSpreadAddsUpFromGainBiasOffsetAndWander() {
    Random random = new Random(1);
    double[] last =
        IntStream.range(0, 2000)
            .mapToDouble(i -> rate(new SimulatedSubject(random, 1, Set.of(Habit.SPREAD)))[299])
            .toArray();

    assertThat(Math.sqrt(StatUtils.variance(last)))
        .isCloseTo(Math.sqrt(8.8 * 8.8 + 49 + 49 + 16), within(0.7));
  }
}
