package flickerlab.app.results;

import static flickerlab.report.text.Numbers.number;

import flickerlab.app.Gaze;
import flickerlab.data.GazeData;
import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.records.GazeTrace;
import flickerlab.data.sessions.Attempts;
import flickerlab.messages.Input;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.gaze.RatedSitting;
import flickerlab.pipeline.gaze.TrackerClock;
import flickerlab.pipeline.gaze.TrialGaze;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Stores an eye tracker's file sitting by sitting, and says how well it served.
 *
 * @param replace whether gaze from another file may be replaced
 */
public record GazeImport(Study study, Path file, boolean replace, Listener progress) {
  /**
   * With an error larger than this, the default tolerance cannot tell gaze on the target from gaze
   * beside it.
   */
  private static final double POOR_ACCURACY_DEGREES = 1.5;

  public static String span(GazeTrace gaze) {
    return number(gaze.millis()[0] / 1000, 3)
        + " to "
        + number(gaze.millis()[gaze.size() - 1] / 1000, 3)
        + " s";
  }

  /** Stores the part of the recording that covers one sitting. */
  public Gaze.SittingGaze store(
      RatedSitting candidate, String format, GazeTrace gaze, TrackerClock clock) {
    String checksum = Checksum.of(file);
    String earlier = candidate.watched().imported();
    Refusal.require(
        replace || earlier == null || earlier.equals(checksum),
        study.folder(),
        "subject " + candidate.session().subject().name() + " already has gaze from another file; ",
        Input.REPLACE.give());
    Map<Long, GazeTrace> traces = new LinkedHashMap<>();
    candidate
        .trials()
        .forEach(trial -> traces.put(trial.id(), clock.cut(gaze, trial, candidate.watched())));
    traces.values().removeIf(trace -> trace.size() == 0);
    double offset = clock.toTracker(candidate.startMillis());
    Refusal.require(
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
    Gaze.SittingGaze stored =
        new Gaze.SittingGaze(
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

  private void warnAbout(Gaze.SittingGaze stored, int samples) {
    if (stored.checksFound() == 1) {
      progress.warning(
          "only one nine-point check is in the recording, so the clock's drift is taken as none");
    }
    if (stored.accuracyDegrees() != null && stored.accuracyDegrees() > POOR_ACCURACY_DEGREES) {
      progress.warning(
          "the gaze misses the check's dots by "
              + number(stored.accuracyDegrees(), 1)
              + "°, so the tracker was poorly calibrated, and screening on it may be unfair");
    }
    if (stored.trialsWithGaze() < stored.trials()) {
      progress.warning(
          "the recording covers only "
              + stored.trialsWithGaze()
              + " of the sitting's "
              + stored.trials()
              + " trials");
    }
    if (2 * stored.validSamples() < samples) {
      progress.warning(
          "the tracker had the eyes on fewer than half of the samples during the clips");
    }
  }
}
