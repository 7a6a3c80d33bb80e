package flickerlab.app.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Pairs;
import flickerlab.app.Analyze;
import flickerlab.app.page.methods.EffectMethods;
import flickerlab.app.page.opening.VoteAnswers;
import flickerlab.app.results.ConditionResults;
import flickerlab.pipeline.scores.ComparisonPanel;
import flickerlab.report.figures.JodFigures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What paired comparison puts into a report. */
public final class ComparisonReport {
  private ComparisonReport() {}

  public static ClipReport.Parts of(ComparisonPanel panel, Analyze.Result scores, String methods) {
    Map<String, List<JodFigures.Row>> bySource = new LinkedHashMap<>();
    for (Analyze.Stimulus clip : scores.stimuli()) {
      Analyze.Jod jod = requireNonNull(clip.jod());
      bySource
          .computeIfAbsent(
              clip.source()
                  + (jod.fromReference() ? "" : ", part " + jod.part() + ", about its own mean"),
              source -> new ArrayList<>())
          .add(
              new JodFigures.Row(
                  clip.condition(), clip.meanScore(), ReportParts.interval(jod.ci95())));
    }
    return new ClipReport.Parts(
        "Paired comparison study",
        "choices",
        ConditionSection.Score.JOD,
        VoteAnswers.judgement(
            scores,
            "JOD, on which higher is better and the reference is 0,",
            2,
            VoteAnswers.rankings(scores)),
        JodFigures.scores(
            bySource,
            "JOD (higher is better)",
            "Of two clips that are 1 JOD apart, 75% of choices favour the higher."),
        List.of(JodFigures.fit(List.copyOf(panel.scales().byGroup().values()))),
        JodFigures.subjects(places(scores, false), places(scores, true)).stream().toList(),
        methods + EffectMethods.ofJods(ConditionResults.in(scores)));
  }

  private static Pairs places(Analyze.Result scores, boolean flagged) {
    List<Analyze.Choices> some =
        scores.subjects().stream()
            .filter(subject -> (subject.reason() != null) == flagged)
            .map(subject -> requireNonNull(subject.choices()))
            .toList();
    return Pairs.complete(
        some.stream().mapToDouble(Analyze.Choices::firstShare).toArray(),
        some.stream()
            .mapToDouble(choices -> requireNonNullElse(choices.logLikelihood(), Double.NaN))
            .toArray());
  }
}
