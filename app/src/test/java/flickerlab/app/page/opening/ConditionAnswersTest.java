package flickerlab.app.page.opening;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.effects.Effects;
import flickerlab.app.results.ConditionResults;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionAnswersTest {
  private static final Effects.Claim UNTESTED =
      new Effects.Claim(null, null, null, null, null, "a test needs two sources");

  /** Every plain p is small, so that only the corrected one can decide. */
  private static Effects.Claim claim(boolean isShown) {
    return new Effects.Claim(List.of(1.0, 2.0), 3.0, 9.0, 0.02, isShown ? 0.04 : 0.06, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ab ac ad bc bd cd | every condition differs from every other.",
        "none | no two conditions were shown to differ.",
        "ab ac ad bd cd | all pairs differ, except b against c.",
        "ad bd cd | a, b and c differ from d. No other difference was shown.",
        "ac ad bd | a differs from c and d; b differs from d. No other difference was shown."
      })
  void theVerdictNamesThePairsThatDiffer(String shown, String verdict) {
    ConditionResults results =
        new ConditionResults(
            Stream.of("a", "b", "c", "d")
                .map(name -> new Effects.Condition(name, 1, 9, 1, UNTESTED, UNTESTED, null, null))
                .toList(),
            null,
            Stream.of("ab", "ac", "ad", "bc", "bd", "cd")
                .map(
                    pair ->
                        new Effects.Contrast(
                            pair.substring(0, 1),
                            pair.substring(1),
                            1.5,
                            9,
                            1,
                            claim(shown.contains(pair)),
                            UNTESTED))
                .toList());

    assertThat(new ConditionAnswers(results, "score", "higher is better").answer().verdicts())
        .endsWith(
            "On these clips: " + verdict,
            "On other footage: that was not tested, as a test needs two sources.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1.5 | true | Yes, on these clips (not shown for other footage). The score falls by 1.50",
        "1.5 | true | No. It does the opposite",
        "-1.5 | false | That was not shown."
      })
  void motionHidesFlickerOnlyIfTheScoreIsShownToFall(
      double slope, boolean isShown, String verdict) {
    Effects.Effect speed =
        new Effects.Effect(
            "speed", "the slope", slope, 9, 4, claim(isShown), claim(false), null, null);

    assertThat(new EffectAnswers(List.of(speed)).all().get(0).verdicts())
        .singleElement()
        .asString()
        .startsWith(verdict);
  }
}
