package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.Study;
import flickerlab.report.Figure;
import flickerlab.report.StudyResults;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.VoteFigure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report of a study whose subjects voted. */
record VoteReport(Study study, VotePanel panel, Analyze.Result scores, Evaluate.Result evaluation) {
  StudyResults assemble(List<String> warnings) {
    List<Section> sections =
        List.of(
            new Section("Scores", List.of(figure()), List.of(AnalysisTables.stimuli(scores))),
            new Section(
                "Metrics against the votes",
                ReportParts.comparison(evaluation).figures(),
                EvaluationTables.all(evaluation)),
            new Section(
                "Subjects and stimuli",
                List.of(),
                List.of(
                    ReportParts.sources(panel.sources(), source -> Double.NaN),
                    AnalysisTables.subjects(scores))));
    return ReportParts.page(
        study,
        List.of(panel),
        Answers.ofVotes(scores, evaluation),
        warnings,
        sections,
        new Methods(study, panel).ofVotes(evaluation),
        "Frame times come from software, not from a photodiode.");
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
                  panel.scores().traces(stimulus.name()).values().stream()
                      .mapToDouble(score -> score[0])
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
