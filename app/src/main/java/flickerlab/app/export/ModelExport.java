package flickerlab.app.export;

import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.evaluation.Predictions;
import flickerlab.pipeline.export.TidyTable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A study's fit and its held-out evaluation, as tidy tables. */
public final class ModelExport {
  public static final List<String> TABLES =
      List.of("parameters", "levels", "alternatives", "predictions", "evaluation");

  /** One parameter's row. The condition is null unless the parameter is a γ. */
  private record ParameterRow(
      String name, Fit.@Nullable ConditionGamma condition, Fit.Estimate estimate) {}

  private record PredictionRow(String model, String stimulus, int frame, double predicted) {}

  /**
   * One model's agreement with the scores. A row without a stimulus covers all the stimuli, either
   * as held-out predictions with no remapping or, for votes, after one logistic for all clips.
   */
  private record AgreementRow(
      String model,
      @Nullable String stimulus,
      String mapping,
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse) {}

  private ModelExport() {}

  public static List<Table> fit(Fit.Result fit) {
    Stream<ParameterRow> rows =
        Stream.concat(
            fit.gammaByCondition().stream()
                .map(entry -> new ParameterRow("gamma", entry, entry.gamma())),
            Stream.of(
                new ParameterRow("threshold", null, fit.threshold()),
                new ParameterRow("gain", null, fit.gain()),
                new ParameterRow("tau_seconds", null, fit.tauSeconds()),
                new ParameterRow("lambda", null, fit.lambda()),
                new ParameterRow("delay_seconds", null, fit.delaySeconds())));
    Table parameters =
        new TidyTable<ParameterRow>("parameters")
            .flag("simulated", row -> fit.simulated())
            .text("parameter", ParameterRow::name)
            .whole("poor_qp", row -> row.condition == null ? null : row.condition.qp().get(0))
            .whole("good_qp", row -> row.condition == null ? null : row.condition.qp().get(1))
            .number("hz", row -> row.condition == null ? null : row.condition.hz())
            .number("value", row -> row.estimate.value())
            .number("ci95_low", row -> end(row.estimate.ci95(), 0))
            .number("ci95_high", row -> end(row.estimate.ci95(), 1))
            .flag("fitted", row -> row.estimate.fitted())
            .text("reason", row -> row.estimate.reason())
            .of(rows);
    Table levels =
        new TidyTable<Fit.Level>("levels")
            .flag("simulated", level -> fit.simulated())
            .text("stimulus", Fit.Level::stimulus)
            .number("intensity", Fit.Level::intensity)
            .number("level", Fit.Level::value)
            .number("ci95_low", level -> end(level.ci95(), 0))
            .number("ci95_high", level -> end(level.ci95(), 1))
            .of(fit.levels().stream());
    Table alternatives =
        new TidyTable<Fit.Alternative>("alternatives")
            .flag("simulated", test -> fit.simulated())
            .text("account", Fit.Alternative::name)
            .number("rmse_difference", Fit.Alternative::rmseDifference)
            .number("ci95_low", test -> end(test.ci95(), 0))
            .number("ci95_high", test -> end(test.ci95(), 1))
            .text("better", Fit.Alternative::better)
            .text("reason", Fit.Alternative::reason)
            .of(fit.alternatives().stream());
    return List.of(parameters, levels, alternatives);
  }

  static @Nullable Double end(@Nullable List<Double> interval, int which) {
    return interval == null ? null : interval.get(which);
  }

  public static List<Table> evaluation(Predictions heldOut, Evaluate.Result result) {
    Table predictions =
        new TidyTable<PredictionRow>("predictions")
            .flag("simulated", row -> result.simulated())
            .text("model", PredictionRow::model)
            .text("stimulus", PredictionRow::stimulus)
            .whole("frame", PredictionRow::frame)
            .number("predicted", PredictionRow::predicted)
            .of(
                heldOut.models().stream()
                    .flatMap(
                        model ->
                            heldOut.panel().stimuli().stream()
                                .flatMap(stimulus -> predictionRows(heldOut, model, stimulus))));
    Table agreement =
        new TidyTable<AgreementRow>("evaluation")
            .flag("simulated", row -> result.simulated())
            .text("model", AgreementRow::model)
            .text("stimulus", AgreementRow::stimulus)
            .text("mapping", AgreementRow::mapping)
            .number("plcc", AgreementRow::plcc)
            .number("srocc", AgreementRow::srocc)
            .number("rmse", AgreementRow::rmse)
            .flag("fast", row -> result.fast().contains(row.model))
            .of(result.models().stream().flatMap(ModelExport::agreementRows));
    return List.of(predictions, agreement);
  }

  private static Stream<PredictionRow> predictionRows(
      Predictions heldOut, String model, Stimulus stimulus) {
    double[] scores = heldOut.prediction(model, stimulus).orElse(new double[0]);
    return IntStream.range(0, scores.length)
        .filter(i -> !Double.isNaN(scores[i]))
        .mapToObj(
            i ->
                new PredictionRow(
                    model,
                    stimulus.name(),
                    heldOut.panel().frameOf(stimulus.source(), i),
                    scores[i]));
  }

  private static Stream<AgreementRow> agreementRows(Evaluate.Model model) {
    Stream<AgreementRow> overall =
        Stream.ofNullable(model.overall())
            .map(
                all ->
                    new AgreementRow(
                        model.name(), null, "logistic", all.plcc(), all.srocc(), all.rmse()));
    return Stream.concat(
        Stream.concat(
            Stream.of(
                new AgreementRow(
                    model.name(), null, "none", model.plcc(), model.srocc(), model.rmse())),
            overall),
        model.stimuli().stream()
            .map(
                clip ->
                    new AgreementRow(
                        model.name(),
                        clip.name(),
                        "logistic",
                        clip.plcc(),
                        clip.srocc(),
                        clip.rmse())));
  }
}
