package flickerlab.app.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.VoteScores;
import flickerlab.app.Analyze;
import flickerlab.app.page.methods.AcrHrWording;
import flickerlab.app.page.methods.DcrWording;
import flickerlab.app.page.methods.EffectMethods;
import flickerlab.app.page.opening.VoteAnswers;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.data.Study;
import flickerlab.pipeline.scores.ImpairmentPanel;
import flickerlab.pipeline.scores.VotePanel;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.VoteFigure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the two methods of voting put into a report. */
public final class VoteReport {
  private VoteReport() {}

  public static ClipReport.Parts ofDmos(Study study, VotePanel panel, Analyze.Result scores) {
    Figure figure =
        VoteFigure.of(
            "dmos",
            "Each clip's DMOS",
            "The vote on the hidden reference less that on the clip, as Z-scores within each"
                + " subject, rescaled by 100 (z + 3) / 6.",
            "DMOS (higher is worse)",
            rows(
                scores.stimuli(),
                clip ->
                    panel.dmos().of(clip).values().stream().mapToDouble(score -> score).toArray()));
    return new ClipReport.Parts(
        "Quality study",
        "votes",
        ConditionSection.Score.DMOS,
        VoteAnswers.judgement(scores, "DMOS, on which higher is worse,", 1, ""),
        figure,
        List.of(),
        List.of(),
        new AcrHrWording(panel).sentences(study)
            + EffectMethods.ofConditions(
                ConditionResults.in(scores), "the subjects' rescaled Z-scores"));
  }

  public static ClipReport.Parts ofImpairments(
      Study study, ImpairmentPanel panel, Analyze.Result scores) {
    Map<String, VoteScores.Clip> clips = panel.clips();
    List<String> labels = panel.protocol().session().scaleLabels();
    Figure figure =
        VoteFigure.of(
            "impairment",
            "Each clip's impairment score",
            "The scale runs from '"
                + labels.get(0)
                + "' up to '"
                + labels.get(labels.size() - 1)
                + "'. A reference was shown against itself."
                + (panel.protocol().analysis().p910()
                    ? " Each subject's bias is taken out of their votes."
                    : ""),
            "Score (higher is less impaired)",
            rows(
                AnalysisTables.ranked(scores).values().stream().flatMap(List::stream).toList(),
                clip -> requireNonNull(clips.get(clip)).votes()));
    return new ClipReport.Parts(
        "Impairment study",
        "votes",
        ConditionSection.Score.IMPAIRMENT,
        VoteAnswers.judgement(
            scores,
            "The score, on which higher is less impaired,",
            2,
            VoteAnswers.rankings(scores)),
        figure,
        List.of(),
        List.of(),
        new DcrWording(panel).sentences(study)
            + EffectMethods.ofConditions(ConditionResults.in(scores), "the subjects' plain votes"));
  }

  private static Map<String, List<VoteFigure.Row>> rows(
      List<Analyze.Stimulus> clips, Function<String, double[]> subjectsOf) {
    Map<String, List<VoteFigure.Row>> bySource = new LinkedHashMap<>();
    for (Analyze.Stimulus clip : clips) {
      bySource
          .computeIfAbsent(clip.source(), source -> new ArrayList<>())
          .add(
              new VoteFigure.Row(
                  clip.condition(),
                  clip.meanScore(),
                  requireNonNullElse(clip.points().get(0).ci95(), Double.NaN),
                  subjectsOf.apply(clip.name())));
    }
    return bySource;
  }
}
