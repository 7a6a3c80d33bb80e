package flickerlab.model.scoring;

import static java.util.Objects.requireNonNull;

import flickerlab.model.Workers;
import flickerlab.model.motion.MotionSaliency;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams a reference and its distorted clips through some metrics. The reference's own work is
 * done once.
 *
 * @param stride the step between scored frames; empty for each metric's own
 * @param track the object's regions; null if there are none
 */
public record ClipScorer(
    List<Metric> metrics, OptionalInt stride, @Nullable Track track, MapSink maps, int threads) {
  /**
   * Reads the clips to their ends, and returns for each distorted one each metric's score by name.
   */
  public List<Map<String, ClipScore>> score(FrameSource clips) {
    Pooling pooling = track == null ? Pooling.FRAME : Pooling.REGION;
    return requireNonNull(score(clips, List.of(pooling)).get(pooling));
  }

  /** Does the same for several poolings in one pass. */
  public Map<Pooling, List<Map<String, ClipScore>>> score(
      FrameSource clips, List<Pooling> poolings) {
    requireSize(clips);
    try (Workers workers = new Workers(threads)) {
      Scoring scoring =
          new Scoring(
              clips.size(),
              clips.clips(),
              stride,
              poolings,
              Optional.ofNullable(track).flatMap(Track::largest),
              workers,
              numbered(clips));
      List<Metric.Run> runs = metrics.stream().map(metric -> metric.start(scoring)).toList();
      Luma previous = null;
      int count = 0;
      for (Optional<FrameSource.Frames> next = clips.next();
          next.isPresent();
          next = clips.next()) {
        int number = clips.frameNumber(++count);
        Region region = track == null ? null : track.at(number).orElse(null);
        MotionSaliency saliency =
            new MotionSaliency(
                previous, next.get().reference(), map -> maps.acceptSaliency(number, map));
        FrameSet frames = new FrameSet(count, next.get(), region, saliency);
        runs.forEach(run -> run.accept(frames));
        frames.submitJobs(workers);
        previous = frames.reference();
      }
      requireLength(clips, count);
      List<List<Map<Pooling, ClipScore>>> byMetric = runs.stream().map(Metric.Run::flush).toList();
      Map<Pooling, List<Map<String, ClipScore>>> scores = new EnumMap<>(Pooling.class);
      poolings.forEach(
          pooling ->
              scores.put(
                  pooling,
                  IntStream.range(0, clips.clips())
                      .mapToObj(clip -> byName(byMetric, clip, pooling, clips))
                      .toList()));
      return scores;
    }
  }

  private Map<String, ClipScore> byName(
      List<List<Map<Pooling, ClipScore>>> byMetric, int clip, Pooling pooling, FrameSource clips) {
    Map<String, ClipScore> scores = new LinkedHashMap<>();
    for (int i = 0; i < metrics.size(); i++) {
      scores.put(
          metrics.get(i).name(),
          requireNonNull(byMetric.get(i).get(clip).get(pooling)).renumbered(clips::frameNumber));
    }
    return scores;
  }

  private void requireSize(FrameSource clips) {
    Size size = clips.size();
    for (Metric metric : metrics) {
      if (Math.min(size.width(), size.height()) < metric.minimumSide()) {
        throw new VideoException(
            clips.referencePath(),
            metric.name()
                + " needs frames of at least "
                + metric.minimumSide()
                + "x"
                + metric.minimumSide()
                + ", not "
                + size
                + "; choose other metrics with --metric");
      }
    }
  }

  private void requireLength(FrameSource clips, int frames) {
    for (Metric metric : metrics) {
      if (frames < metric.minimumFrames()) {
        throw new VideoException(
            clips.referencePath(),
            metric.name()
                + " needs at least "
                + metric.minimumFrames()
                + " frames, not "
                + frames
                + "; choose other metrics with --metric");
      }
    }
  }

  /**
   * Files maps under the reference's frame numbers. A metric skips work when it sees that no map is
   * wanted, so {@link MapSink#NONE} is passed on as it is.
   */
  private MapSink numbered(FrameSource clips) {
    return maps.equals(MapSink.NONE)
        ? maps
        : (metric, pair, found) -> maps.accept(metric, clips.frameNumber(pair), found);
  }
}
