package flickerlab.app.tables;

import static flickerlab.app.tables.AnalysisTables.title;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Evaluate;
import flickerlab.app.Evaluate.StimulusAgreement;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Evaluate}'s result. */
public final class EvaluationTables {
  private EvaluationTables() {}

  /**
   * Every table of a comparison. {@code agreement} is the rating method's own table of the models.
   */
  public static List<ResultTable> all(ResultTable agreement, Evaluate.Result result) {
    return List.of(
        agreement,
        ClaimTables.onOtherFootage(result),
        errors(result),
        ClaimTables.onTheseClips(result));
  }

  /**
   * Returns the models, followed by the noise ceiling in the form of a model so that it gets a row.
   */
  private static List<Evaluate.Model> withCeiling(Evaluate.Result result) {
    Evaluate.Ceiling best = result.noiseCeiling();
    Evaluate.Model ceiling =
        new Evaluate.Model(
            "noise ceiling",
            best.plcc(),
            best.srocc(),
            best.rmse(),
            0,
            best.clipPlcc(),
            best.clipSrocc(),
            best.clipRmse(),
            best.meanStimulusPlcc(),
            best.meanStimulusSrocc(),
            new Evaluate.Overall(best.plcc(), best.srocc(), best.rmse()),
            null,
            List.of(),
            List.of());
    return Stream.concat(result.models().stream(), Stream.of(ceiling)).toList();
  }

  /** How well each metric agrees with one score for each clip, which is called {@code score}. */
  public static ResultTable ofClipScores(Evaluate.Result result, String score) {
    return ResultTable.of(withCeiling(result))
        .text("metric", Evaluate.Model::name)
        .number("PLCC", 3, model -> requireNonNull(model.overall()).plcc())
        .number("SROCC", 3, model -> requireNonNull(model.overall()).srocc())
        .number("RMSE", 2, model -> requireNonNull(model.overall()).rmse())
        .number("held-out PLCC", 3, Evaluate.Model::plcc)
        .number("held-out SROCC", 3, Evaluate.Model::srocc)
        .number("held-out RMSE", 2, Evaluate.Model::rmse)
        .titled(
            title("Agreement of the metrics with " + score, result.simulated()),
            "Higher PLCC and SROCC, and lower RMSE, are better. Each metric is signed to run the"
                + " same way as the scores. The first three columns fit one logistic to all clips,"
                + " as is usual; the last three predict each source by a logistic fitted on the"
                + " others. The noise ceiling is the best that the panel's own disagreement allows."
                + reasons(result));
  }

  private static String reasons(Evaluate.Result result) {
    return Stream.concat(
            result.models().stream().map(Evaluate.Model::reason),
            Stream.ofNullable(result.noiseCeiling().reason()))
        .filter(Objects::nonNull)
        .distinct()
        .map(reason -> " Note: " + reason + ".")
        .collect(Collectors.joining());
  }

  /** How well each model agrees with continuous scores. */
  public static ResultTable ofTraces(Evaluate.Result result) {
    return ResultTable.of(withCeiling(result))
        .text("model", Evaluate.Model::name)
        .number("PLCC", 3, Evaluate.Model::plcc)
        .number("SROCC", 3, Evaluate.Model::srocc)
        .number("RMSE", 2, Evaluate.Model::rmse)
        .number("clip PLCC", 3, Evaluate.Model::clipPlcc)
        .number("clip SROCC", 3, Evaluate.Model::clipSrocc)
        .number("clip RMSE", 2, Evaluate.Model::clipRmse)
        .number("within PLCC", 3, Evaluate.Model::meanStimulusPlcc)
        .number("within SROCC", 3, Evaluate.Model::meanStimulusSrocc)
        .titled(
            title("Agreement on held-out sources", result.simulated()),
            "Higher PLCC and SROCC, and lower RMSE, are better. The first three columns pool the"
                + " frames of all clips from where the fit starts, with no remapping, and the next"
                + " three compare each clip's mean. The last two are the paper's measure, taken"
                + " within each clip, which forgives errors of level. Do not judge a model by it:"
                + " the subjects' approach to their first rating can lift the within-clip PLCC to"
                + " 0.97 even when visibility is constant. The noise ceiling is the best that the"
                + " panel's own disagreement allows."
                + reasons(result));
  }

  private static ResultTable errors(Evaluate.Result result) {
    TableBuilder<Evaluate.Model> table =
        ResultTable.of(
                result.models().stream().filter(model -> !model.sources().isEmpty()).toList())
            .text("model", Evaluate.Model::name);
    for (Evaluate.SourceError source : result.models().get(0).sources()) {
      table.number(
          source.name(),
          2,
          model ->
              model.sources().stream()
                  .filter(error -> error.name().equals(source.name()))
                  .findFirst()
                  .map(Evaluate.SourceError::rmse)
                  .orElse(null));
    }
    return table.titled(
        title("RMSE on each held-out source", result.simulated()),
        "Lower is better. These are the errors that the t-tests compare.");
  }

  /** The paper's tables 1 and 2, for the fitted model. */
  public static List<ResultTable> perStimulus(Evaluate.Result result) {
    List<StimulusAgreement> stimuli = result.models().get(0).stimuli();
    return List.of(
        bySource(
            1,
            "PLCC",
            result.simulated(),
            "As table 1 of the paper. After a four-parameter logistic for each stimulus. Higher is"
                + " better. The paper's mean was 0.857.",
            stimuli,
            StimulusAgreement::plcc),
        bySource(
            2,
            "SROCC",
            result.simulated(),
            "As table 2 of the paper. Higher is better. The mean of the paper's table is 0.535.",
            stimuli,
            StimulusAgreement::srocc));
  }

  private static ResultTable bySource(
      int inPaper,
      String measureName,
      boolean simulated,
      String note,
      List<StimulusAgreement> stimuli,
      Function<StimulusAgreement, @Nullable Double> measure) {
    TableBuilder<String> table =
        ResultTable.of(
                stimuli.stream()
                    .map(StimulusAgreement::condition)
                    .distinct()
                    .sorted(Comparator.reverseOrder())
                    .toList())
            .text("condition", condition -> condition);
    for (String source : stimuli.stream().map(StimulusAgreement::source).distinct().toList()) {
      table.number(
          source,
          4,
          condition ->
              stimuli.stream()
                  .filter(
                      clip -> clip.source().equals(source) && clip.condition().equals(condition))
                  .findFirst()
                  .map(measure)
                  .orElse(null));
    }
    String title = measureName + " of predicted and measured visibility";
    return table
        .titled(
            title(title, simulated),
            stimuli.isEmpty()
                ? "A held-out prediction needs scores of at least two sources."
                : note)
        .filedAs("Table " + inPaper + " " + title);
  }
}
