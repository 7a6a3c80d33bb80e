package flickerlab.pipeline.measure;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Condition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores a source's encodes and stimuli with objective metrics. Each result is computed once and
 * cached.
 */
public final class MetricScores {
  /**
   * A pass scores at most this many pixels of distorted clips for each frame, since each clip keeps
   * 33 frames and its maps in memory. That is ten clips of 720p, but a pass always takes five if
   * there are so many.
   */
  private static final int PIXELS_PER_PASS = 10 * 1280 * 720;

  private static final int LEAST_CLIPS_PER_PASS = 5;

  /** A metric, and where it is pooled. */
  public record Wanted(Metric metric, Pooling pooling) {}

  /**
   * Everything that a score depends on.
   *
   * @param metric its name, and whether it is approximated
   * @param pooling "frame", or the checksum of the regions that it is pooled in
   * @param stride the step between scored frames, or 0 for the metric's default
   */
  record Key(String sourceSha256, String clipSha256, String metric, String pooling, int stride) {
    List<?> inputs() {
      return List.of(sourceSha256, clipSha256, metric, pooling, stride);
    }
  }

  private final Study study;
  private final Cache cache;
  private final boolean exact;
  private final int threads;
  private final Listener progress;
  private final Map<Key, ClipScore> known = new HashMap<>();
  private final Map<Source, Boolean> generated = new HashMap<>();
  private final Map<Source, String> regionChecksums = new HashMap<>();

  /**
   * Unless {@code exact} is set, a metric that has a {@linkplain Metric#fast fast path} takes it.
   */
  MetricScores(Study study, boolean exact, int threads, Listener progress) {
    this.study = study;
    this.cache = new Cache(study);
    this.exact = exact;
    this.threads = threads;
    this.progress = progress;
  }

  /** Why a metric cannot score a source, if it cannot. */
  public static Optional<String> obstacle(Metric metric, Source source) {
    return Math.min(source.width(), source.height()) < metric.minimumSide()
            || source.frames() < metric.minimumFrames()
        ? Optional.of("'" + source.name() + "' is too small or too short for " + metric.name())
        : Optional.empty();
  }

  public boolean isExact() {
    return exact;
  }

  /** The metric in the form that is computed here. */
  public Metric asComputed(Metric metric) {
    return exact ? metric : metric.fast();
  }

  /**
   * The same study's scores by the other path: exact if these are fast, and fast if they are exact.
   */
  public MetricScores byOtherPath() {
    return new MetricScores(study, !exact, threads, progress);
  }

  /** Whether all these stimuli of one source have been scored, so that asking costs nothing. */
  public synchronized boolean isScored(Wanted wanted, List<Stimulus> stimuli) {
    return clips(wanted.metric, stimuli).stream()
        .allMatch(clip -> find(wanted, stimuli.get(0).source(), clip.file()).isPresent());
  }

  /**
   * Computes what is not yet cached, for stimuli that are grouped by source. Each pass is cached as
   * it ends, so work that is stopped loses only the pass that it was in.
   */
  public synchronized void prepare(List<Wanted> wanted, Collection<List<Stimulus>> bySource) {
    // The metrics that see one frame at a time share a pass. A slow one shares nothing but its
    // poolings.
    Collection<List<Wanted>> groups =
        wanted.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.metric.needsNeighbouringFrames() ? each.metric.name() : "",
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    List<ScoringPass> passes =
        bySource.stream()
            .flatMap(stimuli -> groups.stream().flatMap(group -> passes(group, stimuli).stream()))
            .toList();
    if (passes.isEmpty()) {
      return;
    }
    Meter meter =
        new Meter(progress, "Scoring", passes.stream().mapToDouble(ScoringPass::cost).sum());
    for (ScoringPass pass : passes) {
      progress.working(pass.describe());
      pass.run(study, threads, meter).forEach((pooling, scores) -> store(pass, pooling, scores));
    }
    meter.finish();
  }

  private List<ScoringPass> passes(List<Wanted> group, List<Stimulus> stimuli) {
    Source source = stimuli.get(0).source();
    List<Wanted> missing = group.stream().filter(wanted -> !isScored(wanted, stimuli)).toList();
    List<ScoredClip> clips =
        clips(group.get(0).metric, stimuli).stream()
            .filter(
                clip ->
                    missing.stream()
                        .anyMatch(wanted -> find(wanted, source, clip.file()).isEmpty()))
            .toList();
    int most = Math.max(LEAST_CLIPS_PER_PASS, PIXELS_PER_PASS / Sources.size(source).pixels());
    List<ScoringPass> passes = new ArrayList<>();
    for (int first = 0; first < clips.size(); first += most) {
      passes.add(
          new ScoringPass(
              source,
              missing.stream().map(Wanted::metric).distinct().map(this::asComputed).toList(),
              missing.stream().map(Wanted::pooling).distinct().toList(),
              clips.subList(first, Math.min(clips.size(), first + most)),
              stride(group.get(0).metric, source)));
    }
    return passes;
  }

