package flickerlab.pipeline.fit;

import static flickerlab.pipeline.SeededPanels.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.Interval;
import flickerlab.data.records.Trial;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.SmallStudy;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.fit.Alternatives.Account;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the fit concludes from subjects who move the slider as people do. The thorough tests give
 * the figures in docs/validation.md, and the others try the same on fewer panels.
 */
@Tag("slow")
class RecoveryTest {
  private static final int MANY = 100;
  private static final int FEW = 10;
  private static final int RESAMPLES = 100;
  private static final List<Integer> QPS = List.of(32, 38, 44);

  @TempDir Path folder;

  /** Who rates, and from which start. */
  enum Design {
    /** The product's simulated subjects, with all four habits. */
    OURS,
    TIDY,

    /** {@link OtherSubjects}. */
    OTHERS,
    OURS_FROM_RANDOM_STARTS,
    OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES;

    boolean startsAtRandom() {
      return this == OURS_FROM_RANDOM_STARTS
          || this == OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES;
    }

    IntFunction<List<Trial>> panels(SmallStudy small, Truth truth, int subjects) {
      return seed ->
          switch (this) {
            case OURS, OURS_FROM_RANDOM_STARTS ->
                SmallStudy.trials(small.simulation(truth, Subjects.LIKE_PEOPLE), subjects, seed);
            case TIDY -> SmallStudy.trials(small.simulation(truth, Subjects.TIDY), subjects, seed);
            case OTHERS -> new OtherSubjects(small, truth, 0).trials(subjects, seed);
            case OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES ->
                new OtherSubjects(small, truth, 0.5).trials(subjects, seed);
          };
    }
  }

  private record Outcome(
      FittedModel model, Map<String, Interval> intervals, boolean beatsSpeedRule) {
    boolean covers(String name, double truth) {
      return Resampling.fittedValues(model).containsKey(name)
          && intervals.get(name).contains(truth);
    }
  }

  private List<Outcome> outcomes(
      Design design, String truth, int subjects, int panels, int resamples) {
    System.out.printf("%s, %s, %d subjects%n", design, truth, subjects);
    try (SmallStudy small =
        SeededPanels.study(
            folder, design.startsAtRandom() ? "session.start_rating = 'random'" : "")) {
      IntFunction<List<Trial>> trials =
          design.panels(small, Truth.named(truth).orElse(SmallStudy.MODEL), subjects);
      return SeededPanels.each(
          panels,
          seed -> {
            PanelFit fit =
                new PanelFit(
                    small.panel(trials.apply(seed)),
                    small.measurements(),
                    FitSettings.usual(resamples, seed));
            Alternatives.Result tests =
                Alternatives.of(fit, List.of(Account.CONSTANT, Account.SPEED_RULE), 1);
            return new Outcome(
                tests.supported(fit.model()),
                resamples == 0 ? Map.of() : Resampling.of(fit, 1, Listener.SILENT).byName(),
                tests.modelBeats(Account.SPEED_RULE));
          });
    }
  }

  private static Flicker kind(int qp) {
    return new Flicker(qp, 26, 5);
  }

  private static double[] values(List<Outcome> outcomes, ToDoubleFunction<FittedModel> value) {
    return outcomes.stream().map(Outcome::model).mapToDouble(value).toArray();
  }

  private static void assertCentresOnTheTruth(List<Outcome> outcomes) {
    for (int qp : QPS) {
      double mean = StatUtils.mean(values(outcomes, model -> model.gammaOf(kind(qp))));
      System.out.printf("The mean γ at QP %d: %.2f%n", qp, mean);
      assertThat(mean).isCloseTo(SmallStudy.MODEL.gammaByQp().get(qp), within(0.8));
    }
    double median = StatUtils.percentile(values(outcomes, model -> model.threshold().value()), 50);
    System.out.printf("The median threshold: %.2f%n", median);
    assertThat(median).isCloseTo(7.1, within(0.7));
  }

