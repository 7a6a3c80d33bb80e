package flickerlab.app;

import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNullElse;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.Votes;
import flickerlab.report.Figure;
import flickerlab.report.ResultTable;
import flickerlab.report.TableFigures;
import flickerlab.report.VoteFigure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tables, figures and methods of {@link Mos}'s result. */
final class MosTables {
  private MosTables() {}

  static List<ResultTable> of(Mos.Result result) {
    return List.of(
        new ResultTable(
            AnalysisTables.title("Subjects", result.simulated()),
            "Bias is a subject's mean difference from the scores, and inconsistency the SD of what"
                + " is left.",
            List.of("subject", "votes", "bias", "inconsistency", "outcome"),
            result.subjects().stream()
                .map(
                    subject ->
                        List.of(
                            subject.name(),
                            "" + subject.votes(),
                            number(subject.bias(), 3),
                            number(subject.inconsistency(), 3),
                            subject.rejected() ? "rejected" : "kept"))
                .toList()),
        new ResultTable(
            AnalysisTables.title("Scores by " + result.method(), result.simulated()),
            Prose.sentence(result.direction()) + " ± is half the 95% interval.",
            List.of("stimulus", "score", "±", "n"),
            result.stimuli().stream()
                .map(
                    clip ->
                        List.of(
                            clip.name(),
                            number(clip.score(), 3),
                            number(clip.ci95(), 3),
                            "" + clip.n()))
                .toList()));
  }

  static List<Figure> figures(Mos.Result result, Votes kept) {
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

  static String methods(Mos.Result result, boolean screened) {
    String how =
        switch (result.method()) {
          case "p910" ->
              "Scores were estimated with each subject's bias and inconsistency, by ITU-T P.910"
                  + " Annex E.";
          case "dmos" ->
              "Each vote was subtracted from that on the hidden reference, Z-scored within the"
                  + " subject and session, rescaled by 100 (z + 3) / 6 and averaged.";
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
