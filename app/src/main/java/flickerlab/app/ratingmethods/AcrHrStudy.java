package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.export.ClipScoreExport;
import flickerlab.app.page.ClipReport;
import flickerlab.app.page.VoteReport;
import flickerlab.app.results.VoteSummary;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.data.Study;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.Panels;
import flickerlab.pipeline.scores.VotePanel;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import tech.tablesaw.api.Table;

/** A study of one vote after each clip, scored as DMOS. */
final class AcrHrStudy extends ClipStudy<VotePanel> {
  @Override
  VotePanel panel(Panels panels) {
    return panels.votes(Task.VOTE);
  }

  @Override
  Analyze.Result scores(VotePanel panel, Workspace work, Draws draws) {
    return VoteSummary.of(panel, work);
  }

  @Override
  ClipReport.Parts reportParts(Study study, VotePanel panel, Analyze.Result scores, Draws draws) {
    return VoteReport.ofDmos(study, panel, scores);
  }

  @Override
  List<Table> ownTables(Analyze.Result scores) {
    return List.of(ClipScoreExport.meanVotes(scores));
  }

  @Override
  public ResultTable scoreTable(Analyze.Result scores) {
    return AnalysisTables.votes(scores);
  }

  @Override
  public ResultTable agreementTable(Evaluate.Result evaluation) {
    return EvaluationTables.ofClipScores(evaluation, "DMOS");
  }
}
