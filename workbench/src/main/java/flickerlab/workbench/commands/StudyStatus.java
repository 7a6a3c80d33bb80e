package flickerlab.workbench.commands;

import flickerlab.messages.Message;
import flickerlab.protocols.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a study stands, as the program that opens the workbench reports it.
 *
 * @param sessionMinutes 0 until the study has a source to rate
 * @param missing a sentence on each kind of clip that the design lacks
 * @param ownClips the conditions of each source that has the lab's own clips, or waits for them
 */
public record StudyStatus(
    Due next,
    List<SourceRow> sources,
    List<SessionRow> sessions,
    int sessionMinutes,
    List<Message> flags,
    List<Message> missing,
    List<Results.ConditionRow> ownClips,
    boolean hasCurrentReport) {
  /** The step that is due, in the order of a study. */
  public enum Due {
    ADD,
    MARK,
    ENCODES,
    STIMULI,
    RUN,
    REPORT
  }

  /** One source. */
  public record SourceRow(
      String name, int framesWithObject, int stimuliBuilt, int stimuli, boolean excluded) {}

  /** One session. {@code lateFrames} counts the dropped ones too. */
  public record SessionRow(
      String subject,
      Task task,
      boolean simulated,
      int finishedTrials,
      int trials,
      @Nullable Double lagMillis,
      int lateFrames,
      boolean excluded) {
    public boolean isFinished() {
      return finishedTrials == trials;
    }
  }
}
