package flickerlab.model.metrics;

import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.ClipScorer;
import flickerlab.model.scoring.FrameSource;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** Clips in memory, which all have the first one's reference and regions. */
public final class HeldClips implements FrameSource {
  private final List<List<FramePair>> clips;
  private int given;

  private HeldClips(List<List<FramePair>> clips) {
    this.clips = clips;
  }

  /** Returns the scores by pooling, clip and metric's name. */
  public static Map<Pooling, List<Map<String, ClipScore>>> score(
      List<Metric> metrics,
      List<List<FramePair>> clips,
      List<Pooling> poolings,
      OptionalInt stride,
      int threads,
      MapSink maps) {
    SortedMap<Integer, Region> regions = new TreeMap<>();
    clips.get(0).stream()
        .filter(pair -> pair.region() != null)
        .forEach(pair -> regions.put(pair.number(), pair.region()));
    return new ClipScorer(metrics, stride, new Track(regions), maps, threads)
        .score(new HeldClips(clips), poolings);
  }

  @Override
  public Size size() {
    return clips.get(0).get(0).reference().size();
  }

  @Override
  public int clips() {
    return clips.size();
  }

  @Override
  public Path referencePath() {
    return Path.of("memory");
  }

  @Override
  public Optional<Frames> next() {
    int index = given++;
    return index >= clips.get(0).size()
        ? Optional.empty()
        : Optional.of(
            new Frames(
                clips.get(0).get(index).reference(),
                clips.stream().map(clip -> clip.get(index).distorted()).toList()));
  }
}
