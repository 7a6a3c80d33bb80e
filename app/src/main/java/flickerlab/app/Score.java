package flickerlab.app;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import flickerlab.model.metrics.ClipScore;
import flickerlab.model.metrics.ClipScorer;
import flickerlab.model.metrics.MapSink;
import flickerlab.model.metrics.Metric;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.movie.Movie;
import flickerlab.report.ResultTable;
import flickerlab.video.FrameRate;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scores a distorted clip against its reference with objective metrics. */
public final class Score extends Step<Score, Score.Result> {
  /** One frame's score, numbered from 1. */
  public record FrameScore(
      int frame,
      double value,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double spatial,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double temporal) {}

  /**
   * One metric's score for the clip.
   *
   * @param spatial with {@code temporal}, the parts of a MOVIE index; null for other metrics
   * @param better {@code higher} or {@code lower}
   */
  public record MetricScore(
      double value,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double spatial,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double temporal,
      String better,
      List<FrameScore> perFrame) {}

  /** The scores, by the metric's name. */
  public record Result(int frames, Map<String, MetricScore> metrics) implements Tabular {
    @Override
    public String asText() {
      List<List<String>> rows = new ArrayList<>();
      metrics.forEach(
          (name, score) ->
              rows.add(
                  List.of(
                      name,
                      digits(score.value),
                      digits(score.spatial),
                      digits(score.temporal),
                      score.better,
                      Integer.toString(score.perFrame.size()))));
      return new ResultTable(
              "Scores over " + frames + " frames",
              "",
              List.of("metric", "value", "spatial", "temporal", "better", "frames scored"),
              rows)
          .asText();
    }
  }

  private final Path reference;
  private final Path distorted;
  private final RawSettings raw = new RawSettings();
  private List<String> metrics = List.of("psnr", "ssim", "ms-ssim");
  private OptionalInt stride = OptionalInt.empty();
  private @Nullable Path roiPath;
  private @Nullable String objectId;
  private @Nullable RegionFile roi;
  private @Nullable Path maps;
  private @Nullable FrameRate rate;

  public Score(Path reference, Path distorted) {
    this.reference = reference;
    this.distorted = distorted;
  }

  /** The default is {@code psnr}, {@code ssim} and {@code ms-ssim}. */
  public Score metrics(List<String> names) {
    return with(() -> metrics = List.copyOf(names));
  }

  /** Scores every nth frame. */
  public Score stride(int frames) {
    require(frames >= 1, "--stride must be 1 or more");
    return with(() -> stride = OptionalInt.of(frames));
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

  /** Writes each MOVIE index's error maps and flow into a folder, as PNG pictures. */
  public Score maps(Path folder) {
    return with(() -> maps = folder);
  }

  /** The frame size of headerless YUV files. */
  public Score size(String widthByHeight) {
    return with(() -> raw.size(widthByHeight));
  }

  /** The pixel format of headerless YUV files; the default is {@code yuv420p}. */
  public Score pixelFormat(String format) {
    return with(() -> raw.pixelFormat(format));
  }

  /** The frame rate of headerless YUV files. */
  public Score fps(String framesPerSecond) {
    return with(() -> rate = FrameRate.parse(framesPerSecond));
  }

  @Override
  Result execute() {
    roi = RegionFile.of(roiPath, objectId);
    List<Metric> chosen = metrics.stream().map(Score::metric).distinct().toList();
    require(
        maps == null || chosen.stream().anyMatch(Movie.VARIANTS::contains),
        "--maps draws the maps of a MOVIE index; add one to --metric");
    if (threads > 1) {
      // A core is idle while FFmpeg loads and the first frames decode.
      Thread warmUp = new Thread(() -> chosen.forEach(Metric::warmUp));
      warmUp.setDaemon(true);
      warmUp.start();
    }
    try (VideoReader first = VideoReader.open(raw.file(reference, rate, progress));
        VideoReader second = VideoReader.open(raw.file(distorted, rate, progress))) {
      requireSameRate(first, second);
      Track track = roi == null ? null : roi.read(first.format().size());
      Map<String, ClipScore> scores;
      try (MapPictures pictures = maps == null ? null : new MapPictures(maps)) {
        scores =
            new ClipScorer(
                    chosen, stride, track, pictures == null ? MapSink.NONE : pictures, threads)
                .score(first, second);
        warnAbout(first, second, progress);
        warnAbout(track, first.frameNumber());
        Optional.ofNullable(pictures).ifPresent(MapPictures::publish);
      }
      Map<String, MetricScore> results = new LinkedHashMap<>();
      chosen.forEach(
          metric ->
              results.put(
                  metric.name(), describe(metric, requireNonNull(scores.get(metric.name())))));
      return new Result(first.frameNumber(), results);
    }
  }

  private static String digits(@Nullable Double value) {
    return value == null
        ? ResultTable.UNDEFINED
        : new BigDecimal(value).round(new MathContext(6)).toPlainString();
  }

  private static Metric metric(String name) {
    return Metrics.named(name.strip())
        .orElseThrow(
            () ->
                new InputException(
                    "'"
                        + name
                        + "' is not a metric; the metrics are "
                        + Metrics.ALL.stream()
                            .map(Metric::name)
                            .collect(Collectors.joining(", "))));
  }

  /** A raw file has no rate of its own to disagree with. */
  static void requireSameRate(VideoReader reference, VideoReader distorted) {
    FrameRate first = reference.format().rate();
    FrameRate second = distorted.format().rate();
    require(
        VideoFile.isNamedRaw(reference.path())
            || VideoFile.isNamedRaw(distorted.path())
            || Math.abs(first.nominal() / second.nominal() - 1) < 0.002,
        distorted.path()
            + ": plays at "
            + second
            + " fps but the reference at "
            + first
            + "; bring them to one rate first");
  }

  static void warnAbout(VideoReader first, VideoReader second, Progress progress) {
    Stream.of(first, second).forEach(reader -> reader.damage().ifPresent(progress::warning));
    if (first.format().colour().fullRange() != second.format().colour().fullRange()) {
      progress.warning(
          "one clip is full range and the other limited; their luma is compared as stored");
    }
  }

  private void warnAbout(@Nullable Track track, int frames) {
    if (track != null
        && roi != null
        && roi.fitted(track, frames, progress).regions().size() < frames) {
      progress.warning("frames without a region are pooled over the whole picture");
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
        metric.higherIsBetter() ? "higher" : "lower",
        frames);
  }
}
