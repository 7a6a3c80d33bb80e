package flickerlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The errors are on one sample, so each is its own mean square. */
class ClipComparisonTest {
  private static final int SUBJECTS = 3;
  private static final SquaredErrors MODEL = steady(4);

  private static SquaredErrors steady(double square) {
    return swaying(square, 0);
  }

  /** Its resamples lie to either side in turn, and stand for a standard error of {@code error}. */
  private static SquaredErrors swaying(double square, double error) {
    double step = error * Math.sqrt((SUBJECTS - 1.0) / SUBJECTS * 199 / 200);
    return new SquaredErrors(
        1,
        square,
        IntStream.range(0, 200).mapToDouble(i -> square + (i % 2 == 0 ? step : -step)).toArray());
  }

  private static List<ClipComparison.Outcome> against(
      SquaredErrors chance, int primary, SquaredErrors... rivals) {
    return new ClipComparison(chance, SUBJECTS).against(MODEL, List.of(rivals), primary);
  }

  @Test
  void onlyThePrimaryRivalEscapesTheCorrection() {
    // With t = 5 on two degrees of freedom, the two-sided p is 1 − √(25 / 27).
    double p = 1 - Math.sqrt(25 / 27.0);
    SquaredErrors rival = swaying(9, 1);
    List<ClipComparison.Outcome> outcomes = against(steady(100), 0, rival, rival, rival);
    assertThat(outcomes.get(0).difference()).isEqualTo(2 - 3);
    assertThat(outcomes.stream().mapToDouble(ClipComparison.Outcome::adjustedP).toArray())
        .containsExactly(new double[] {p, 2 * p, 2 * p}, within(1e-9));
    assertThat(outcomes)
        .extracting(ClipComparison.Outcome::finding)
        .containsExactly(
            Finding.MODEL_IS_BETTER, Finding.NO_DIFFERENCE_SHOWN, Finding.NO_DIFFERENCE_SHOWN);
  }

  @Test
  void aWinnerMustBeatChance() {
    assertThat(against(steady(3), 0, swaying(9, 1)).get(0).finding())
        .isEqualTo(Finding.NEARER_IS_NO_PREDICTOR);
  }

  @Test
  void withoutResamplesThereIsADifferenceButNoTest() {
    SquaredErrors unresampled = new SquaredErrors(1, 9, new double[0]);
    ClipComparison.Outcome outcome =
        new ClipComparison(unresampled, SUBJECTS)
            .againstChance(new SquaredErrors(1, 4, new double[0]));
    assertThat(outcome.difference()).isEqualTo(-1);
    assertThat(outcome.finding()).isEqualTo(Finding.UNTESTED);
  }
}
