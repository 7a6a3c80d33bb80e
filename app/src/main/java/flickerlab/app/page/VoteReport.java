package flickerlab.app.page;

import static java.util.Objects.requireNonNullElse;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.page.methods.AcrHrWording;
import flickerlab.app.page.opening.VoteAnswers;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.data.Study;
import flickerlab.pipeline.scores.VotePanel;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.VoteFigure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report of a study whose subjects voted. */
public record VoteReport(
    Study study, VotePanel panel, Analyze.Result scores, Evaluate.Result evaluation) {
  public ReportContent assemble() {
    List<Section> sections =
        List.of(
            new Section("Scores", List.of(), List.of(AnalysisTables.votes(scores))),
            new Section(
                "Metrics against the votes",
                ReportParts.comparison(evaluation).figures(),
                EvaluationTables.all(EvaluationTables.ofVotes(evaluation), evaluation)),
            new Section(
                "Subjects and stimuli",
                List.of(),
                List.of(
                    ReportParts.sources(panel.sources(), source -> Double.NaN),
                    AnalysisTables.subjects(scores))));
    return new ReportContent(
        "Quality study",
        List.of(panel),
        VoteAnswers.of(scores, evaluation),
        new Section("", List.of(figure()), List.of()),
        sections,
        new AcrHrWording(study, panel).paragraph(evaluation),
        "Frame times come from software, not from a photodiode.",
        null);
  }

  private Figure figure() {
    Map<String, List<VoteFigure.Row>> bySource = new LinkedHashMap<>();
    for (Analyze.Stimulus stimulus : scores.stimuli()) {
      bySource
          .computeIfAbsent(stimulus.source(), source -> new ArrayList<>())
          .add(
              new VoteFigure.Row(
                  stimulus.condition(),
                  stimulus.meanScore(),
                  requireNonNullElse(stimulus.points().get(0).ci95(), Double.NaN),
                  panel.dmos().of(stimulus.name()).values().stream()
                      .mapToDouble(score -> score)
                      .toArray()));
    }
    return VoteFigure.of(
        "dmos",
        "Each clip's DMOS",
        "The vote on the hidden reference less that on the clip, as Z-scores within each subject,"
            + " rescaled by 100 (z + 3) / 6.",
        "DMOS (higher is worse)",
        bySource);
  }
}
