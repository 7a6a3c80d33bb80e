package flickerlab.app.tables;

import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.comparisons.CaseV;
import flickerlab.app.Scale;
import flickerlab.app.results.ConditionResults;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.JodFigures;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables, figures and methods of {@link Scale}'s result. */
public final class ScaleTables {
  private static final String UNIT =
      "Of two clips that are 1 JOD apart, 75% of choices go to the higher.";

  private ScaleTables() {}

  public static List<ResultTable> all(Scale.Result result) {
    return Stream.concat(
            of(result).stream(),
            EffectTables.of(ConditionResults.in(result), result.simulated()).stream())
        .toList();
  }

  /** The tables of the subjects and the clips. */
  public static List<ResultTable> of(Scale.Result result) {
    return result.subjects().isEmpty()
        ? List.of(scores(result))
        : List.of(subjects(result), scores(result));
  }

  private static ResultTable subjects(Scale.Result result) {
    return ResultTable.of(result.subjects())
        .text("subject", Scale.Subject::name)
        .whole("trials", Scale.Subject::trials)
        .percent("first %", 0, Scale.Subject::firstShare)
        .number("log-likelihood", 3, Scale.Subject::logLikelihood)
        .optionalText("flagged for", subject -> subject.flagged() ? subject.reason() : null)
        .titled(
            AnalysisTables.title("Subjects", result.simulated()),
            (result.firstShare() == null
                    ? ""
                    : "Of all choices, "
                        + Numbers.percent(result.firstShare(), 1)
                        + "% went to the first clip. ")
                + "The log-likelihood is the mean over a subject's"
                + " choices, under everyone else's scale; far below the others' it marks one who"
                + " disagrees. Nobody is left out.")
        .withoutEmptyColumns();
  }

  private static ResultTable scores(Scale.Result result) {
    boolean hasParts = result.stimuli().stream().anyMatch(clip -> clip.part() > 1);
    return ResultTable.of(result.stimuli())
        .optionalText("group", Scale.Stimulus::group)
        .text("stimulus", Scale.Stimulus::name)
        .whole("part", clip -> hasParts ? clip.part() : null)
        .number("JOD", 3, Scale.Stimulus::score)
        .interval(3, Scale.Stimulus::ci95)
        .whole("n", Scale.Stimulus::n)
        .whole("comparisons", clip -> (int) clip.comparisons())
        .text("note", Scale.Stimulus::reason)
        .titled(
            AnalysisTables.title("Scores in JOD", result.simulated()),
            Prose.sentence(result.direction())
                + " "
                + UNIT
                + (hasParts ? " Scores in different parts cannot be compared." : ""))
        .withoutEmptyColumns();
  }

  public static List<Figure> figures(Scale.Result result, GroupScales scales) {
    Map<String, List<JodFigures.Row>> groups = new LinkedHashMap<>();
    for (Scale.Stimulus clip : result.stimuli()) {
      List<Double> ends = clip.ci95();
      groups
          .computeIfAbsent(
              (requireNonNullElse(clip.group(), "")
                      + (clip.part() > 1 ? " part " + clip.part() : ""))
                  .strip(),
              title -> new ArrayList<>())
          .add(
              new JodFigures.Row(
                  clip.name(),
                  clip.score(),
                  ends == null ? null : new Interval(ends.get(0), ends.get(1))));
    }
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                JodFigures.scores(groups, "JOD (" + result.direction() + ")", UNIT),
                JodFigures.fit(List.copyOf(scales.byGroup().values()))));
    JodFigures.subjects(places(result, false), places(result, true)).ifPresent(figures::add);
    return figures;
  }

  private static Pairs places(Scale.Result result, boolean flagged) {
    List<Scale.Subject> some =
        result.subjects().stream().filter(subject -> subject.flagged() == flagged).toList();
    return Pairs.complete(
        some.stream().mapToDouble(Scale.Subject::firstShare).toArray(),
        some.stream()
            .mapToDouble(subject -> requireNonNullElse(subject.logLikelihood(), Double.NaN))
            .toArray());
  }

  public static String methods(
      Scale.Result result, boolean hasReferences, int resamples, long seed) {
    return "The choices were scaled "
        + (result.stimuli().get(0).group() == null ? "" : "within each group ")
        + estimator()
        + (hasReferences
            ? " The reference is 0, or without one the mean is."
            : " The mean score is 0.")
        + (result.stimuli().stream().anyMatch(clip -> clip.ci95() != null)
            ? " " + intervals(resamples, seed)
            : "")
        + " Subjects were not screened.";
  }

  /** Says how comparisons become scores, in words that can follow "were scaled". */
  public static String estimator() {
    return "by Thurstone's Case V, with maximum likelihood, into just-objectionable differences"
        + " (JOD), of which one is a preference of 75%. Any tie counted as half a choice of"
        + " each clip, and "
        + CaseV.PRIOR
        + " was added to both counts of every pair that was compared.";
  }

  public static String intervals(int resamples, long seed) {
    return "Intervals are 95% percentile intervals, widened for the panel's size, from "
        + resamples
        + " resamples of the subjects (seed "
        + seed
        + ").";
  }
}
