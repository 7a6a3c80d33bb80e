package flickerlab.pipeline.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.Warnings;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.simulation.Truth;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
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
    panel = small.panel(SmallStudy.trials(small.simulation(SmallStudy.MODEL, 1), 43, 1));
  }

  @AfterAll
  static void close() {
    small.close();
  }

  @Test
  void withoutNoiseTheFitRecoversTheTruth() {
    FittedModel model =
        small.fit(SmallStudy.trials(small.simulation(SmallStudy.MODEL, 0), 43, 1)).model();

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
                  .fit(SmallStudy.trials(small.simulation(truth, 1), 43, seed))
                  .model()
                  .threshold()
                  .reason())
          .startsWith("not determined");
    }
  }

  private static String warningsOf(Holds holds) {
    Warnings warnings = new Warnings();
    PanelFit.reporting(
        panel, small.measurements(), new FitSettings(Scaling.RELATIVE, holds, 0, 1), warnings);
    return warnings.text();
  }

  @Test
  void aMisfitIsWarnedOfAndTheTrueModelIsNot() {
    assertThat(warningsOf(Holds.DEFAULT)).doesNotContain("misses the scores");
    assertThat(warningsOf(Holds.DEFAULT.withGain(-1).withThreshold(10.1945)))
        .contains("misses the scores");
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
