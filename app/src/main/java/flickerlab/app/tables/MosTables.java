package flickerlab.app.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.Votes;
import flickerlab.app.Mos;
import flickerlab.app.results.ConditionResults;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.TableFigures;
import flickerlab.report.figures.VoteFigure;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables, figures and methods of {@link Mos}'s result. */
public final class MosTables {
  private MosTables() {}

  public static List<ResultTable> all(Mos.Result result) {
    return Stream.concat(
            of(result).stream(),
            EffectTables.of(ConditionResults.in(result), result.simulated()).stream())
        .toList();
  }

  /** The tables of the subjects and the clips. */
  public static List<ResultTable> of(Mos.Result result) {
    List<ResultTable> tables = new ArrayList<>(subjectsAndScores(result));
    if (result.subjects().stream().allMatch(subject -> subject.bt500() != null)) {
      tables.add(screening(result));
    }
    return tables;
  }

  private static ResultTable screening(Mos.Result result) {
    Function<Mos.Subject, Mos.Screening> test = subject -> requireNonNull(subject.bt500());
    return ResultTable.of(result.subjects())
        .text("subject", Mos.Subject::name)
        .whole("P", subject -> test.apply(subject).p())
        .whole("Q", subject -> test.apply(subject).q())
        .number("(P+Q)/N", 3, subject -> test.apply(subject).strayShare())
        .number("abs(P-Q)/(P+Q)", 3, subject -> test.apply(subject).imbalance())
        .text("outcome", subject -> subject.rejected() ? "rejected" : "kept")
        .titled(
            AnalysisTables.title("Screening by BT.500", result.simulated()),
            "P and Q count a subject's N votes that lie far above and far below their clips' means."
                + " A subject is rejected if the first ratio is over "
                + Bt500.STRAY_SHARE_LIMIT
                + " and the second under "
                + Bt500.IMBALANCE_LIMIT
                + ".");
  }

  private static List<ResultTable> subjectsAndScores(Mos.Result result) {
    return List.of(
        ResultTable.of(result.subjects())
            .text("subject", Mos.Subject::name)
            .whole("votes", Mos.Subject::votes)
            .number("bias", 3, Mos.Subject::bias)
            .number("inconsistency", 3, Mos.Subject::inconsistency)
            .text("outcome", subject -> subject.rejected() ? "rejected" : "kept")
            .titled(
                AnalysisTables.title("Subjects", result.simulated()),
                "Bias is a subject's mean difference from the scores, and inconsistency the SD of"
                    + " what is left."),
        ResultTable.of(result.stimuli())
            .text("stimulus", Mos.Stimulus::name)
            .number("score", 3, Mos.Stimulus::score)
            .number("±", 3, Mos.Stimulus::ci95)
            .whole("n", Mos.Stimulus::n)
            .titled(
                AnalysisTables.title("Scores by " + result.method(), result.simulated()),
                Prose.sentence(result.direction()) + " ± is half the 95% interval."));
  }

  public static List<Figure> figures(Mos.Result result, Votes kept) {
    int[][] byStimulus = kept.byStimulus();
    List<VoteFigure.Row> rows = new ArrayList<>();
    for (int i = 0; i < byStimulus.length; i++) {
      Mos.Stimulus clip = result.stimuli().get(i);
      if (clip.score() != null) {
        rows.add(
            new VoteFigure.Row(
                clip.name(),
                clip.score(),
                requireNonNullElse(clip.ci95(), Double.NaN),
                kept.values(byStimulus[i])));
      }
    }
    Function<Boolean, Pairs> places =
        rejected -> {
          List<Mos.Subject> some =
              result.subjects().stream().filter(subject -> subject.rejected() == rejected).toList();
          return Pairs.complete(
              some.stream()
                  .mapToDouble(subject -> requireNonNullElse(subject.bias(), Double.NaN))
                  .toArray(),
              some.stream()
                  .mapToDouble(subject -> requireNonNullElse(subject.inconsistency(), Double.NaN))
                  .toArray());
        };
    return List.of(
        TableFigures.votes(rows, "Score (" + result.direction() + ")"),
        TableFigures.subjects(places.apply(false), places.apply(true)));
  }

  public static String methods(Mos.Result result, boolean screened) {
    String how =
        switch (result.method()) {
          case "p910" ->
              "Scores were estimated with each subject's bias and inconsistency, by ITU-T P.910"
                  + " Annex E.";
          case "dmos" ->
              "Each vote was subtracted from that on the hidden reference, Z-scored within the"
                  + " subject and session, rescaled by 100 (z + 3) / 6 and averaged.";
          case "dv" ->
              "Each score is the mean differential score of ITU-T P.910: the vote, less that on the"
                  + " hidden reference in the same session, plus the top of the scale.";
          default -> "Each score is the mean vote.";
        };
    return how
        + " A subject's repeated votes were averaged first. "
        + (screened
            ? "Subjects were screened by ITU-R BT.500, skipping unanimous clips; "
            : "Subjects were not screened; ")
        + result.subjects().stream().filter(Mos.Subject::rejected).count()
        + " of "
        + result.subjects().size()
        + " were left out. Intervals use Student's t.";
  }
}
