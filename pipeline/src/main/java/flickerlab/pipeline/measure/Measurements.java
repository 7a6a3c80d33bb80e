package flickerlab.pipeline.measure;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.LevelMapping;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.QualityGap;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.motion.FlowSpeeds;
import flickerlab.model.motion.MotionAnalysis;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.report.figures.SourceResults;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is measured from a study's videos. Each result is computed once and cached. */
public final class Measurements {
  private final Study study;
  private final Cache cache;
  private final int threads;
  private final Listener progress;
  private final Map<Source, ObjectMotion> motions = new HashMap<>();
  private final Map<Source, FlowSpeeds> flows = new HashMap<>();
  private final Map<Source, Map<Flicker, Double>> intensities = new HashMap<>();
  private final MetricScores metrics;

  public Measurements(Study study, int threads, Listener progress) {
    this(study, false, threads, progress);
  }

  /** With {@code exact}, no metric takes its fast path. */
  public Measurements(Study study, boolean exact, int threads, Listener progress) {
    this.study = study;
    this.cache = new Cache(study);
    this.threads = threads;
    this.progress = progress;
    metrics = new MetricScores(study, exact, threads, progress);
  }

  public MetricScores metrics() {
    return metrics;
  }

  /**
   * Returns the speed and activation of a source's object. Compression hardly changes the
   * activation, so this serves for all of the source's stimuli.
   */
  public synchronized ObjectMotion motion(Source source) {
    double scale = study.protocol().display().scale();
    return motions.computeIfAbsent(
        source,
        key ->
            cache.get(
                "motion",
                ObjectMotion.class,
                motionInputs(source),
                () -> {
                  progress.working("Measuring the speed and activation of '" + source.name() + "'");
                  try (VideoReader reader = VideoReader.open(Sources.verifiedPath(study, source))) {
                    return Meter.reading(
                        reader,
                        progress,
                        "Measuring",
                        () ->
                            MotionAnalysis.measure(
                                reader,
                                Sources.rate(source),
                                Sources.track(study, source),
                                scale,
                                threads));
                  }
                }));
  }

  /** The same, if it has been measured already. Asking reads no video and writes nothing. */
  public Optional<ObjectMotion> knownMotion(Source source) {
    return cache.find("motion", ObjectMotion.class, motionInputs(source));
  }

  List<?> motionInputs(Source source) {
    return List.of(
        source.file().sha256(), study.clips().regions(source), study.protocol().display().scale());
  }

  public synchronized FlowSpeeds flow(Source source) {
    return flows.computeIfAbsent(
        source,
        key ->
            cache.get(
                "flow",
                FlowSpeeds.class,
                List.of(source.file().sha256()),
                () -> {
                  progress.working("Measuring the flow over all of '" + source.name() + "'");
                  try (VideoReader reader = VideoReader.open(Sources.verifiedPath(study, source))) {
                    return Meter.reading(
                        reader, progress, "Measuring", () -> FlowSpeeds.measure(reader, threads));
                  }
                }));
  }

  public Predictor predictor(Source source, Scaling scaling) {
    return new Predictor(motion(source), study.protocol().analysis().ratedFromSeconds(), scaling);
  }

  /** The paper's flicker intensity fi, for each kind of flicker that was built from the source. */
  public synchronized Map<Flicker, Double> intensities(Source source) {
    return intensities.computeIfAbsent(source, this::measureIntensities);
  }

  private Map<Flicker, Double> measureIntensities(Source source) {
    Map<Integer, ClipScore> byQp = metrics.encodes(qualityMetric(source), flickerStimuli(source));
    Map<Flicker, Double> measured = new TreeMap<>();
    for (Flicker kind : kinds(source)) {
      measured.put(
          kind,
          LevelMapping.intensity(
              requireNonNull(byQp.get(kind.goodQp())).value(),
              requireNonNull(byQp.get(kind.poorQp())).value()));
    }
    return measured;
  }

  /**
   * Returns the gap in quality between a stimulus's good and poor frames, as {@code predict} would
   * measure it.
   */
  public synchronized double gap(Stimulus stimulus) {
    List<ClipScore.OfFrame> frames =
        requireNonNull(
                metrics
                    .of(
                        new MetricScores.Wanted(qualityMetric(stimulus.source()), Pooling.FRAME),
                        List.of(stimulus))
                    .get(stimulus))
            .frames();
    return QualityGap.of(
            frames.stream().mapToDouble(ClipScore.OfFrame::value).toArray(),
            Sources.rate(stimulus.source()).nominal())
        .gap();
  }

  private Metric qualityMetric(Source source) {
    return qualityMetric(Sources.size(source), "'" + source.name() + "'", progress);
  }

  /**
   * Chooses the metric for the initial-visibility mappings: MS-SSIM, or SSIM for a picture that is
   * too small for that.
   */
  public static Metric qualityMetric(Size size, String clip, Listener progress) {
    Metric multiScale = Metrics.named("ms-ssim").orElseThrow();
    if (Math.min(size.width(), size.height()) >= multiScale.minimumSide()) {
      return multiScale;
    }
    progress.warning(
        clip
            + " is too small for MS-SSIM, so SSIM stands in for it in the initial-visibility"
            + " mapping");
    return Metrics.named("ssim").orElseThrow();
  }

  private List<Stimulus> flickerStimuli(Source source) {
    return study.clips().stimuli().values().stream()
        .filter(stimulus -> stimulus.source().equals(source) && !stimulus.isReference())
        .toList();
  }

  private List<Flicker> kinds(Source source) {
    return flickerStimuli(source).stream().map(Sources::flicker).toList();
  }

  /** The pictures and energies of the paper's figure 9. */
  public SourceResults.Masking masking(Source source) {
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
    return Sources.verifiedPath(study, file);
  }

  public Protocol protocol() {
    return study.protocol();
  }
}
