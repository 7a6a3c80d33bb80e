package flickerlab.model.scoring;

import flickerlab.model.Workers;
import flickerlab.model.motion.MotionSaliency;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams a reference and its distorted clips through some metrics. The reference's own work is
 * done once.
 *
 * @param stride the step between scored frames; empty for each metric's own
 * @param track the region to pool in; null for the whole frame
 */
public record ClipScorer(
    List<Metric> metrics, OptionalInt stride, @Nullable Track track, MapSink maps, int threads) {
  /**
   * Reads the clips to their ends, and returns for each distorted one each metric's score by name.
   */
  public List<Map<String, ClipScore>> score(MatchedClips clips) {
    requireSize(clips);
    try (Workers workers = new Workers(threads)) {
      Scoring scoring =
          new Scoring(
              clips.size(),
              clips.clips(),
              stride,
              Optional.ofNullable(track).flatMap(Track::largest),
              workers,
              numbered(clips));
      List<Metric.Run> runs = metrics.stream().map(metric -> metric.start(scoring)).toList();
      Luma previous = null;
      for (Optional<MatchedClips.Frames> next = clips.next();
          next.isPresent();
          next = clips.next()) {
        int number = clips.frames();
        Luma luma = next.get().reference();
        Region region = track == null ? null : track.at(clips.frameNumber(number)).orElse(null);
        MotionSaliency saliency =
            new MotionSaliency(
                previous, luma, map -> maps.acceptSaliency(clips.frameNumber(number), map));
        List<FramePair> pairs =
            next.get().distorted().stream()
                .map(clip -> new FramePair(number, luma, clip, region, saliency, false))
                .toList();
        runs.forEach(run -> run.accept(pairs));
        previous = luma;
      }
      requireLength(clips);
      List<Map<String, ClipScore>> scores =
          Stream.<Map<String, ClipScore>>generate(LinkedHashMap::new).limit(clips.clips()).toList();
      for (int i = 0; i < runs.size(); i++) {
        Iterator<ClipScore> each = runs.get(i).flush().iterator();
        for (Map<String, ClipScore> clip : scores) {
          clip.put(metrics.get(i).name(), each.next().renumbered(clips::frameNumber));
        }
      }
      return scores;
    }
  }

  private void requireSize(MatchedClips clips) {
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

  private void requireLength(MatchedClips clips) {
    for (Metric metric : metrics) {
      if (clips.frames() < metric.minimumFrames()) {
        throw new VideoException(
            clips.referencePath(),
            metric.name()
                + " needs at least "
                + metric.minimumFrames()
                + " frames, not "
                + clips.frames()
                + "; choose other metrics with --metric");
      }
    }
  }

  /**
   * Files maps under the reference's frame numbers. A metric skips work when it sees that no map is
   * wanted, so {@link MapSink#NONE} is passed on as it is.
   */
  private MapSink numbered(MatchedClips clips) {
    return maps.equals(MapSink.NONE)
        ? maps
        : (metric, pair, found) -> maps.accept(metric, clips.frameNumber(pair), found);
  }
}
