package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.export.EffectExport;
import flickerlab.app.export.ModelExport;
import flickerlab.app.export.ScoreExport;
import flickerlab.app.page.ClipReport;
import flickerlab.app.page.ReportContent;
import flickerlab.app.results.Evaluation;
import flickerlab.app.results.ResultFiles;
import flickerlab.data.Study;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.evaluation.Predictions;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.evaluation.VoteHeldOut;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ClipPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tech.tablesaw.api.Table;

/**
 * A study that gives each clip one score, which is compared with the metrics alone.
 *
 * @param <P> the rating method's kind of panel
 */
abstract class ClipStudy<P extends ClipPanel> implements StudyMethod {
  /** How the subjects are resampled, where a score's interval needs that. */
  record Draws(int resamples, long seed) {}

  abstract P panel(Panels panels);

  abstract Analyze.Result scores(P panel, Workspace work, Draws draws);

  abstract ClipReport.Parts reportParts(Study study, P panel, Analyze.Result scores, Draws draws);

  /** The exported tables that only this method has. */
  abstract List<Table> ownTables(Analyze.Result scores);

  @Override
  public Analyze.Result analyze(Panels panels, Task task) {
    P panel = panel(panels);
    return scores(
        panel, panels.work(), new Draws(FitOptions.USUAL_RESAMPLES, panel.protocol().seed()));
  }

  @Override
  public Evaluate.Result evaluate(Panels panels, FitOptions options, Rivals rivals) {
    return evaluation(
        panels.work(), new VoteHeldOut(panels.work(), panel(panels), rivals), options);
  }

  private static Evaluate.Result evaluation(
      Workspace work, Predictions heldOut, FitOptions options) {
    return new Evaluation(heldOut, Evaluation.UsualMeasure.OVER_ALL_CLIPS)
        .result(
            Optional.empty(),
            options.resamples(),
            options.seedFor(heldOut.panel()),
            work.threads());
  }

  @Override
  public ReportContent report(Panels panels, FitOptions options, Rivals rivals) {
    Workspace work = panels.work();
    P panel = panel(panels);
    Draws draws = new Draws(options.resamples(), options.seedFor(panel));
    Evaluate.Result evaluation =
        Json.keep(
            work.study(),
            ResultFiles.EVALUATION,
            evaluation(work, new VoteHeldOut(work, panel, rivals), options));
    Analyze.Result scores =
        Json.keep(
            work.study(), ResultFiles.scores(panel.rated().task()), scores(panel, work, draws));
    return new ClipReport(panel, scores, evaluation, work.study().originals().bitRates())
        .assemble(
            reportParts(work.study(), panel, scores, draws),
            scoreTable(scores),
            agreementTable(evaluation));
  }

  @Override
  public void export(Panels panels, FitOptions options, Consumer<Table> tables) {
    Workspace work = panels.work();
    P panel = panel(panels);
    Analyze.Result scores =
        scores(panel, work, new Draws(options.resamples(), options.seedFor(panel)));
    ScoreExport.scores(List.of(scores), List.of()).forEach(tables);
    ownTables(scores).forEach(tables);
    EffectExport.of(List.of(scores)).forEach(tables);
    Rivals scored = Rivals.alreadyScored(panel, work);
    if (!scored.metrics().isEmpty()) {
      Predictions heldOut = new VoteHeldOut(work, panel, scored);
      ModelExport.evaluation(heldOut, evaluation(work, heldOut, options)).forEach(tables);
    }
  }
}
