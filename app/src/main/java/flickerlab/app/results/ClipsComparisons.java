package flickerlab.app.results;

import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.ClipComparison;
import flickerlab.analysis.Interval;
import flickerlab.app.Evaluate;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.evaluation.ResampledErrors;
import flickerlab.pipeline.evaluation.TrainingMean;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the tests between models on the rated clips into the result's form. */
record ClipsComparisons(ResampledErrors errors, int subjects) {
  Evaluate.ClipsComparison againstMean(Evaluate.Model model) {
    return describe(
        model.name(),
        TrainingMean.NAME,
        tests().againstChance(errors.of(model.name())),
        model.reason());
  }

  List<Evaluate.ClipsComparison> of(
      Evaluate.Model model, List<Evaluate.Model> rivals, int primary) {
    List<ClipComparison.Outcome> outcomes =
        tests()
            .against(
                errors.of(model.name()),
                rivals.stream().map(rival -> errors.of(rival.name())).toList(),
                primary);
    return IntStream.range(0, rivals.size())
        .mapToObj(
            i ->
                describe(
                    model.name(), rivals.get(i).name(), outcomes.get(i), rivals.get(i).reason()))
        .toList();
  }

  private ClipComparison tests() {
    return new ClipComparison(errors.of(TrainingMean.NAME), subjects);
  }

  private Evaluate.ClipsComparison describe(
      String model, String rival, ClipComparison.Outcome outcome, @Nullable String whyNoErrors) {
    String whyUnresampled =
        subjects < Resampling.MIN_SUBJECTS
            ? "resampling needs " + Resampling.MIN_SUBJECTS + " subjects"
            : "no resamples were asked for";
    return new Evaluate.ClipsComparison(
        model,
        rival,
        Json.orNull(outcome.difference()),
        outcome.ci95().map(Interval::ends).orElse(null),
        Json.orNull(outcome.adjustedP()),
        Findings.better(outcome.finding(), model, rival),
        Findings.reason(
            outcome.finding(),
            Double.isNaN(outcome.difference())
                ? requireNonNullElse(whyNoErrors, Evaluation.NEEDS_TWO_SOURCES)
                : whyUnresampled));
  }
}
