package flickerlab.model.batch;

import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.ClipScorer;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Matching;
import flickerlab.model.scoring.Metric;
import flickerlab.video.FrameRate;
import flickerlab.video.RawHints;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How every pair of a batch is scored. The options are kept as the command line gave them, so that
 * they can be sent to another computer. An option that was not given is null.
 */
public record BatchSettings(
    List<String> metricNames,
    @Nullable Integer stride,
    @Nullable String match,
    @Nullable String align,
    @Nullable Double viewingDistance,
    @Nullable String field,
    @Nullable String rotation,
    @Nullable String size,
    @Nullable String pixelFormat,
    @Nullable String fps,
    boolean fast)
    implements Serializable {

  public static final List<String> DEFAULT_METRICS = List.of("psnr", "ssim", "ms-ssim");

  /** Returns these settings, or throws a {@link VideoException} if any option is invalid. */
  public BatchSettings checked() {
    if (metrics().isEmpty() || (stride != null && stride < 1)) {
      throw new VideoException("--metric needs a metric, and --stride must be 1 or more");
    }
    matching();
    file(Path.of(""), warning -> {});
    return this;
  }

  public List<Metric> metrics() {
    return metricNames.stream()
        .map(
            name ->
                Metrics.named(name.strip())
                    .orElseThrow(
                        () ->
                            new VideoException(
                                "'"
                                    + name
                                    + "' is not a metric; the metrics are "
                                    + Metrics.ALL.stream()
                                        .map(Metric::name)
                                        .collect(Collectors.joining(", ")))))
        .distinct()
        .map(metric -> fast ? metric.fast() : metric)
        .toList();
  }

  public Matching matching() {
    return Matching.parse(match, align, viewingDistance, field, rotation, fps != null);
  }

  public VideoFile file(Path path, Consumer<String> warnings) {
    RawHints hints = size == null ? RawHints.NONE : RawHints.NONE.withSize(size);
    return (pixelFormat == null ? hints : hints.withPixelFormat(pixelFormat))
        .file(path, fps == null ? null : FrameRate.parse(fps), warnings);
  }

  public ClipScorer scorer(@Nullable Track track, MapSink maps, int threads) {
    return new ClipScorer(
        metrics(),
        stride == null ? OptionalInt.empty() : OptionalInt.of(stride),
        track,
        maps,
        threads);
  }

  /** The names of a pair's values: each metric, and after a MOVIE index its two parts. */
  List<String> columns() {
    return metrics().stream()
        .flatMap(
            metric ->
                Stream.concat(
                    Stream.of(metric.name()),
                    metric.parts().stream().map(part -> metric.name() + "-" + part)))
        .toList();
  }
}
