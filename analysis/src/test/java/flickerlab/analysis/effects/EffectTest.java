package flickerlab.analysis.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pinned numbers are from R: t.test, lm, lmerTest and afex. */
class EffectTest {
  private static final double GAP = Double.NaN;

  private static final double[][] TABLE = {
    {3, 5, 4, 7, 2},
    {2, 4, 5, 5, 3},
    {5, 6, 8, 9, 4},
    {4, 4, 5, 8, 4},
    {1, 4, 3, 6, 1},
    {4, 7, 6, 8, 6}
  };

  private static List<Observation> observations(double[]... bySubject) {
    List<Observation> observations = new ArrayList<>();
    for (int subject = 0; subject < bySubject.length; subject++) {
      for (int source = 0; source < bySubject[subject].length; source++) {
        if (!Double.isNaN(bySubject[subject][source])) {
          observations.add(
              new Observation("s" + subject, "c" + source, bySubject[subject][source]));
        }
      }
    }
    return observations;
  }

  private static Effect effect(double[]... bySubject) {
    return Effect.of(observations(bySubject)).orElseThrow();
  }

  @Test
  void aFullTableGivesTheTTestAndTheMixedModel() {
    Effect effect = effect(TABLE);
    Claim elsewhere = effect.onOtherFootage().orElseThrow();

    assertThat(effect.onTheseClips().orElseThrow().ci95().orElseThrow().low())
        .isCloseTo(3.346758, within(1e-5));
    assertThat(
            new double[] {
              effect.estimate(), elsewhere.t(), elsewhere.degrees(), 1000 * elsewhere.p()
            })
        .containsExactly(new double[] {4.76667, 5.29263, 7.41524, 0.94065}, within(1e-3));
  }

  @Test
  void aTableWithGapsGivesTheLeastSquaresMean() {
    Effect effect =
        effect(
            new double[][] {
              {3, 5, 4, 7, 2},
              {GAP, 4, 5, 5, 3},
              {5, GAP, 8, 9, 4},
              {4, 4, 5, 8, 4},
              {1, 4, 3, 6, 1},
              {4, 7, 6, GAP, 6}
            });

    assertThat(effect.estimate()).isCloseTo(4.8318182, within(1e-6));
    assertThat(effect.onOtherFootage().orElseThrow().t()).isCloseTo(5.22955, withinPercentage(3));
  }

  @Test
  void unanimousValuesGetTheSignTestAndNoInterval() {
    double[][] ones = Collections.nCopies(7, new double[] {0.1, 0.1, 0.1}).toArray(double[][]::new);

    assertThat(effect(ones).onTheseClips().orElseThrow())
        .extracting(Claim::ci95, Claim::p)
        .containsExactly(Optional.empty(), 2.0 / 128);
    assertThat(effect(ones).onOtherFootage().orElseThrow().p()).isEqualTo(2.0 / 8);
    assertThat(effect(new double[7][3]).onTheseClips().orElseThrow().p()).isOne();
  }

  @Test
  void threeSourcesThatAgreeStillGiveOnlyTwoDegreesOfFreedom() {
    Effect effect =
        effect(new double[][] {{1, 2, 1}, {4, 3, 4}, {2, 2, 3}, {6, 7, 6}, {5, 4, 4}, {0, 0, 0}});

    assertThat(effect.onOtherFootage().orElseThrow().degrees()).isEqualTo(2);
    assertThat(effect.onTheseClips().orElseThrow().degrees()).isEqualTo(5);
  }

  @Test
  void aClaimNeedsTwoOfWhatItGeneralisesOver() {
    assertThat(effect(new double[][] {{1}, {2}, {4}}))
        .matches(one -> one.onTheseClips().isPresent() && one.onOtherFootage().isEmpty());
    assertThat(effect(new double[] {1, 2, 4}))
        .matches(one -> one.onTheseClips().isEmpty() && one.onOtherFootage().isEmpty());
  }

  @Test
  void theOverallTestIsAfexs() {
    RepeatedMeasures test = RepeatedMeasures.of(List.of(TABLE)).orElseThrow();

    assertThat(new double[] {test.f(), test.degrees(), test.errorDegrees(), 1e5 * test.p()})
        .containsExactly(new double[] {22.582938, 2.961945, 14.809727, 0.917410}, within(1e-5));
  }

  /** On every source that both have, "better" is 1 above "worse", which lacks the hard source. */
  @Test
  void aConditionGainsNothingByLackingAHardSource() {
    Factor factor =
        new Factor(
            Map.of(
                "better", observations(new double[][] {{5, 7, 0}, {7, 9, 2}}),
                "worse", observations(new double[][] {{4, 6, GAP}, {6, 8, GAP}})));

    assertThat(factor.mean("better").estimate()).isCloseTo(5, within(1e-9));
    assertThat(factor.mean("worse").estimate()).isCloseTo(4, within(1e-9));
    assertThat(factor.difference("better", "worse").orElseThrow())
        .extracting(Effect::estimate, Effect::sources)
        .containsExactly(1.0, 2);
  }

  /** Subjects and sources both have effects of their own, and the mean of all is zero. */
  @ParameterizedTest
  @CsvSource({"24, 8, 0.1", "24, 8, 0.6", "200, 6, 0.8", "6, 5, 0"})
  void withNoEffectOtherFootageIsClaimedRarely(int subjects, int sources, double missing) {
    Random random = new Random(1);
    int claims = 0;
    for (int panel = 0; panel < 1000; panel++) {
      double[] ofSource =
          DoubleStream.generate(() -> 0.5 * random.nextGaussian()).limit(sources).toArray();
      double[][] table = new double[subjects][sources];
      for (double[] row : table) {
        double bias = 0.5 * random.nextGaussian();
        Arrays.setAll(
            row,
            source ->
                random.nextDouble() < missing
                    ? GAP
                    : bias + ofSource[source] + random.nextGaussian());
      }
      claims += effect(table).onOtherFootage().orElseThrow().p() < 0.05 ? 1 : 0;
    }
    assertThat(claims).isBetween(15, 80);
  }
}
