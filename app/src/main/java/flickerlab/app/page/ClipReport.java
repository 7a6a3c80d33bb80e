package flickerlab.app.page;

import static java.util.Objects.requireNonNull;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.effects.Effects;
import flickerlab.app.page.methods.ModelMethods;
import flickerlab.app.page.opening.VoteAnswers;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.pipeline.scores.ClipPanel;
import flickerlab.report.StudyResults;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.EffectFigures;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report of a study that gives each clip one score.
 *
 * @param bitRates those of the lab's own encodes in kbit/s, by the stimulus's name
 */
public record ClipReport(
    ClipPanel panel,
    Analyze.Result scores,
    Evaluate.Result evaluation,
    Map<String, Double> bitRates) {
  /**
   * What the rating method puts in.
   *
   * @param kind what the title calls such a study
   * @param answers what the subjects gave, such as "votes"
   * @param judgement says how the clips were judged
   * @param opening the figure of the scores, which opens a report that compares no conditions
   * @param methods the methods paragraph, up to where the metrics come in
   */
  public record Parts(
      String kind,
      String answers,
      ConditionSection.Score score,
      StudyResults.Answer judgement,
      Figure opening,
      List<Figure> ofScores,
      List<Figure> ofSubjects,
      String methods) {}

  public ReportContent assemble(Parts parts, ResultTable scoreTable, ResultTable agreement) {
    Optional<ConditionSection> conditions =
        ConditionSection.of(ConditionResults.in(scores), parts.score, scores.simulated());
    List<Figure> ofScores = new ArrayList<>(parts.ofScores);
    conditions.ifPresent(compared -> ofScores.add(0, parts.opening));
    List<Section> sections =
        List.of(
            conditions.map(ConditionSection::contrasts).orElse(Section.NONE),
            new Section("Scores", ofScores, List.of(scoreTable)),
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
        Stream.concat(
                conditions.map(ConditionSection::answer).stream(),
                Stream.of(parts.judgement, VoteAnswers.bestMetric(evaluation, parts.answers)))
            .toList(),
        conditions
            .map(compared -> compared.opening(encodes()))
            .orElse(new Section("", List.of(parts.opening), List.of())),
        sections,
        ModelMethods.afterClipScores(parts.methods, evaluation),
        "Frame times come from software, not from a photodiode.",
        null);
  }

  /** The clips of the compared conditions whose bit rates are known. */
  private List<EffectFigures.Encode> encodes() {
    Set<String> compared =
        scores.conditions().stream().map(Effects.Condition::name).collect(Collectors.toSet());
    return scores.stimuli().stream()
        .filter(clip -> bitRates.containsKey(clip.name()) && compared.contains(clip.condition()))
        .filter(clip -> clip.jod() == null || clip.jod().fromReference())
        .map(
            clip ->
                new EffectFigures.Encode(
                    clip.source(),
                    clip.condition(),
                    requireNonNull(bitRates.get(clip.name())),
                    clip.meanScore()))
        .toList();
  }
}
