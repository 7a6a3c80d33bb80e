package flickerlab.app;

import flickerlab.app.results.StatusSummary;
import flickerlab.app.tables.StatusTables;
import flickerlab.data.Study;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Says what a study holds, who has finished, what is flagged and what to run next. It changes
 * nothing.
 */
public final class Status extends Step<Status, Status.Result> {
  /** One source. */
  public record SourceStatus(
      String name,
      boolean training,
      int width,
      int height,
      double fps,
      int frames,
      int framesWithObject,
      int stimuliBuilt,
      int stimuli,
      boolean excluded) {}

  /**
   * A trial that was not shown perfectly.
   *
   * @param trial its place in the order shown
   * @param stimulus the name of its clip, or the names of both
   * @param frameNumbers the numbers of the frames that were late or dropped
   */
  public record TrialTiming(
      int trial, String stimulus, List<Integer> frameNumbers, int droppedFrames, boolean flagged) {}

  /** How well a session's frames were shown, as far as software can tell. */
  public record Timing(
      int frames,
      int lateFrames,
      int droppedFrames,
      int flaggedTrials,
      int repeatedTrials,
      List<TrialTiming> trials) {}

  /**
   * One session. The counts of trials include training trials and repeats.
   *
   * @param gaze whether any gaze has been imported for it
   */
  public record SessionStatus(
      String subject,
      String task,
      boolean simulated,
      boolean finished,
      int finishedTrials,
      int trials,
      @Nullable Double lagMillis,
      boolean gaze,
      Timing timing,
      List<SittingStatus> sittings,
      boolean excluded) {}

  /**
   * How the frames were paced from one start of the runner to its end.
   *
   * @param pacing {@code refresh} where the monitor's refreshes paced the frames, or {@code clock}
   *     where timing was not tied to the monitor
   * @param pipeline the JavaFX pipeline that drew the frames, such as {@code d3d}, {@code es2} or
   *     {@code sw}; null where it was not recorded
   * @param refreshHz the monitor's measured rate; null where the clock paced the frames
   */
  public record SittingStatus(
      String pacing, @Nullable String pipeline, @Nullable Double refreshHz) {}

  /** Whether the sources can fix one parameter, and which of them bear on it. */
  public record Prospect(String name, boolean canFix, List<String> sources) {}

  /**
   * What the sources can tell the fit, if the threshold is near the published one.
   *
   * @param threshold that value on the study's display, in pixels per 1/30 s
   * @param missing a sentence on each kind of clip that the study lacks
   */
  public record Outlook(double threshold, List<Prospect> parameters, List<String> missing) {}

  /**
   * The study.
   *
   * @param design null until a source has an object, and in a study that fits no model
   * @param next the command to run next: {@code add}, {@code mark}, {@code encodes}, {@code
   *     stimuli}, {@code run} or {@code report}
   * @param sessionMinutes roughly how long a new subject's session lasts; 0 until there is a source
   *     to rate
   * @param ownClips the conditions of each source that has the lab's own clips, or waits for them
   */
  public record Result(
      String protocol,
      List<SourceStatus> sources,
      List<SessionStatus> sessions,
      List<String> flags,
      List<String> results,
      String next,
      @Nullable Outlook design,
      int sessionMinutes,
      List<Encodes.Row> ownClips,
      List<Correction> corrections)
      implements StepResult {
    @Override
    public String asText() {
      return StatusTables.text(this);
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(StatusTables.of(this));
    }
  }

  private final Path folder;

  public Status(Path study) {
    folder = study;
  }

  @Override
  Result execute() {
    try (Study study = Study.open(folder)) {
      return StatusSummary.of(study);
    }
  }

  /**
   * A correction that the experimenter has made to a study. Dates are in UTC, as in 2026-03-31.
   *
   * @param kind {@code renamed-subject}, {@code excluded-subject} or {@code excluded-source}
   * @param name the subject's ID or the source's name; for a renaming, the ID that it gave
   * @param oldId the ID that a renaming took away; null for an exclusion
   * @param undoneOn null unless it is an exclusion that was undone
   */
  public record Correction(
      String kind,
      String name,
      @Nullable String oldId,
      String reason,
      String madeOn,
      @Nullable String undoneOn) {}
}
