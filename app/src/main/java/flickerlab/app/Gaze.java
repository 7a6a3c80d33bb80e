package flickerlab.app;

import static flickerlab.report.ResultTable.number;

import flickerlab.data.Checksum;
import flickerlab.data.GazeData;
import flickerlab.data.GazeTrace;
import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.data.Trial;
import flickerlab.data.gaze.GazeFile;
import flickerlab.protocols.Task;
import flickerlab.report.ResultTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Imports an eye tracker's recording of one subject. Its clock is found from the session's
 * nine-point checks, or given.
 */
public final class Gaze extends Step<Gaze, Gaze.Result> {
  /** Past this, gaze and target can no longer be told apart at the default tolerance. */
  private static final double POOR_ACCURACY_DEGREES = 1.5;

  /**
   * One sitting that the recording covers.
   *
   * @param number the sitting's, within its session
   * @param offsetSeconds the tracker's time at the first frame of the sitting's first clip
   * @param driftPpm how much faster the tracker's clock runs; null without two checks
   * @param accuracyDegrees on the checks' dots; null without a check
   * @param onTargetShare of the valid samples; null where none falls on a rated frame with the
   *     object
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
   * @param heatMaps a picture, from the study folder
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
      List<List<String>> rows =
          sittings.stream()
              .map(
                  sitting ->
                      List.of(
                          sitting.task + " " + sitting.number,
                          number(sitting.offsetSeconds, 3),
                          number(sitting.driftPpm, 0),
                          number(sitting.accuracyDegrees, 2),
                          sitting.trialsWithGaze + " of " + sitting.trials,
                          ResultTable.percent(sitting.onTargetShare, 0)))
              .toList();
      return new ResultTable(
              "Gaze of subject " + subject + " (" + format + ")",
              "The offset is the tracker's time at the first frame of the first clip. Check the"
                  + " heat maps in the study's "
                  + heatMaps,
              List.of("sitting", "offset s", "drift ppm", "accuracy °", "trials", "on target %"),
              rows)
          .asText();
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
              + span(all)
              + " ("
              + recording.format()
              + ")");
      recording.cautions().forEach(progress::warning);
      List<RatedSitting> candidates = candidates(study);
      List<SittingGaze> imported = new ArrayList<>();
      study.transaction(
          () -> {
            for (RatedSitting candidate : candidates) {
              GazeTrace gaze =
                  recording.onScreen(
                      candidate.watched().screenWidth(), candidate.watched().screenHeight());
              clock(study, candidate, gaze)
                  .ifPresent(
                      clock ->
                          imported.add(store(study, candidate, recording.format(), gaze, clock)));
            }
            require(
                !imported.isEmpty(),
                file
                    + ": its gaze never follows the dots of "
                    + subject
                    + "'s nine-point checks; check that it is their recording and in the screen's"
                    + " coordinates, or give --offset");
          });
      return new Result(
          subject,
          recording.format(),
          all.size(),
          all.validSamples(),
          imported,
          drawHeatMaps(study, candidates));
    }
  }

  private static String span(GazeTrace gaze) {
    return number(gaze.millis()[0] / 1000, 3)
        + " to "
        + number(gaze.millis()[gaze.size() - 1] / 1000, 3)
        + " s";
  }

  private List<RatedSitting> candidates(Study study) {
    require(
        !study.protocol().isVoted(),
        folder + ": gaze belongs to the follow and free tasks, and this study's subjects vote");
    List<RatedSitting> candidates =
        RatedSitting.of(study, subject).stream()
            .filter(each -> task == null || each.session().task() == task)
            .filter(each -> sitting == null || each.number() == sitting)
            .toList();
    require(
        !candidates.isEmpty(),
        folder
            + ": no person with the ID '"
            + subject
            + "' has rated a clip"
            + (task == null && sitting == null ? "" : " in that task and sitting")
            + "; 'flickerlab status' lists the sessions");
    require(
        offsetSeconds == null || candidates.size() == 1,
        "--offset is for one sitting; choose it with "
            + candidates.stream()
                .map(
                    each -> "--task " + each.session().task().key() + " --sitting " + each.number())
                .collect(Collectors.joining(" or ")));
    require(
        offsetSeconds != null
            || candidates.stream().anyMatch(candidate -> !candidate.watched().checks().isEmpty()),
        folder
            + ": subject "
            + subject
            + " had no nine-point check, which check = true under [gaze] turns on; give --offset,"
            + " the tracker's time in seconds at the first frame of their first clip");
    return candidates;
  }

  private Optional<TrackerClock> clock(Study study, RatedSitting candidate, GazeTrace gaze) {
    return offsetSeconds == null
        ? TrackerClock.match(
            candidate.watched(), gaze, study.protocol().gaze().latencyMillis(), file)
        : Optional.of(TrackerClock.given(1000 * offsetSeconds - candidate.startMillis()));
  }

  private SittingGaze store(
      Study study, RatedSitting candidate, String format, GazeTrace gaze, TrackerClock clock) {
    String checksum = Checksum.of(file);
    String earlier = candidate.watched().imported();
    require(
        replace || earlier == null || earlier.equals(checksum),
        folder + ": subject " + subject + " already has gaze from another file; give --replace");
    Map<Long, GazeTrace> traces = new LinkedHashMap<>();
    candidate
        .trials()
        .forEach(trial -> traces.put(trial.id(), clock.cut(gaze, trial, candidate.watched())));
    traces.values().removeIf(trace -> trace.size() == 0);
    double offset = clock.toTracker(candidate.startMillis());
    require(
        !traces.isEmpty(),
        file
            + ": runs from "
            + span(gaze)
            + ", and holds nothing of the clips, which start at "
            + number(offset / 1000, 3)
            + " s; check the file and any --offset");
    OptionalDouble accuracy =
        clock.errorPixels().stream()
            .map(pixels -> pixels / study.protocol().display().pixelsPerDegree())
            .findFirst();
    study
        .gaze()
        .put(
            candidate.watched().sittingId(),
            new GazeData.Recording(checksum, format, offset, clock.driftPpm(), accuracy),
            traces);
    int valid = traces.values().stream().mapToInt(GazeTrace::validSamples).sum();
    SittingGaze stored =
        new SittingGaze(
            candidate.session().task().key(),
            candidate.number(),
            clock.checksFound(),
            offset / 1000,
            Json.orNull(clock.driftPpm()),
            Json.orNull(accuracy),
            candidate.trials().size(),
            traces.size(),
            valid,
            TrialGaze.onTargetShare(
                List.copyOf(
                    TrialGaze.load(study, Attempts.counted(candidate.trials(), study.protocol()))
                        .values())));
    warnAbout(stored, traces.values().stream().mapToInt(GazeTrace::size).sum());
    return stored;
  }

  private void warnAbout(SittingGaze stored, int samples) {
    if (stored.checksFound == 1) {
      progress.warning(
          "only one nine-point check is in the recording, so the clock's drift is taken as none");
    }
    if (stored.accuracyDegrees != null && stored.accuracyDegrees > POOR_ACCURACY_DEGREES) {
      progress.warning(
          "the gaze misses the check's dots by "
              + number(stored.accuracyDegrees, 1)
              + "°, so the tracker was poorly calibrated, and screening on it may be unfair");
    }
    if (stored.trialsWithGaze < stored.trials) {
      progress.warning(
          "the recording covers only "
              + stored.trialsWithGaze
              + " of the sitting's "
              + stored.trials
              + " trials");
    }
    if (2 * stored.validSamples < samples) {
      progress.warning(
          "the tracker had the eyes on fewer than half of the samples during the clips");
    }
  }

  private String drawHeatMaps(Study study, List<RatedSitting> candidates) {
    List<Trial> trials =
        candidates.stream().flatMap(candidate -> candidate.trials().stream()).toList();
    // An ID is the user's text, so the session's number names the file.
    String path = "results/gaze-" + candidates.get(0).session().id() + ".png";
    try (Scratch scratch = new Scratch(folder)) {
      GazeMaps.figure(
              "gaze", "Gaze of subject " + subject, study, trials, TrialGaze.load(study, trials))
          .write(scratch.file(path));
      scratch.publish(path);
    }
    return path;
  }
}
