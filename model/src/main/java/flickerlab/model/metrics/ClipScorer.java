package flickerlab.model.metrics;

import flickerlab.model.Workers;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams a reference and its distorted clips through some metrics.
 *
 * @param stride the step between scored frames; empty for each metric's own
 * @param track the region to pool in; null for the whole frame
 */
public record ClipScorer(
    List<Metric> metrics, OptionalInt stride, @Nullable Track track, MapSink maps, int threads) {
  /** Reads both clips to their ends, and returns each metric's score by name. */
  public Map<String, ClipScore> score(VideoReader reference, VideoReader distorted) {
    return score(reference, List.of(distorted)).get(0);
  }

  /** The same for several clips made from one reference, whose own work is done once. */
  public List<Map<String, ClipScore>> score(VideoReader reference, List<VideoReader> distorted) {
    distorted.forEach(clip -> requireScorable(reference, clip));
    try (Workers workers = new Workers(threads)) {
      Scoring scoring =
          new Scoring(
              reference.format().size(),
              distorted.size(),
              stride,
              Optional.ofNullable(track).flatMap(Track::largest),
              workers,
              maps);
      List<Metric.Run> runs = metrics.stream().map(metric -> metric.start(scoring)).toList();
      while (reference.next() && distorted.stream().allMatch(VideoReader::next)) {
        int number = reference.frameNumber();
        Luma luma = reference.luma();
        Region region = track == null ? null : track.at(number).orElse(null);
        List<FramePair> pairs =
            distorted.stream()
                .map(clip -> new FramePair(number, luma, clip.luma(), region))
                .toList();
        runs.forEach(run -> run.accept(pairs));
      }
      distorted.forEach(clip -> requireLength(reference, clip));
      List<Map<String, ClipScore>> scores =
          Stream.<Map<String, ClipScore>>generate(LinkedHashMap::new)
              .limit(distorted.size())
              .toList();
      for (int i = 0; i < runs.size(); i++) {
        Iterator<ClipScore> each = runs.get(i).flush().iterator();
        for (Map<String, ClipScore> clip : scores) {
          clip.put(metrics.get(i).name(), each.next());
        }
      }
      return scores;
    }
  }

  private void requireScorable(VideoReader reference, VideoReader distorted) {
    Size size = reference.format().size();
    if (!size.equals(distorted.format().size())) {
      throw new VideoException(
          distorted.path(),
          "is "
              + distorted.format().size()
              + " but the reference is "
              + size
              + "; bring them to one size first");
    }
    for (Metric metric : metrics) {
      if (Math.min(size.width(), size.height()) < metric.minimumSide()) {
        throw new VideoException(
            reference.path(),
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

  private void requireLength(VideoReader reference, VideoReader distorted) {
    int frames = reference.countFrames();
    if (distorted.countFrames() != frames) {
      throw new VideoException(
          distorted.path(),
          "has "
              + distorted.frameNumber()
              + " frames but the reference has "
              + frames
              + "; trim them to the same frames first");
    }
    for (Metric metric : metrics) {
      if (frames < metric.minimumFrames()) {
        throw new VideoException(
            reference.path(),
            metric.name()
                + " needs at least "
                + metric.minimumFrames()
                + " frames, not "
                + frames
                + "; choose other metrics with --metric");
      }
    }
  }
}