  private void store(ScoringPass pass, Pooling pooling, List<Map<String, ClipScore>> scores) {
    for (int clip = 0; clip < scores.size(); clip++) {
      for (Metric metric : pass.metrics()) {
        Key key = key(new Wanted(metric, pooling), pass.source(), pass.clips().get(clip).file());
        cache.put("quality", key.inputs(), requireNonNull(scores.get(clip).get(metric.name())));
      }
    }
  }

  /** Each stimulus's score, for stimuli of one source. */
  public synchronized Map<Stimulus, ClipScore> of(Wanted wanted, List<Stimulus> stimuli) {
    prepare(List.of(wanted), List.of(stimuli));
    Map<Stimulus, ClipScore> scores = new LinkedHashMap<>();
    stimuli.forEach(stimulus -> scores.put(stimulus, cached(wanted, stimulus)));
    return scores;
  }

  private ClipScore cached(Wanted wanted, Stimulus stimulus) {
    Source source = stimulus.source();
    ScoredClip clip = clip(stimulus);
    if (wanted.metric.needsNeighbouringFrames() || clip instanceof ScoredClip.Whole) {
      return find(wanted, source, clip.file()).orElseThrow();
    }
    Map<StoredFile, ClipScore> byEncode = new HashMap<>();
    clip.inputs().forEach(file -> byEncode.put(file, find(wanted, source, file).orElseThrow()));
    return ClipScore.meanOf(
        IntStream.range(0, source.frames())
            .mapToObj(i -> requireNonNull(byEncode.get(clip.inputOf(i + 1))).frames().get(i))
            .toList());
  }

  /** The scores, by QP, of the encodes that one source's stimuli were spliced from. */
  synchronized Map<Integer, ClipScore> encodes(Metric metric, List<Stimulus> stimuli) {
    Wanted wanted = new Wanted(metric, Pooling.FRAME);
    prepare(List.of(wanted), List.of(stimuli));
    Source source = stimuli.get(0).source();
    Map<Integer, ClipScore> scores = new TreeMap<>();
    study
        .clips()
        .encodes(source)
        .forEach(
            (qp, encode) ->
                find(wanted, source, encode.file()).ifPresent(score -> scores.put(qp, score)));
    return scores;
  }

  /**
   * Returns the clips that must be scored for some stimuli. A metric that sees one frame at a time
   * needs only the encodes, which several stimuli share. Any other needs each stimulus itself.
   */
  private List<ScoredClip> clips(Metric metric, List<Stimulus> stimuli) {
    return stimuli.stream()
        .map(this::clip)
        .flatMap(
            clip ->
                metric.needsNeighbouringFrames()
                    ? Stream.of(clip)
                    : clip.inputs().stream().<ScoredClip>map(ScoredClip.Whole::new))
        .distinct()
        .toList();
  }

  private ScoredClip clip(Stimulus stimulus) {
    Condition condition = stimulus.condition();
    if (condition == null) {
      return new ScoredClip.Whole(stimulus.file());
    }
    Map<Integer, Encode> encodes = study.clips().encodes(stimulus.source());
    return new ScoredClip.Spliced(
        stimulus.file(),
        requireNonNull(encodes.get(condition.poorQp())).file(),
        requireNonNull(encodes.get(condition.goodQp())).file(),
        stimulus.runFrames());
  }

  Key key(Wanted wanted, Source source, StoredFile file) {
    String pooling =
        wanted.pooling == Pooling.FRAME
            ? "frame"
            : regionChecksums.computeIfAbsent(
                source, key -> Checksum.ofText(Json.write(study.clips().regions(source))));
    return new Key(
        source.file().sha256(),
        file.sha256(),
        wanted.metric.name() + (asComputed(wanted.metric).isApproximate() ? " fast" : ""),
        pooling,
        stride(wanted.metric, source).orElse(0));
  }

  /**
   * Returns the stride for flicker clips, or empty for the metric's usual one. The lab's own clips
   * get the usual one, so that their scores can be compared with published ones.
   */
  private OptionalInt stride(Metric metric, Source source) {
    boolean flickers =
        generated.computeIfAbsent(source, key -> Design.ownClips(study, source).isEmpty());
    return flickers ? metric.strideOnFlicker() : OptionalInt.empty();
  }

  private Optional<ClipScore> find(Wanted wanted, Source source, StoredFile file) {
    return Optional.ofNullable(
        known.computeIfAbsent(
            key(wanted, source, file),
            key -> cache.find("quality", ClipScore.class, key.inputs()).orElse(null)));
  }
}
