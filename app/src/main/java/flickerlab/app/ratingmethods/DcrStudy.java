package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.page.ClipReport;
import flickerlab.app.page.VoteReport;
import flickerlab.app.results.VoteSummary;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.data.Study;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ImpairmentPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import tech.tablesaw.api.Table;

/** A study of votes on each clip's impairment. */
final class DcrStudy extends ClipStudy<ImpairmentPanel> {
  @Override
  ImpairmentPanel panel(Panels panels) {
    return panels.impairments(Task.IMPAIRMENT);
  }

  @Override
  Analyze.Result scores(ImpairmentPanel panel, Workspace work, Draws draws) {
    return VoteSummary.of(panel, work);
  }

  @Override
  ClipReport.Parts reportParts(
      Study study, ImpairmentPanel panel, Analyze.Result scores, Draws draws) {
    return VoteReport.ofImpairments(study, panel, scores);
  }

  @Override
  List<Table> ownTables(Analyze.Result scores) {
    return List.of();
  }

  @Override
  public ResultTable scoreTable(Analyze.Result scores) {
    return AnalysisTables.impairments(scores);
  }

  @Override
  public ResultTable agreementTable(Evaluate.Result evaluation) {
    return EvaluationTables.ofClipScores(evaluation, "the impairment scores");
  }
}
