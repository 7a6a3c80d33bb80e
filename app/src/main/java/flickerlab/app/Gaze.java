package flickerlab.app;

import static flickerlab.report.text.Numbers.number;

import flickerlab.app.results.GazeImport;
import flickerlab.app.tables.GazeTables;
import flickerlab.data.Study;
import flickerlab.data.records.GazeTrace;
import flickerlab.ingest.gaze.GazeFile;
import flickerlab.messages.Action;
import flickerlab.messages.Input;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.gaze.GazeMaps;
import flickerlab.pipeline.gaze.RatedSitting;
import flickerlab.pipeline.gaze.TrackerClock;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Imports an eye tracker's recording of one subject. Its clock is found from the session's
 * nine-point checks, or given.
 */
public final class Gaze extends Step<Gaze, Gaze.Result> {

  /**
   * One sitting that the recording covers.
   *
   * @param number the sitting's place within its session, counted from 1
   * @param offsetSeconds the tracker's time at the first frame of the sitting's first clip
   * @param driftPpm how much faster the tracker's clock runs; null without two checks
   * @param accuracyDegrees how far the gaze lay from the dots of the nine-point checks; null
   *     without a check
   * @param onTargetShare the share of the valid samples that lie on the target; null where none
   *     falls on a rated frame with the object
   */
  public record SittingGaze(
      String task,
      int number,
      int checksFound,
      double offsetSeconds,
      @Nullable Double driftPpm,
      @Nullable Double accuracyDegrees,
      int trials,
      int trialsWithGaze,
      int validSamples,
      @Nullable Double onTargetShare) {}

  /**
   * What the file held, and where it went.
   *
   * @param heatMaps the path of the heat maps' picture, relative to the study folder
   */
  public record Result(
      String subject,
      String format,
      int samples,
      int validSamples,
      List<SittingGaze> sittings,
      String heatMaps)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(GazeTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(GazeTables.of(this));
    }
  }

  private final Path folder;
  private final Path file;
  private final String subject;
  private @Nullable Task task;
  private @Nullable Integer sitting;
  private @Nullable Double offsetSeconds;
  private boolean replace;

  public Gaze(Path study, Path recording, String subject) {
    this.folder = study;
    this.file = recording;
    this.subject = subject;
  }

  /** Looks only at the subject's session of one task. */
  public Gaze task(String name) {
    return with(() -> task = Task.parse(name));
  }

  /** Looks only at one sitting of a session that was resumed, counted from 1. */
  public Gaze sitting(int number) {
    return with(() -> sitting = number);
  }

  /**
   * The tracker's time at the first frame of the sitting's first clip, in place of what the checks
   * give.
   */
  public Gaze offset(double seconds) {
    require(Double.isFinite(seconds), "--offset must be a number of seconds");
    return with(() -> offsetSeconds = seconds);
  }

  /** Replaces the gaze that a sitting has from another file. */
  public Gaze replace(boolean value) {
    return with(() -> replace = value);
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      GazeFile recording = GazeFile.read(file);
      GazeTrace all = recording.trace();
      progress.working(
          "Read "
              + all.size()
              + " samples, "
              + all.validSamples()
              + " of them valid, from "
              + GazeImport.span(all)
              + " ("
              + recording.format()
              + ")");
      recording.cautions().forEach(progress::warning);
      List<RatedSitting> candidates = candidates(study);
      List<SittingGaze> imported = new ArrayList<>();
      Meter meter = new Meter(progress, "Importing", candidates.size());
      study.transaction(
          () -> {
            for (RatedSitting candidate : candidates) {
              GazeTrace gaze =
                  recording.onScreen(
                      candidate.watched().screenWidth(), candidate.watched().screenHeight());
              clock(study, candidate, gaze)
                  .ifPresent(
                      clock ->
                          imported.add(
                              new GazeImport(study, file, replace, progress)
                                  .store(candidate, recording.format(), gaze, clock)));
              meter.advance(1);
            }
            Refusal.require(
                !imported.isEmpty(),
                file,
                "its gaze never follows the dots of "
                    + subject
                    + "'s nine-point checks; check that it is their recording and in the screen's"
                    + " coordinates, or ",
                Input.OFFSET.give());
          });
      meter.finish();
      return new Result(
          subject,
          recording.format(),
          all.size(),
          all.validSamples(),
          imported,
          GazeMaps.write(study, subject, candidates));
    }
  }

  private List<RatedSitting> candidates(Study study) {
    study
        .protocol()
        .method()
        .obstacleToGaze()
        .ifPresent(
            obstacle -> {
              throw new Refusal(folder, obstacle);
            });
    List<RatedSitting> candidates =
        RatedSitting.of(study, subject).stream()
            .filter(each -> task == null || each.session().task() == task)
            .filter(each -> sitting == null || each.number() == sitting)
            .toList();
    Refusal.require(
        !candidates.isEmpty(),
        folder,
        "no person with the ID '"
            + subject
            + "' has rated a clip"
            + (task == null && sitting == null ? "" : " in that task and sitting")
            + "; ",
        Action.SHOW_STATUS,
        " lists the sessions");
    require(
        offsetSeconds == null || candidates.size() == 1,
        "--offset is for one sitting; choose it with "
            + candidates.stream()
                .map(
                    each -> "--task " + each.session().task().key() + " --sitting " + each.number())
                .collect(Collectors.joining(" or ")));
    Refusal.require(
        offsetSeconds != null
            || candidates.stream().anyMatch(candidate -> !candidate.watched().checks().isEmpty()),
        folder,
        "subject "
            + subject
            + " had no nine-point check, which check = true under [gaze] turns on; ",
        Input.OFFSET.give(),
        ", the tracker's time in seconds at the first frame of their first clip");
    return candidates;
  }

  private Optional<TrackerClock> clock(Study study, RatedSitting candidate, GazeTrace gaze) {
    return offsetSeconds == null
        ? TrackerClock.match(
            candidate.watched(), gaze, study.protocol().gaze().latencyMillis(), file)
        : Optional.of(TrackerClock.given(1000 * offsetSeconds - candidate.startMillis()));
  }
}
