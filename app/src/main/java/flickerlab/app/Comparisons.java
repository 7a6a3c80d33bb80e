package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Holm;
import flickerlab.analysis.PairedTest;
import flickerlab.analysis.Pairs;
import flickerlab.app.Evaluate.Comparison;
import flickerlab.app.Evaluate.SourceError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests which of two models is nearer the scores. Frames of one trace are not independent, so the
 * unit is the source.
 *
 * @param chance the errors of predicting the training sources' mean score
 */
record Comparisons(List<SourceError> chance) {
  private static final double ALPHA = 0.05;

  Comparison againstMean(Evaluate.Model model) {
    Pairs errors = paired(model.sources(), chance);
    return PairedTest.of(errors)
        .map(test -> describe(model.name(), Predictions.MEAN, test, test.p(), true))
        .orElseGet(() -> untested(model.name(), Predictions.MEAN, errors, model.reason()));
  }

  /** The model against each rival, with Holm's correction over them all. */
  List<Comparison> of(Evaluate.Model model, List<Evaluate.Model> rivals) {
    List<Optional<PairedTest>> tests =
        rivals.stream()
            .map(rival -> PairedTest.of(paired(model.sources(), rival.sources())))
            .toList();
    double[] adjusted =
        Holm.adjust(tests.stream().flatMap(Optional::stream).mapToDouble(PairedTest::p).toArray());
    List<Comparison> comparisons = new ArrayList<>();
    for (int i = 0, tested = 0; i < rivals.size(); i++) {
      Evaluate.Model rival = rivals.get(i);
      PairedTest test = tests.get(i).orElse(null);
      comparisons.add(
          test == null
              ? untested(
                  model.name(),
                  rival.name(),
                  paired(model.sources(), rival.sources()),
                  rival.reason())
              : describe(
                  model.name(),
                  rival.name(),
                  test,
                  adjusted[tested++],
                  predicts(test.difference() < 0 ? model : rival)));
    }
    return comparisons;
  }

  /**
   * On scores that are only noise, a model that overfits less has a smaller error on every source.
   * That does not make it a better model.
   */
  private boolean predicts(Evaluate.Model model) {
    return PairedTest.of(paired(model.sources(), chance))
        .filter(test -> test.difference() < 0 && test.p() < ALPHA)
        .isPresent();
  }

  private static Comparison describe(
      String model, String rival, PairedTest test, double adjusted, boolean nearerPredicts) {
    String nearer = test.difference() < 0 ? model : rival;
    String reason =
        nearerPredicts ? null : "the nearer one has not been shown to beat the mean score";
    if (adjusted >= ALPHA) {
      reason = "no difference shown";
    }
    return new Comparison(
        model,
        rival,
        test.n(),
        test.difference(),
        test.ci95().ends(),
        test.p(),
        adjusted,
        reason == null ? nearer : null,
        reason);
  }

  private static Comparison untested(
      String model, String rival, Pairs errors, @Nullable String whyNone) {
    String reason =
        switch (errors.size()) {
          case 0 -> requireNonNullElse(whyNone, Evaluation.NEEDS_TWO_SOURCES);
          case 1 -> "a test needs two predicted sources";
          default -> "the difference is the same on every source, which gives no measure of chance";
        };
    return new Comparison(
        model,
        rival,
        errors.size(),
        Json.orNull(
            IntStream.range(0, errors.size())
                .mapToDouble(i -> errors.x()[i] - errors.y()[i])
                .average()),
        null,
        null,
        null,
        null,
        reason);
  }

  private static Pairs paired(List<SourceError> first, List<SourceError> second) {
    Map<String, Double> others =
        second.stream().collect(Collectors.toMap(SourceError::name, SourceError::rmse));
    return Pairs.complete(
        first.stream().mapToDouble(SourceError::rmse).toArray(),
        first.stream()
            .mapToDouble(error -> others.getOrDefault(error.name(), Double.NaN))
            .toArray());
  }
}
