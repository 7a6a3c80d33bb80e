package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.export.ModelExport;
import flickerlab.app.export.ScoreExport;
import flickerlab.app.page.ReportContent;
import flickerlab.app.page.VoteReport;
import flickerlab.app.results.Evaluation;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.results.VoteSummary;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.evaluation.Predictions;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.evaluation.VoteHeldOut;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.Panels;
import flickerlab.pipeline.scores.VotePanel;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tech.tablesaw.api.Table;

/** A study of one vote after each clip. Its DMOS is compared with the metrics alone. */
final class AcrHrStudy implements StudyMethod {
  @Override
  public Analyze.Result analyze(Panels panels, Task task) {
    return VoteSummary.of(panels.votes(Task.VOTE));
  }

  @Override
  public Evaluate.Result evaluate(Panels panels, FitOptions options, Rivals rivals) {
    return evaluation(
        panels.work(), new VoteHeldOut(panels.work(), panels.votes(Task.VOTE), rivals), options);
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
    VotePanel panel = panels.votes(Task.VOTE);
    Evaluate.Result evaluation =
        Json.keep(
            work.study(),
            ResultFiles.EVALUATION,
            evaluation(work, new VoteHeldOut(work, panel, rivals), options));
    Analyze.Result scores =
        Json.keep(work.study(), ResultFiles.scores(Task.VOTE), VoteSummary.of(panel));
    return new VoteReport(work.study(), panel, scores, evaluation).assemble();
  }

  @Override
  public void export(Panels panels, FitOptions options, Consumer<Table> tables) {
    Workspace work = panels.work();
    VotePanel panel = panels.votes(Task.VOTE);
    ScoreExport.scores(List.of(VoteSummary.of(panel)), List.of()).forEach(tables);
    Rivals scored = Rivals.alreadyScored(panel, work);
    if (!scored.metrics().isEmpty()) {
      Predictions heldOut = new VoteHeldOut(work, panel, scored);
      ModelExport.evaluation(heldOut, evaluation(work, heldOut, options)).forEach(tables);
    }
  }

  @Override
  public ResultTable scoreTable(Analyze.Result scores) {
    return AnalysisTables.votes(scores);
  }

  @Override
  public ResultTable agreementTable(Evaluate.Result evaluation) {
    return EvaluationTables.ofVotes(evaluation);
  }
}
