package flickerlab.app;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import flickerlab.app.tables.ScoreTables;
import flickerlab.model.batch.BatchSettings;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.ClipScorer;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.MatchedClips;
import flickerlab.model.scoring.Metric;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.clips.MapPictures;
import flickerlab.pipeline.stimuli.RegionFile;
import flickerlab.report.tables.ResultTable;
import flickerlab.video.Track;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Scores a distorted clip against its reference with objective metrics. */
public final class Score extends ScoringStep<Score, Score.Result> {
  /** One frame's score, numbered from 1. */
  public record FrameScore(
      int frame,
      double value,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double spatial,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double temporal) {}

  /**
   * One metric's score for the clip.
   *
   * @param spatial the spatial part of a MOVIE index, as {@code temporal} is its temporal part;
   *     both are null for other metrics
   * @param fast whether it was computed by the fast path, which is an approximation
   */
  public record MetricScore(
      double value,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double spatial,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double temporal,
      boolean higherIsBetter,
      List<FrameScore> perFrame,
      boolean fast) {}

  /**
   * The scores by the metric's name, and the number and size of the frames that were paired.
   *
   * @param planes what was scored: always {@code luma}, so damage to the colours alone does not
   *     count
   */
  public record Result(
      int frames, int width, int height, Map<String, MetricScore> metrics, String planes)
      implements StepResult {
    @Override
    public String asText() {
      return ScoreTables.asText(this);
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(ScoreTables.of(this));
    }
  }

  private final Path reference;
  private final Path distorted;
  private @Nullable Path roiPath;
  private @Nullable String objectId;

  private @Nullable Path maps;

  public Score(Path reference, Path distorted) {
    this.reference = reference;
    this.distorted = distorted;
  }

  /**
   * The object on each frame: a CSV of boxes, an OTB, MOT or CVAT video file, or a folder of PNG
   * masks. Scores are pooled inside it.
   */
  public Score roi(Path path) {
    return with(() -> roiPath = path);
  }

  /** The id of the object to take, where that file holds several. */
  public Score object(String id) {
    return with(() -> objectId = id);
  }

  /**
   * Writes each MOVIE index's error maps and flow, and the saliency maps, into a folder, as PNG
   * pictures.
   */
  public Score maps(Path folder) {
    return with(() -> maps = folder);
  }

  @Override
  Result execute() {
    RegionFile roi = RegionFile.of(roiPath, objectId);
    BatchSettings settings = prepare();
    require(
        maps == null || settings.metrics().stream().anyMatch(Metric::hasMaps),
        "--maps draws the maps of a MOVIE index or an msa metric; add one to --metric");
    try (VideoReader first = VideoReader.open(settings.file(reference, progress::warning));
        VideoReader second = VideoReader.open(settings.file(distorted, progress::warning));
        MatchedClips clips = new MatchedClips(first, List.of(second), settings.matching());
        MapPictures pictures = maps == null ? null : new MapPictures(maps)) {
      require(
          roi == null || clips.keepsReference(),
          "--roi is in the reference's pixels and frames, which these options change; leave one of"
              + " them out");
      Track track = roi == null ? null : roi.read(clips.size());
      ClipScorer scorer =
          settings.scorer(track, pictures == null ? MapSink.NONE : pictures, threads);
      Map<String, ClipScore> scores =
          Meter.reading(first, progress, "Scoring", () -> scorer.score(clips)).get(0);
      clips.warnings(0).forEach(progress::warning);
      int lastFrame = clips.frameNumber(clips.frames());
      if (roi != null
          && track != null
          && roi.fitted(track, lastFrame, progress).regions().size() < lastFrame) {
        progress.warning("frames without a region are pooled over the whole picture");
      }
      Optional.ofNullable(pictures).ifPresent(MapPictures::publish);
      Map<String, MetricScore> results = new LinkedHashMap<>();
      settings
          .metrics()
          .forEach(
              metric ->
                  results.put(
                      metric.name(), describe(metric, requireNonNull(scores.get(metric.name())))));
      return new Result(
          clips.frames(), clips.size().width(), clips.size().height(), results, "luma");
    }
  }

  private static MetricScore describe(Metric metric, ClipScore score) {
    List<FrameScore> frames =
        score.frames().stream()
            .map(
                frame ->
                    new FrameScore(
                        frame.frame(),
                        frame.value(),
                        frame.parts().get("spatial"),
                        frame.parts().get("temporal")))
            .toList();
    return new MetricScore(
        score.value(),
        score.parts().get("spatial"),
        score.parts().get("temporal"),
        metric.higherIsBetter(),
        frames,
        metric.isApproximate());
  }
}
