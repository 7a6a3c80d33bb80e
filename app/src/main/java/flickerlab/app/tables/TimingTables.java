package flickerlab.app.tables;

import flickerlab.app.Status;
import flickerlab.app.results.Pacings;
import flickerlab.app.results.StatusSummary;
import flickerlab.data.Study;
import flickerlab.data.records.Session;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Attempts;
import flickerlab.data.sessions.TrialFlags;
import flickerlab.protocols.Protocol;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How well people's trials were shown, counting every attempt. */
public final class TimingTables {
  private TimingTables() {}

  private record SessionRow(Session session, int trials, Status.Timing timing) {}

  public static List<ResultTable> of(Study study) {
    List<Trial> trials =
        study
            .trials()
            .of(
                session ->
                    !session.subject().isSimulated() && !study.ratings().wasImported(session.id()));
    return List.of(sessions(study, trials), lateTrials(study.protocol(), trials));
  }

  private static ResultTable sessions(Study study, List<Trial> trials) {
    Protocol protocol = study.protocol();
    List<SessionRow> rows = new ArrayList<>();
    trials.stream()
        .collect(Collectors.groupingBy(Trial::session, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (session, own) ->
                rows.add(new SessionRow(session, own.size(), StatusSummary.timing(own, protocol))));
    return ResultTable.of(rows)
        .text("subject", row -> row.session.subject().name())
        .text("task", row -> row.session.task().key())
        .whole("trials", SessionRow::trials)
        .whole("frames", row -> row.timing.frames())
        .whole("late", row -> row.timing.lateFrames())
        .whole("dropped", row -> row.timing.droppedFrames())
        .whole("flagged trials", row -> row.timing.flaggedTrials())
        .whole("repeated trials", row -> row.timing.repeatedTrials())
        .text("paced by", row -> Pacings.brief(study.ratings().timings(row.session.id())))
        .titled(
            "Frame timing",
            "Where the monitor paced the frames, one is late when it lasted the wrong number of"
                + " refreshes. Where the clock did, timing was not tied to the monitor, and a frame"
                + " is late when it is shown over "
                + Prose.plain(protocol.timing().lateFrameMillis())
                + " ms after it was due. A trial is flagged when over "
                + Prose.plain(100 * protocol.timing().maxLateShare())
                + "% of its frames are late or dropped. These times come from software, not from a"
                + " photodiode.");
  }

  private static ResultTable lateTrials(Protocol protocol, List<Trial> trials) {
    Set<Long> counted =
        Attempts.counted(trials, protocol).stream().map(Trial::id).collect(Collectors.toSet());
    Function<Trial, int[]> late = trial -> trial.samples().lateFrames(protocol.timing());
    return ResultTable.of(trials.stream().filter(trial -> late.apply(trial).length > 0).toList())
        .text("subject", trial -> trial.session().subject().name())
        .text("task", trial -> trial.session().task().key())
        .whole("trial", trial -> trial.attempt().number())
        .text("stimulus", trial -> trial.planned().label())
        .whole("late", trial -> late.apply(trial).length - trial.samples().droppedFrames())
        .whole("dropped", trial -> trial.samples().droppedFrames())
        .text("frames", trial -> TrialFlags.frames(late.apply(trial)))
        .text("counts", trial -> counted.contains(trial.id()) ? "yes" : "no")
        .titled("Trials with late or dropped frames", "");
  }
}
