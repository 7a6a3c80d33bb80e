package flickerlab.app;

import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNull;

import flickerlab.protocols.Task;
import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of {@link Analyze}'s result. */
final class AnalysisTables {
  private AnalysisTables() {}

  /** A table's title, marked where simulated ratings are behind it. */
  static String title(String title, boolean simulated) {
    return simulated ? title + " (simulated)" : title;
  }

  private static ResultTable votes(Analyze.Result result) {
    List<List<String>> rows = new ArrayList<>();
    for (Analyze.Stimulus stimulus : result.stimuli()) {
      Analyze.Point point = stimulus.points().get(0);
      Analyze.Votes votes = requireNonNull(stimulus.votes());
      rows.add(
          List.of(
              stimulus.source(),
              stimulus.condition(),
              Integer.toString(point.n()),
              number(point.score(), 1),
              number(point.ci95(), 1),
              number(votes.mos(), 2),
              number(votes.mosCi95(), 2),
              number(votes.referenceMos(), 2)));
    }
    return new ResultTable(
        title("Scores of the votes", result.simulated()),
        "A higher DMOS means worse quality. MOS is the plain mean vote, on which higher is better."
            + " Each ± is half the 95% interval.",
        List.of("source", "clip", "n", "DMOS", "DMOS ±", "MOS", "MOS ±", "reference MOS"),
        rows);
  }

  static ResultTable stimuli(Analyze.Result result) {
    if (result.task().equals(Task.VOTE.key())) {
      return votes(result);
    }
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
        "A higher score means more visible flicker. r is Pearson's correlation of the score with "
            + (result.stimuli().stream().anyMatch(stimulus -> "gaze".equals(stimulus.speedFrom()))
                ? "the flow at the gaze point, or for a clip without gaze "
                : "")
            + "the object's speed.",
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
            "untouched % (≤ " + ResultTable.percent(limits.maxUntouchedShare(), 0) + ")",
            "late frames % (≤ " + number(100 * limits.maxLateShare(), 0) + ")",
            "gaze on target %"
                + (result.task().equals(Task.FOLLOW.key())
                    ? " (≥ " + ResultTable.percent(limits.minOnTargetShare(), 0) + ")"
                    : ""),
            "r with the rest"
                + (limits.minCorrelation() == null
                    ? ""
                    : " (≥ " + number(limits.minCorrelation(), 2) + ")"),
            "outcome");
    List<List<String>> rows =
        result.subjects().stream()
            .map(
                subject ->
                    List.of(
                        subject.name(),
                        Integer.toString(subject.trials()),
                        number(subject.lagMillis(), 0),
                        ResultTable.percent(subject.untouchedShare(), 0),
                        number(100 * subject.lateShare(), 1),
                        ResultTable.percent(subject.onTargetShare(), 0),
                        number(subject.correlation(), 2),
                        (subject.rejected() ? "rejected" : "kept")
                            + (subject.simulated() ? ", simulated" : "")))
            .toList();
    return new ResultTable(
            title("Screening in the " + result.task() + " task", result.simulated()),
            "A heading gives the protocol's limit, where there is one.",
            header,
            rows)
        .withoutEmptyColumns();
  }
}
