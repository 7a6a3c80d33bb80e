package flickerlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.ErrorComparison.Outcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Differences of m − 1, m and m + 1 have t² = 3m², and on two degrees of freedom the two-sided p is
 * {@code 1 − √(t² / (t² + 2))}.
 */
class ErrorComparisonTest {
  private static final double P_OF_3 = 1 - Math.sqrt(27 / 29.0);
  private static final Map<String, Double> MODEL = errors(20, 20, 20);
  private static final ErrorComparison EASY = new ErrorComparison(errors(48, 50, 52));

  private static Map<String, Double> errors(double a, double b, double c) {
    return Map.of("a", a, "b", b, "c", c);
  }

  @Test
  void theTestAgainstChanceIsAPlainPairedOne() {
    Outcome outcome = new ErrorComparison(errors(22, 23, 24)).againstChance(MODEL);
    assertThat(outcome.difference()).hasValue(-3);
    assertThat(outcome.adjustedP()).isCloseTo(P_OF_3, within(1e-9));
    assertThat(outcome.finding()).isEqualTo(Finding.MODEL_IS_BETTER);
  }

  @Test
  void aWinAloneCanBeLostToHolmsCorrection() {
    Map<String, Double> rival = errors(22, 23, 24);
    assertThat(EASY.against(MODEL, List.of(rival), -1))
        .extracting(Outcome::finding)
        .containsExactly(Finding.MODEL_IS_BETTER);
    // The smaller p of the two that can be tested is doubled, from 0.035 to 0.070.
    List<Outcome> outcomes = EASY.against(MODEL, List.of(MODEL, rival, errors(19, 20, 21)), -1);
    assertThat(outcomes.get(1).adjustedP()).isCloseTo(2 * P_OF_3, within(1e-9));
    assertThat(outcomes)
        .extracting(Outcome::finding)
        .containsExactly(
            Finding.UNTESTED, Finding.NO_DIFFERENCE_SHOWN, Finding.NO_DIFFERENCE_SHOWN);
  }

  @Test
  void theNearerOfTwoWinsOnlyIfItBeatsChance() {
    // The model is no better than chance, the first rival is far worse, and the second far better.
    assertThat(
            new ErrorComparison(errors(21, 20, 19))
                .against(MODEL, List.of(errors(39, 40, 41), errors(1, 2, 3)), -1))
        .extracting(Outcome::finding)
        .containsExactly(Finding.NEARER_IS_NO_PREDICTOR, Finding.RIVAL_IS_BETTER);
  }

  @Test
  void oneSourceInCommonGivesADifferenceButNoTest() {
    Outcome outcome =
        EASY.against(errors(1, 2, 3), List.of(Map.of("b", 7.0, "other", 0.0)), -1).get(0);
    assertThat(outcome.difference()).hasValue(-5);
    assertThat(outcome.adjustedP()).isNaN();
    assertThat(outcome.finding()).isEqualTo(Finding.UNTESTED);
  }

  /**
   * The noncentral t distribution gives 34 pairs for an effect of half an SD, and 15 for 0.8 SD, at
   * a power of 80%.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 34", "0.8, 15"})
  void theSourcesNeededAreThoseOfAPairedTTest(double effect, int needed) {
    // These differences have an SD of 1.
    double apart = Math.sqrt(1.5);
    Map<String, Double> model = Map.of("a", 20.0, "b", 20.0, "c", 20.0, "d", 20.0);
    Map<String, Double> rival =
        Map.of(
            "a", 20 + effect - apart, "b", 20 + effect, "c", 20 + effect, "d", 20 + effect + apart);
    ErrorComparison easy = new ErrorComparison(Map.of("a", 90.0, "b", 91.0, "c", 92.0, "d", 93.0));

    assertThat(easy.sourcesNeeded(model, rival, 1)).hasValue(needed);
    assertThat(easy.sourcesNeeded(Map.of("a", 20.0, "b", 20.0), rival, 1))
        .as("from two sources")
        .isEmpty();
  }
}
