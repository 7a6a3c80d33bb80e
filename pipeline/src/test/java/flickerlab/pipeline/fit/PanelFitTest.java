package flickerlab.pipeline.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Pairs;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.SpeedRule;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.Warnings;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelFitTest {
  @TempDir static Path folder;
  private static SmallStudy small;
  private static ContinuousPanel panel;

  @BeforeAll
  static void simulate() {
    small = SmallStudy.create(folder);
    panel =
        small.panel(SmallStudy.trials(small.simulation(SmallStudy.MODEL, Subjects.TIDY), 43, 1));
  }

  @AfterAll
  static void close() {
    small.close();
  }

  @Test
  void withoutNoiseTheFitRecoversTheTruth() {
    FittedModel model =
        small
            .fit(
                SmallStudy.trials(
                    small.simulation(SmallStudy.MODEL, Subjects.TIDY.withNoise(0)), 43, 1))
            .model();

    SmallStudy.MODEL
        .gammaByQp()
        .forEach(
            (qp, gamma) ->
                assertThat(model.gammaOf(new Flicker(qp, 26, 5))).isCloseTo(gamma, within(0.35)));
    assertThat(model.threshold().value()).isCloseTo(7.1, within(0.5));
    assertThat(model.gain().value()).isCloseTo(0.4, withinPercentage(5));
  }

  @Test
  void aThresholdThatNoClipCrossesIsNotDetermined() {
    Truth truth = new Truth.Model(SmallStudy.MODEL.gammaByQp(), 30, 0.25);
    for (int seed = 1; seed <= 5; seed++) {
      assertThat(
              small
                  .fit(SmallStudy.trials(small.simulation(truth, Subjects.TIDY), 43, seed))
                  .model()
                  .threshold()
                  .reason())
          .startsWith("not determined");
    }
  }

  private static String warningsOf(ContinuousPanel rated, FitSettings settings) {
    Warnings warnings = new Warnings();
    PanelFit.reporting(rated, small.measurements(), settings, warnings);
    return warnings.text();
  }

  private static ContinuousPanel likePeople(Truth truth) {
    return small.panel(SmallStudy.trials(small.simulation(truth, Subjects.LIKE_PEOPLE), 43, 1));
  }

  @Test
  void aMisfitIsWarnedOfAndTheTrueModelIsNot() {
    assertThat(warningsOf(panel, SmallStudy.PLAIN_FIT)).isEmpty();
    assertThat(warningsOf(likePeople(SmallStudy.MODEL), SmallStudy.PLAIN_FIT)).isEmpty();
    assertThat(warningsOf(likePeople(Truth.INDEPENDENT), SmallStudy.PLAIN_FIT))
        .contains("misses the scores");
  }

  @Test
  void withoutTheCorrectionTheApproachPassesForAdaptation() {
    ContinuousPanel constant = likePeople(Truth.named("constant").orElseThrow());
    FitSettings uncorrected = SmallStudy.PLAIN_FIT.uncorrected();
    Flicker poorest = new Flicker(44, 26, 5);

    assertThat(new PanelFit(constant, small.measurements(), uncorrected).model().gammaOf(poorest))
        .isGreaterThan(8);
    assertThat(
            new PanelFit(constant, small.measurements(), SmallStudy.PLAIN_FIT)
                .model()
                .gammaOf(poorest))
        .isCloseTo(0, within(2.5));
    assertThat(warningsOf(constant, uncorrected)).contains("not corrected");
  }

  @Test
  void aLaterStartOnReferencesIsWarnedOf() {
    ContinuousPanel later =
        small.panel(new OtherSubjects(small, SmallStudy.MODEL, 0.5).trials(24, 1));

    assertThat(warningsOf(later, SmallStudy.PLAIN_FIT))
        .containsPattern("0\\.[3-6]\\d s later on the hidden references");
  }

  @Test
  void aStartBesideTheReferencesRatingIsWarnedOf(@TempDir Path other) {
    try (SmallStudy low =
        SmallStudy.create(other, "session.start_rating = 10", SmallStudy.SCENES)) {
      Warnings warnings = new Warnings();
      PanelFit fit =
          PanelFit.reporting(
              low.panel(
                  SmallStudy.trials(low.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE), 12, 1)),
              low.measurements(),
              SmallStudy.PLAIN_FIT,
              warnings);

      assertThat(warnings.text()).contains("too near the slider's start", "γ can be far too high");
      assertThat(fit.response().on(fit.panel().sources().get(0))).containsOnly(1);
    }
  }

  @Test
  void oneSubjectsRandomStartsFallBackOnTheReferencesWithAWarning(@TempDir Path other) {
    try (SmallStudy random =
        SmallStudy.create(other, "session.start_rating = 'random'", SmallStudy.SCENES)) {
      Warnings warnings = new Warnings();
      PanelFit.reporting(
          random.panel(
              SmallStudy.trials(random.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE), 1, 1)),
          random.measurements(),
          SmallStudy.PLAIN_FIT,
          warnings);

      assertThat(warnings.text()).contains("too few trials had random starts");
    }
  }

  @Test
  void theSpeedRuleIsRecoveredWhereItIsTheTruth() {
    SpeedRule rule =
        small
            .fit(
                SmallStudy.trials(
                    small.simulation(Truth.INDEPENDENT, Subjects.TIDY.withNoise(0)), 12, 1))
            .speedRule();

    for (double speed : new double[] {3, 7, 10, 15}) {
      assertThat(rule.share(speed))
          .isCloseTo(0.35 + 0.65 / (1 + Math.pow(speed / 10, 4)), within(0.03));
    }
  }

  @Test
  void residualsShowWhereAWrongModelMisses() {
    assertThat(shareOfFramesClearOfZero(SmallStudy.MODEL)).isLessThan(0.1);
    assertThat(shareOfFramesClearOfZero(Truth.INDEPENDENT)).isGreaterThan(0.15);
  }

  private static double shareOfFramesClearOfZero(Truth truth) {
    PanelFit fit = new PanelFit(likePeople(truth), small.measurements(), SmallStudy.PLAIN_FIT);
    return fit.panel().sources().stream()
        .flatMapToDouble(
            source -> {
              Residuals.OverTime residuals = new Residuals(fit).overTime(source);
              return fit.panel().fitWindow(source).stream()
                  .mapToDouble(i -> Math.abs(residuals.mean()[i]) > residuals.ci95()[i] ? 1 : 0);
            })
        .average()
        .orElseThrow();
  }

  @Test
  void randomStartsLeaveTheScoresThatAFixedStartGives(@TempDir Path other) {
    Subjects alike = Subjects.LIKE_PEOPLE.withHabits(List.of("approach")).withNoise(0);
    ContinuousPanel fixed =
        small.panel(SmallStudy.trials(small.simulation(SmallStudy.MODEL, alike), 60, 1));
    try (SmallStudy random =
        SmallStudy.create(other, "session.start_rating = 'random'", SmallStudy.SCENES)) {
      ContinuousPanel corrected =
          random.panel(SmallStudy.trials(random.simulation(SmallStudy.MODEL, alike), 60, 1));

      ToDoubleFunction<DifferenceScores> offFixed =
          scores ->
              Pairs.joined(
                      fixed.stimuli().stream()
                          .map(
                              clip ->
                                  Pairs.at(
                                      fixed.window(clip.source()),
                                      fixed.meanTrace(clip),
                                      scores.meanTrace(clip.name())))
                          .toList())
                  .rmse()
                  .orElseThrow();

      // What is left comes from the subjects' lags, which shift each one's approach differently.
      assertThat(offFixed.applyAsDouble(corrected.scores()))
          .isLessThan(offFixed.applyAsDouble(corrected.rated().differences()) / 2);
    }
  }

  @Test
  void oneQpsHeldGammaOverridesThePlainOneWhicheverCameFirst() {
    HeldParameters held = new HeldParameters();
    held.add("gamma44", OptionalDouble.of(2));
    held.add("gamma", OptionalDouble.empty());
    held.add("tau", OptionalDouble.of(0.1));
    held.add("level:01-sprint_qp32-26_5hz", OptionalDouble.of(30));

    assertThat(HeldParameters.describe(held.resolve(panel, Scaling.RELATIVE, false)))
        .isEqualTo(
            Map.of(
                "gamma32",
                -0.4356,
                "gamma38",
                0.7599,
                "gamma44",
                2.0,
                "tau",
                0.1,
                "lambda",
                0.7,
                "level:01-sprint_qp32-26_5hz",
                30.0));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma40, 1, the poor QPs that were rated are",
    "level:none, 1, needs a rated stimulus",
    "speed, 1, is not a parameter",
    "lambda, 2, must be from 0"
  })
  void aHoldThatThePanelCannotTakeIsRefused(String name, double value, String why) {
    HeldParameters held = new HeldParameters();
    held.add(name, OptionalDouble.of(value));

    assertThatThrownBy(() -> held.resolve(panel, Scaling.RELATIVE, false))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(why);
  }
}
