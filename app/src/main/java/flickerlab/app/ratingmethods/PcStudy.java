package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.export.ClipScoreExport;
import flickerlab.app.page.ClipReport;
import flickerlab.app.page.ComparisonReport;
import flickerlab.app.page.methods.PcWording;
import flickerlab.app.results.ComparisonSummary;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.data.Study;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ComparisonPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import tech.tablesaw.api.Table;

/** A study of paired comparisons, scored in JOD. */
final class PcStudy extends ClipStudy<ComparisonPanel> {
  @Override
  ComparisonPanel panel(Panels panels) {
    return panels.comparisons(Task.COMPARE);
  }

  @Override
  Analyze.Result scores(ComparisonPanel panel, Workspace work, Draws draws) {
    return ComparisonSummary.of(
        panel,
        new JodIntervals(draws.resamples(), draws.seed(), work.threads(), work.progress()),
        work);
  }

  @Override
  ClipReport.Parts reportParts(
      Study study, ComparisonPanel panel, Analyze.Result scores, Draws draws) {
    return ComparisonReport.of(
        panel,
        scores,
        new PcWording(panel, scores, draws.resamples(), draws.seed()).sentences(study));
  }

  @Override
  List<Table> ownTables(Analyze.Result scores) {
    return List.of(ClipScoreExport.jods(scores));
  }

  @Override
  public ResultTable scoreTable(Analyze.Result scores) {
    return AnalysisTables.jods(scores);
  }

  @Override
  public ResultTable agreementTable(Evaluate.Result evaluation) {
    return EvaluationTables.ofClipScores(evaluation, "JOD");
  }
}
