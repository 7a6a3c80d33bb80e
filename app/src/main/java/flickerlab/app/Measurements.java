package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Source;
import flickerlab.data.StoredFile;
import flickerlab.data.Study;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.LevelMapping;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.metrics.ClipScore;
import flickerlab.model.metrics.ClipScorer;
import flickerlab.model.metrics.MapSink;
import flickerlab.model.metrics.Metric;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.report.SourceResults;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is measured from a study's videos. Each result is computed once and cached. */
final class Measurements {
  private final Study study;
  private final Cache cache;
  private final int threads;
  private final Progress progress;
  private final Map<Source, ObjectMotion> motions = new HashMap<>();
  private final Map<List<Object>, ClipScore> qualities = new HashMap<>();

  Measurements(Study study, int threads, Progress progress) {
    this.study = study;
    this.cache = new Cache(study);
    this.threads = threads;
    this.progress = progress;
  }

  /** Compression hardly changes the activation, so the source's serves all its stimuli. */
  ObjectMotion motion(Source source) {
    double scale = study.protocol().display().scale();
    return motions.computeIfAbsent(
        source,
        key ->
            cache.get(
                "motion",
                ObjectMotion.class,
                List.of(source.file().sha256(), study.clips().regions(source), scale),
                () -> {
                  progress.working("Measuring the speed and activation of '" + source.name() + "'");
                  try (VideoReader reader = VideoReader.open(Sources.verifiedPath(study, source))) {
                    return MotionAnalysis.measure(
                        reader, Sources.rate(source), Sources.track(study, source), scale, threads);
                  }
                }));
  }

  Predictor predictor(Source source, Scaling scaling) {
    return new Predictor(motion(source), study.protocol().analysis().ratedFromSeconds(), scaling);
  }

  /** The paper's flicker intensity fi, for each kind of flicker that was built from the source. */
  Map<Flicker, Double> intensities(Source source) {
    Map<Flicker, Double> intensities = new TreeMap<>();
    kinds(source)
        .forEach(
            kind ->
                intensities.put(
                    kind,
                    LevelMapping.intensity(
                        quality(source, kind.goodQp()).value(),
                        quality(source, kind.poorQp()).value())));
    return intensities;
  }

  private List<Flicker> kinds(Source source) {
    return study.clips().stimuli().values().stream()
        .filter(stimulus -> stimulus.source().equals(source) && !stimulus.isReference())
        .map(Sources::flicker)
        .toList();
  }

  private ClipScore quality(Source source, int qp) {
    Metric multiScale = Metrics.named("ms-ssim").orElseThrow();
    boolean fits = Math.min(source.width(), source.height()) >= multiScale.minimumSide();
    if (!fits) {
      progress.warning(
          "'"
              + source.name()
              + "' is too small for MS-SSIM, so SSIM stands in for it in the initial-visibility"
              + " mapping");
    }
    Metric metric = fits ? multiScale : Metrics.named("ssim").orElseThrow();
    StoredFile encode = encode(source, qp);
    return qualities.computeIfAbsent(
        List.of(source.file().sha256(), encode.sha256(), metric.name()),
        key ->
            cache.get(
                "quality",
                ClipScore.class,
                key,
                () -> {
                  progress.working("Scoring '" + source.name() + "' at QP " + qp);
                  try (VideoReader reference =
                          VideoReader.open(Sources.verifiedPath(study, source));
                      VideoReader distorted = VideoReader.open(verified(encode))) {
                    return requireNonNull(
                        new ClipScorer(
                                List.of(metric), OptionalInt.empty(), null, MapSink.NONE, threads)
                            .score(reference, distorted)
                            .get(metric.name()));
                  }
                }));
  }

  /** The pictures and energies of the paper's figure 9. */
  SourceResults.Masking masking(Source source) {
    List<Flicker> kinds = Flicker.ladder(kinds(source));
    StoredFile good = encode(source, kinds.get(0).goodQp());
    SortedMap<Integer, StoredFile> poor = new TreeMap<>();
    kinds.forEach(kind -> poor.put(kind.poorQp(), encode(source, kind.poorQp())));
    return cache.get(
        "masking",
        SourceResults.Masking.class,
        List.of(source.file(), study.clips().regions(source), good, poor),
        () -> {
          SortedMap<Integer, Path> poorPaths = new TreeMap<>();
          poor.forEach((qp, file) -> poorPaths.put(qp, verified(file)));
          return new MaskingEvidence(
                  Sources.verifiedPath(study, source), Sources.track(study, source), motion(source))
              .against(verified(good), poorPaths, threads);
        });
  }

  private StoredFile encode(Source source, int qp) {
    return requireNonNull(study.clips().encodes(source).get(qp)).file();
  }

  private Path verified(StoredFile file) {
    return study.verified(file, "run 'flickerlab stimuli' to restore it");
  }
}
