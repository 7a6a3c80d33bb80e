package flickerlab.app.page;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.page.methods.ModelMethods;
import flickerlab.app.page.opening.VoteAnswers;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.pipeline.scores.ClipPanel;
import flickerlab.report.StudyResults;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.util.List;

/** The report of a study that gives each clip one score. */
public record ClipReport(ClipPanel panel, Analyze.Result scores, Evaluate.Result evaluation) {
  /**
   * What the rating method puts in.
   *
   * @param kind what the title calls such a study
   * @param answers what the subjects gave, such as "votes"
   * @param judgement says how the clips were judged
   * @param opening the figure of the scores, for the first screen
   * @param methods the methods paragraph, up to where the metrics come in
   */
  public record Parts(
      String kind,
      String answers,
      StudyResults.Answer judgement,
      Figure opening,
      List<Figure> ofScores,
      List<Figure> ofSubjects,
      String methods) {}

  public ReportContent assemble(Parts parts, ResultTable scoreTable, ResultTable agreement) {
    List<Section> sections =
        List.of(
            new Section("Scores", parts.ofScores, List.of(scoreTable)),
            new Section(
                "Metrics against the " + parts.answers,
                ReportParts.comparison(evaluation).figures(),
                EvaluationTables.all(agreement, evaluation)),
            new Section(
                "Subjects and stimuli",
                parts.ofSubjects,
                List.of(
                    ReportParts.sources(panel.sources(), source -> Double.NaN),
                    AnalysisTables.subjects(scores))));
    return new ReportContent(
        parts.kind,
        List.of(panel),
        List.of(parts.judgement, VoteAnswers.bestMetric(evaluation, parts.answers)),
        new Section("", List.of(parts.opening), List.of()),
        sections,
        ModelMethods.afterClipScores(parts.methods, evaluation),
        "Frame times come from software, not from a photodiode.",
        null);
  }
}
