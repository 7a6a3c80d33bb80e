package flickerlab.app.results;

import flickerlab.app.Status;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.StudyStatus;
import java.util.Locale;

/** Gives the workbench a study's status. The compiler thus holds the two to each other. */
public final class WindowStatus {
  private WindowStatus() {}

  public static StudyStatus of(Study study) {
    StatusSummary.Found found = StatusSummary.find(study);
    Status.Result status = found.result();
    return new StudyStatus(
        StudyStatus.Due.valueOf(status.next().toUpperCase(Locale.ROOT)),
        status.sources().stream()
            .map(
                source ->
                    new StudyStatus.SourceRow(
                        source.name(),
                        source.framesWithObject(),
                        source.stimuliBuilt(),
                        source.stimuli(),
                        source.excluded()))
            .toList(),
        status.sessions().stream().map(WindowStatus::row).toList(),
        status.sessionMinutes(),
        found.flags(),
        found.missing(),
        status.ownClips().stream()
            .map(row -> new Results.ConditionRow(row.source(), row.conditions(), row.missing()))
            .toList(),
        StatusSummary.hasCurrentReport(study));
  }

  private static StudyStatus.SessionRow row(Status.SessionStatus session) {
    return new StudyStatus.SessionRow(
        session.subject(),
        Task.parse(session.task()),
        session.simulated(),
        session.finishedTrials(),
        session.trials(),
        session.lagMillis(),
        session.timing().lateFrames() + session.timing().droppedFrames(),
        session.excluded());
  }
}
