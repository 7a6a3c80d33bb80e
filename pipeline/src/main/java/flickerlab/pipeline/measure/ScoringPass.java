package flickerlab.pipeline.measure;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Source;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.ClipScorer;
import flickerlab.model.scoring.FrameSource;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.MatchedClips;
import flickerlab.model.scoring.Matching;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * One reading of a source, which scores some of its clips with some metrics under every pooling
 * that is wanted.
 *
 * @param stride the step between scored frames; empty for each metric's own
 */
record ScoringPass(
    Source source,
    List<Metric> metrics,
    List<Pooling> poolings,
    List<ScoredClip> clips,
    OptionalInt stride) {
  /** The reference's own work, such as MOVIE's flow, takes about as long as this many clips. */
  private static final double REFERENCE_CLIPS = 2;

  /** A region is taken to need this share of the work on the whole frame. */
  private static final double REGION_SHARE = 0.3;

  /** Roughly how long the pass takes, in units that serve only to compare passes. */
  double cost() {
    double share =
        metrics.get(0).needsNeighbouringFrames() && !poolings.contains(Pooling.FRAME)
            ? REGION_SHARE
            : 1;
    return share
        * metrics.stream().mapToDouble(Metric::cost).sum()
        * (clips.size() + REFERENCE_CLIPS)
        * source.frames()
        * Sources.size(source).pixels();
  }

  String describe() {
    return "Scoring '"
        + source.name()
        + "' with "
        + metrics.stream().map(Metric::name).collect(Collectors.joining(", "))
        + (poolings.contains(Pooling.FRAME) ? "" : " inside the region");
  }

  /**
   * Returns the scores by pooling, clip and metric's name, and adds the {@link #cost} to the meter
   * as it goes.
   */
  Map<Pooling, List<Map<String, ClipScore>>> run(Study study, int threads, Meter meter) {
    List<StoredFile> inputs =
        clips.stream().flatMap(clip -> clip.inputs().stream()).distinct().toList();
    List<VideoReader> readers = new ArrayList<>();
    try (VideoReader reference = VideoReader.open(Sources.verifiedPath(study, source))) {
      inputs.forEach(file -> readers.add(VideoReader.open(Sources.verifiedPath(study, file))));
      // No work starts until the metric has as many frames as it needs.
      int idle = metrics.get(0).minimumFrames() - 1;
      reference.watch(
          frame -> meter.advance(frame <= idle ? 0 : cost() / (source.frames() - idle)));
      try (MatchedClips files = new MatchedClips(reference, readers, Matching.NONE)) {
        Track track = poolings.contains(Pooling.REGION) ? Sources.track(study, source) : null;
        return new ClipScorer(metrics, stride, track, MapSink.NONE, threads)
            .score(new Chosen(files, inputs, clips), poolings);
      }
    } finally {
      readers.forEach(VideoReader::close);
    }
  }

  /** Gives each clip its frame from among those of the files that are being read. */
  private record Chosen(MatchedClips files, List<StoredFile> inputs, List<ScoredClip> scored)
      implements FrameSource {
    @Override
    public Size size() {
      return files.size();
    }

    @Override
    public int clips() {
      return scored.size();
    }

    @Override
    public Path referencePath() {
      return files.referencePath();
    }

    @Override
    public Optional<Frames> next() {
      return files
          .next()
          .map(
              read ->
                  new Frames(
                      read.reference(),
                      scored.stream()
                          .map(
                              clip ->
                                  read.distorted()
                                      .get(inputs.indexOf(clip.inputOf(files.frames()))))
                          .toList()));
    }
  }
}