  @ParameterizedTest
  @CsvSource({"OURS", "OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES"})
  void theModelIsRecoveredAndFoundToBeNeeded(Design design) {
    List<Outcome> outcomes = outcomes(design, "model", 43, FEW, 0);

    assertCentresOnTheTruth(outcomes);
    assertThat(share("The model beats the speed rule", outcomes, Outcome::beatsSpeedRule))
        .isGreaterThanOrEqualTo(0.8);
  }

  @ParameterizedTest
  @CsvSource({"OURS, sigmoid", "OTHERS, constant"})
  void aPlainTruthIsNotTakenForTheModel(Design design, String truth) {
    assertThat(
            share(
                "The model beats the speed rule",
                outcomes(design, truth, 24, FEW, 0),
                Outcome::beatsSpeedRule))
        .isLessThanOrEqualTo(0.1);
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({
    "OURS, 24, 100",
    "OURS, 43, 100",
    "OTHERS, 24, 100",
    "OTHERS, 43, 100",
    "TIDY, 43, 100",
    // This row lies near the limit, where 100 panels have a standard error of four points.
    "OURS_FROM_RANDOM_STARTS, 24, 400",
    "OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES, 24, 100",
    "OTHERS_FROM_RANDOM_STARTS_AND_LATER_ON_REFERENCES, 43, 100"
  })
  void overManyPanelsTheIntervalsHoldTheTruth(Design design, int subjects, int panels) {
    List<Outcome> outcomes = outcomes(design, "model", subjects, panels, RESAMPLES);
    double wins = share("The model beats the speed rule", outcomes, Outcome::beatsSpeedRule);
    List<Double> covered = new ArrayList<>();
    for (int qp : QPS) {
      covered.add(
          share(
              "The interval holds γ at QP " + qp,
              outcomes,
              each ->
                  each.covers(Resampling.gamma(kind(qp)), SmallStudy.MODEL.gammaByQp().get(qp))));
    }
    covered.add(
        share(
            "The interval holds the threshold",
            outcomes,
            each -> each.covers(Resampling.THRESHOLD, 7.1)));

    assertCentresOnTheTruth(outcomes);
    assertThat(covered).allMatch(share -> share >= (design == Design.TIDY ? 0.9 : 0.8));
    // Random starts add noise to each trace, and are a design for γ and not for this test.
    assertThat(wins).isGreaterThanOrEqualTo(design.startsAtRandom() ? 0.5 : 0.8);
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({"OURS", "OTHERS"})
  void overManyPanelsConstantVisibilityGivesNoGammaAndNoThreshold(Design design) {
    List<Outcome> outcomes = outcomes(design, "constant", 24, MANY, RESAMPLES);

    assertThat(share("The model beats the speed rule", outcomes, Outcome::beatsSpeedRule))
        .isLessThanOrEqualTo(0.1);
    assertThat(
            share("A threshold is announced", outcomes, each -> each.model.threshold().isFitted()))
        .isLessThanOrEqualTo(0.05);
    for (int qp : QPS) {
      assertThat(
              share(
                  "The interval of γ excludes zero at QP " + qp,
                  outcomes,
                  each -> !each.covers(Resampling.gamma(kind(qp)), 0)))
          .isLessThanOrEqualTo(0.15);
    }
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({
    "OURS, sigmoid",
    "OURS, linear",
    "OURS, logarithmic",
    "OTHERS, sigmoid",
    "OTHERS, linear",
    "OTHERS, logarithmic"
  })
  void overManyPanelsTheModelDoesNotBeatASpeedRuleThatIsTrue(Design design, String truth) {
    assertThat(
            share(
                "The model beats the speed rule",
                outcomes(design, truth, 24, MANY, 0),
                Outcome::beatsSpeedRule))
        .isLessThanOrEqualTo(0.1);
  }
}
