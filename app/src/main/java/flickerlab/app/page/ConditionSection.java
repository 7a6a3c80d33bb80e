package flickerlab.app.page;

import flickerlab.app.page.opening.ConditionAnswers;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.tables.EffectTables;
import flickerlab.report.StudyResults;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.EffectFigures;
import flickerlab.report.figures.Figure;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.Optional;

/** What a page shows of the comparison of conditions. */
public record ConditionSection(ConditionResults results, Score score, boolean simulated) {
  /** The name of a score, and how it is read. */
  public record Score(String name, String direction) {
    public static final Score DMOS = new Score("DMOS", "lower is better");
    public static final Score VOTE = new Score("score", "higher means a higher vote");
    public static final Score CHOICES = new Score("JOD", "higher means chosen more often");
    static final Score IMPAIRMENT = new Score("score", "higher is less impaired");
    static final Score JOD = new Score("JOD", "higher is better and the reference is 0");
  }

  /** It is empty where there are not two conditions to compare. */
  public static Optional<ConditionSection> of(
      ConditionResults results, Score score, boolean simulated) {
    return Optional.of(new ConditionSection(results, score, simulated))
        .filter(section -> results.hasContrasts());
  }

  StudyResults.Answer answer() {
    return new ConditionAnswers(results, score.name, score.direction).answer();
  }

  /** The table and the figure for the first screen. {@code encodes} may be empty. */
  Section opening(List<EffectFigures.Encode> encodes) {
    return new Section(
        "", List.of(figure(encodes)), List.of(EffectTables.conditions(results, simulated)));
  }

  Section contrasts() {
    return new Section(
        "Differences between conditions",
        List.of(),
        List.of(EffectTables.contrasts(results, simulated)));
  }

  private Figure figure(List<EffectFigures.Encode> encodes) {
    return EffectFigures.conditions(
        results.conditions().stream()
            .map(
                condition ->
                    new EffectFigures.Row(
                        condition.name(),
                        condition.score(),
                        ReportParts.interval(condition.onTheseClips().ci95()),
                        ReportParts.interval(condition.onOtherFootage().ci95())))
            .toList(),
        Prose.capitalised(score.name) + " (" + score.direction + ")",
        encodes);
  }
}
