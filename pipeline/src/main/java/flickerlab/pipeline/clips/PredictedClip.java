package flickerlab.pipeline.clips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.model.flicker.QualityGap;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.ClipScorer;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.MatchedClips;
import flickerlab.model.scoring.Matching;
import flickerlab.model.scoring.Metric;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Footage;
import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.video.Box;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a lone clip what a prediction needs.
 *
 * @param rate the frame rate to play the clip at, or null to keep its own
 */
public record PredictedClip(
    RawHints raw, @Nullable FrameRate rate, int threads, Listener progress) {
  /** Plays a reference that has no rate of its own at its encode's, unless a rate was given. */
  public PredictedClip timedBy(Path original, Path encoded) {
    try (VideoReader first = VideoReader.open(file(original));
        VideoReader second = VideoReader.open(file(encoded))) {
      return rate == null && !first.statesRate() && second.statesRate()
          ? new PredictedClip(raw, second.format().rate(), threads, progress)
          : this;
    }
  }

  /** Measures the gap in quality between the good and the poor frames of an encode. */
  public QualityGap gap(Path original, Path encoded, boolean byContent) {
    try (VideoReader first = VideoReader.open(file(original));
        VideoReader second = VideoReader.open(file(encoded));
        MatchedClips clips =
            new MatchedClips(
                first, List.of(second), Matching.withoutOptions(byContent, rate != null))) {
      Metric metric = Measurements.qualityMetric(clips.size(), encoded.toString(), progress);
      ClipScorer scorer =
          new ClipScorer(List.of(metric), OptionalInt.empty(), null, MapSink.NONE, threads);
      ClipScore score =
          requireNonNull(
              Meter.reading(first, progress, "Scoring", () -> scorer.score(clips))
                  .get(0)
                  .get(metric.name()));
      clips.warnings(0).forEach(progress::warning);
      return QualityGap.of(
          score.frames().stream().mapToDouble(ClipScore.OfFrame::value).toArray(),
          requireNonNullElse(rate, first.format().rate()).nominal());
    } catch (VideoException e) {
      // Some remedies are options that only the score command has, so they are replaced.
      throw new Refusal(
          String.valueOf(e.getMessage())
              .replaceFirst(
                  "give --align (shortest|time or --match reference)", "give --align content")
              .replaceFirst("give --match .*", "the reference needs the same size"));
    }
  }

  /**
   * Measures the motion of the object in the region file or, without one, of the object that is
   * tracked from {@code box}.
   */
  public ObjectMotion motion(
      Path clip, @Nullable RegionFile roi, @Nullable Box box, double displayScale) {
    VideoFile file = file(clip);
    try (VideoReader reader = VideoReader.open(file)) {
      if (rate == null) {
        reader.requireStatedRate().ifPresent(progress::warning);
      }
      FrameRate played = requireNonNullElse(rate, reader.format().rate());
      MotionAnalysis.requireFastEnough(clip, played);
      Track track =
          roi == null ? track(file, requireNonNull(box)) : roi.read(reader.format().size());
      ObjectMotion motion =
          Meter.reading(
              reader,
              progress,
              "Measuring",
              () -> MotionAnalysis.measure(reader, played, track, displayScale, threads));
      if (rate == null) {
        reader.requireSteadyRate(1).ifPresent(progress::warning);
      }
      reader.damage().ifPresent(progress::warning);
      if (roi != null) {
        roi.fitted(track, motion.frames(), progress);
      }
      return motion;
    }
  }

  private Track track(VideoFile file, Box box) {
    return Footage.track(file, box, 1, progress).track();
  }

  private VideoFile file(Path clip) {
    return raw.file(clip, rate, progress::warning);
  }
}
