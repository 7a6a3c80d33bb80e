package flickerlab.app.results;

import flickerlab.analysis.PairedTest;
import flickerlab.app.Fit;
import flickerlab.model.fit.SpeedRule;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.pipeline.fit.PanelFit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts the tests of the model against simpler accounts into the result's form. */
final class AlternativeSummary {
  /**
   * The speed rule is given at the lowest speed that was fitted, and at this many more up to the
   * highest.
   */
  private static final int SPEEDS = 12;

  private AlternativeSummary() {}

  static List<Fit.Alternative> of(Map<Alternatives.Account, Alternatives.Outcome> outcomes) {
    return outcomes.entrySet().stream()
        .map(entry -> describe(entry.getKey().key(), entry.getValue()))
        .toList();
  }

  private static Fit.Alternative describe(String name, Alternatives.Outcome outcome) {
    return new Fit.Alternative(
        name,
        outcome.test().map(PairedTest::difference).orElse(null),
        outcome.test().map(test -> test.ci95().ends()).orElse(null),
        Findings.better(outcome.finding(), FittedPredictor.NAME, name),
        switch (outcome.finding()) {
          case NEARER_IS_NO_PREDICTOR -> "the model has not been shown to beat constant visibility";
          default ->
              Findings.reason(
                  outcome.finding(), "the test needs " + Alternatives.MIN_SUBJECTS + " subjects");
        });
  }

  static List<Fit.ShareAtSpeed> speedRule(PanelFit fit) {
    SpeedRule rule = fit.speedRule();
    DoubleSummaryStatistics shown = fit.fittedSpeeds();
    return IntStream.rangeClosed(0, SPEEDS)
        .mapToDouble(step -> shown.getMin() + (shown.getMax() - shown.getMin()) * step / SPEEDS)
        .distinct()
        .mapToObj(
            speed -> new Fit.ShareAtSpeed(speed, rule.share(speed) / rule.share(shown.getMin())))
        .toList();
  }
}
