package flickerlab.app.results;

import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.ErrorComparison;
import flickerlab.analysis.PairedTest;
import flickerlab.app.Evaluate;
import flickerlab.app.Evaluate.Comparison;
import flickerlab.app.Evaluate.SourceError;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.evaluation.TrainingMean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the tests between models over sources into the result's form, with the reason wherever none
 * is better.
 */
record Comparisons(ErrorComparison tests) {
  /**
   * Prepares the tests. {@code chance} holds the errors of predicting the training sources' mean
   * score.
   */
  static Comparisons against(List<SourceError> chance) {
    return new Comparisons(new ErrorComparison(bySource(chance)));
  }

  Comparison againstMean(Evaluate.Model model) {
    Map<String, Double> own = bySource(model.sources());
    return describe(
        model.name(),
        TrainingMean.NAME,
        tests.againstChance(own),
        model.reason(),
        () -> tests.sourcesNeeded(own, tests.chance(), 1));
  }

  /** {@code primary} is the index of the rival that needs no correction, or −1. */
  List<Comparison> of(Evaluate.Model model, List<Evaluate.Model> rivals, int primary) {
    Map<String, Double> own = bySource(model.sources());
    List<Map<String, Double>> theirs =
        rivals.stream().map(rival -> bySource(rival.sources())).toList();
    List<ErrorComparison.Outcome> outcomes = tests.against(own, theirs, primary);
    int corrected =
        (int)
            IntStream.range(0, rivals.size())
                .filter(i -> i != primary && outcomes.get(i).test().isPresent())
                .count();
    return IntStream.range(0, rivals.size())
        .mapToObj(
            i ->
                describe(
                    model.name(),
                    rivals.get(i).name(),
                    outcomes.get(i),
                    rivals.get(i).reason(),
                    () -> tests.sourcesNeeded(own, theirs.get(i), i == primary ? 1 : corrected)))
        .toList();
  }

  /**
   * Describes one test. {@code whyNoErrors} is the reason to give if the two models share no
   * predicted source.
   */
  private static Comparison describe(
      String model,
      String rival,
      ErrorComparison.Outcome outcome,
      @Nullable String whyNoErrors,
      Supplier<OptionalInt> sourcesNeeded) {
    String better = Findings.better(outcome.finding(), model, rival);
    return new Comparison(
        model,
        rival,
        outcome.errors().size(),
        Json.orNull(outcome.difference()),
        outcome.test().map(test -> test.ci95().ends()).orElse(null),
        outcome.test().map(PairedTest::p).orElse(null),
        Json.orNull(outcome.adjustedP()),
        better,
        Findings.reason(outcome.finding(), whyUntested(outcome.errors().size(), whyNoErrors)),
        better == null && outcome.test().isPresent()
            ? sourcesNeeded.get().stream().boxed().findFirst().orElse(null)
            : null);
  }

  private static String whyUntested(int sources, @Nullable String whyNoErrors) {
    return switch (sources) {
      case 0 -> requireNonNullElse(whyNoErrors, Evaluation.NEEDS_TWO_SOURCES);
      case 1 -> "a test needs two predicted sources";
      default -> "the difference is the same on every source, which gives no measure of chance";
    };
  }

  private static Map<String, Double> bySource(List<SourceError> errors) {
    Map<String, Double> bySource = new LinkedHashMap<>();
    errors.forEach(error -> bySource.put(error.name(), error.rmse()));
    return bySource;
  }
}
