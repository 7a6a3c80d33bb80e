package flickerlab.app;

import static flickerlab.report.ResultTable.number;

import flickerlab.report.ResultTable;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of {@link Analyze}'s result. */
final class ScoreTables {
  private ScoreTables() {}

  /** A table's title, marked where simulated ratings are behind it. */
  static String title(String title, boolean simulated) {
    return simulated ? title + " (simulated)" : title;
  }

  static ResultTable stimuli(Analyze.Result result) {
    List<List<String>> rows =
        result.stimuli().stream()
            .map(
                stimulus -> {
                  List<Analyze.Point> points = stimulus.points();
                  String sweeps =
                      stimulus.sweeps().size() < 2
                          ? ""
                          : stimulus.sweeps().stream()
                              .map(
                                  sweep ->
                                      sweep.from()
                                          + "–"
                                          + sweep.to()
                                          + ": "
                                          + number(sweep.speedCorrelation(), 2))
                              .collect(Collectors.joining(", "));
                  return List.of(
                      stimulus.source(),
                      stimulus.condition(),
                      points.get(0).at() + "–" + points.get(points.size() - 1).at(),
                      Integer.toString(points.get(0).n()),
                      number(stimulus.meanScore(), 1),
                      number(stimulus.speedCorrelation(), 2),
                      sweeps);
                })
            .toList();
    return new ResultTable(
        title("Scores in the " + result.task() + " task", result.simulated()),
        "A higher score means more visible flicker. r is Pearson's correlation of the score with"
            + " the object's speed.",
        List.of(
            "source",
            "condition",
            "frames",
            "n",
            "mean score",
            "r",
            "r between speed peaks, by frames"),
        rows);
  }

  static ResultTable subjects(Analyze.Result result) {
    Analyze.Limits limits = result.limits();
    List<String> header =
        List.of(
            "subject",
            "trials",
            "lag ms (≤ " + number(limits.maxLagMillis(), 0) + ")",
            "untouched % (≤ " + number(100 * limits.maxUntouchedShare(), 0) + ")",
            "late frames % (≤ " + number(100 * limits.maxLateShare(), 0) + ")",
            "r with the rest (≥ " + number(limits.minCorrelation(), 2) + ")",
            "outcome");
    List<List<String>> rows =
        result.subjects().stream()
            .map(
                subject ->
                    List.of(
                        subject.name(),
                        Integer.toString(subject.trials()),
                        number(subject.lagMillis(), 0),
                        number(100 * subject.untouchedShare(), 0),
                        number(100 * subject.lateShare(), 1),
                        number(subject.correlation(), 2),
                        (subject.rejected() ? "rejected" : "kept")
                            + (subject.simulated() ? ", simulated" : "")))
            .toList();
    return new ResultTable(
        title("Screening", result.simulated()),
        "Each heading gives the protocol's limit.",
        header,
        rows);
  }
}
