package flickerlab.app.tables;

import flickerlab.app.Encodes;
import flickerlab.app.Status;
import flickerlab.app.Status.Correction;
import flickerlab.app.results.Pacings;
import flickerlab.ingest.tables.Names;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.stream.Collectors;

/** {@link Status}'s result as text. */
public final class StatusTables {
  private StatusTables() {}

  public static String text(Status.Result status) {
    List<Status.SessionStatus> people =
        status.sessions().stream().filter(session -> !session.simulated()).toList();
    int simulated = status.sessions().size() - people.size();
    return "Protocol: "
        + status.protocol()
        + "\n\n"
        + (status.sources().isEmpty() ? "No sources yet.\n" : sources(status.sources()).asText())
        + (status.ownClips().isEmpty() ? "" : "\n" + ownClips(status.ownClips()))
        + (status.design() == null ? "" : "\n" + design(status.design()))
        + "\n"
        + (status.sessionMinutes() == 0
            ? ""
            : "A session takes about " + Prose.count(status.sessionMinutes(), "minute") + ".\n")
        + (people.isEmpty() ? "No person has rated yet.\n" : sessions(people).asText())
        + (simulated == 0 ? "" : Prose.count(simulated, "simulated subject") + ".\n")
        + (status.corrections().isEmpty()
            ? ""
            : "\n" + corrections(status.corrections()).asText() + "\n")
        + status.flags().stream()
            .map(flag -> "Flagged: " + flag + "\n")
            .collect(Collectors.joining())
        + (status.results().isEmpty()
            ? ""
            : "\nResults: " + String.join(", ", status.results()) + "\n");
  }

  public static List<ResultTable> of(Status.Result status) {
    return List.of(
        sources(status.sources()),
        sessions(status.sessions().stream().filter(session -> !session.simulated()).toList()));
  }

  public static ResultTable corrections(List<Correction> corrections) {
    return ResultTable.of(corrections)
        .text("date", Correction::madeOn)
        .text("correction", correction -> correction.kind().replace('-', ' '))
        .text(
            "name",
            correction ->
                correction.oldId() == null
                    ? correction.name()
                    : correction.oldId() + " to " + correction.name())
        .text("reason", Correction::reason)
        .text("undone on", Correction::undoneOn)
        .titled(
            "Corrections by the experimenter",
            "None of these changes or deletes a rating. Dates are in UTC.")
        .withoutEmptyColumns();
  }

  /** The table of sources by conditions, with its gaps. */
  public static String ownClips(List<Encodes.Row> rows) {
    TableBuilder<Encodes.Row> table = ResultTable.of(rows).text("source", Encodes.Row::source);
    rows.stream()
        .flatMap(row -> row.conditions().stream())
        .distinct()
        .forEach(condition -> table.text(condition, row -> cell(row, condition)));
    return table
        .titled(
            "Your own clips, by condition",
            "Conditions are compared on the sources that they share.")
        .asText();
  }

  private static String cell(Encodes.Row row, String condition) {
    if (row.missing().contains(condition)) {
      return "MISSING";
    }
    return row.conditions().contains(condition) ? "yes" : "";
  }

  private static String design(Status.Outlook design) {
    return ResultTable.of(design.parameters())
            .text("parameter", Status.Prospect::name)
            .text("can be fixed", prospect -> prospect.canFix() ? "yes" : "no")
            .optionalText("by", prospect -> Names.some(prospect.sources(), 6))
            .titled(
                "What these sources can fix",
                "This takes the threshold to be near the published "
                    + Numbers.number(design.threshold(), 1)
                    + " px/frame at 30 fps. sources/*_speed.png shows each object's speed against"
                    + " it.")
            .asText()
        + design.missing().stream()
            .map(advice -> "Missing: " + advice + ".\n")
            .collect(Collectors.joining());
  }

  private static ResultTable sources(List<Status.SourceStatus> sources) {
    return ResultTable.of(sources)
        .text(
            "source",
            source ->
                source.name()
                    + (source.training() ? " (training)" : "")
                    + (source.excluded() ? " (excluded)" : ""))
        .text("size", source -> source.width() + "x" + source.height())
        .number("fps", 2, Status.SourceStatus::fps)
        .whole("frames", Status.SourceStatus::frames)
        .whole("with object", Status.SourceStatus::framesWithObject)
        .text("stimuli", source -> source.stimuliBuilt() + " of " + source.stimuli())
        .titled("Sources", "");
  }

  private static ResultTable sessions(List<Status.SessionStatus> sessions) {
    return ResultTable.of(sessions)
        .text("subject", Status.SessionStatus::subject)
        .text("task", Status.SessionStatus::task)
        .text("trials", session -> session.finishedTrials() + " of " + session.trials())
        .number("lag ms", 0, Status.SessionStatus::lagMillis)
        .whole("frames", session -> session.timing().frames())
        .whole("late", session -> session.timing().lateFrames())
        .whole("dropped", session -> session.timing().droppedFrames())
        .optionalText("paced by", StatusTables::pacing)
        .optionalText("gaze", session -> session.gaze() ? "yes" : null)
        .text(
            "state",
            session ->
                (session.finished() ? "finished" : "can be resumed")
                    + (session.excluded() ? ", excluded" : ""))
        .titled(
            "Sessions",
            "Late and dropped frames are as software saw them; --json names them for each"
                + " trial.")
        .withoutEmptyColumns();
  }

  private static String pacing(Status.SessionStatus session) {
    return session.sittings().stream()
        .map(sitting -> Pacings.brief(sitting.refreshHz(), sitting.pipeline()))
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
