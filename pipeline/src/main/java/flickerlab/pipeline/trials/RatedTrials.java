package flickerlab.pipeline.trials;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.RatingTrace;
import flickerlab.analysis.response.Approach;
import flickerlab.analysis.response.SliderTrace;
import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Attempts;
import flickerlab.messages.Action;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.gaze.TrialGaze;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What an analysis starts from: the attempt that counts at each test trial of one task, and the
 * frames on which each source has its object.
 *
 * @param gaze the gaze of each trial that has any, keyed by the trial's id
 * @param startsAreRandom whether sliders were started at random, in some trials at least
 */
public record RatedTrials(
    Protocol protocol,
    Task task,
    List<Trial> trials,
    Map<Source, BitSet> objectFrames,
    Map<Long, TrialGaze> gaze,
    boolean startsAreRandom) {
  /** Trials that were all run under one protocol. */
  public RatedTrials(
      Protocol protocol,
      Task task,
      List<Trial> trials,
      Map<Source, BitSet> objectFrames,
      Map<Long, TrialGaze> gaze) {
    this(protocol, task, trials, objectFrames, gaze, protocol.session().startRating().isEmpty());
  }

  /**
   * Loads a task's trials, without those of excluded subjects and sources. Simulated subjects are
   * left out once a person has rated a clip, unless {@code includeSimulated} is set.
   */
  public static RatedTrials load(
      Study study, Task task, boolean includeSimulated, Listener progress) {
    List<Trial> trials = new ArrayList<>(testTrials(study, task, false));
    if (trials.isEmpty() || includeSimulated) {
      trials.addAll(testTrials(study, task, true));
    } else if (study.ratings().subjects().stream().anyMatch(Subject::isSimulated)) {
      progress.working(
          "Leaving out the simulated subjects, since people have rated; --include-simulated keeps"
              + " them");
    }
    if (trials.isEmpty()) {
      Design.stimuli(study);
      throw new Refusal(
          study.folder(),
          "has no ratings of the "
              + task.key()
              + " task"
              + (study.corrections().exclusions().stream().anyMatch(Exclusion::holds)
                  ? " but those that are excluded"
                  : " yet")
              + "; collect some with ",
          Action.RUN_SESSION,
          ", or rehearse with ",
          Action.SIMULATE);
    }
    return new RatedTrials(
        study.protocol(),
        task,
        trials,
        objectFrames(study, trials.stream().map(trial -> trial.stimulus().source())),
        TrialGaze.load(study, trials),
        Stream.concat(Stream.of(study.protocol()), protocolsAsRun(study, trials.stream()))
                .anyMatch(protocol -> protocol.session().startRating().isEmpty())
            && startsDiffer(trials));
  }

  /** A protocol can ask for random starts before anybody has rated with them. */
  private static boolean startsDiffer(List<Trial> trials) {
    return StatUtils.variance(
            trials.stream().mapToDouble(trial -> trial.samples().ratings()[0]).toArray())
        > 1;
  }

  /**
   * Each sitting keeps the protocol that it ran with, which the study's own may since have left.
   */
  public static Stream<Protocol> protocolsAsRun(Study study, Stream<Trial> trials) {
    return trials
        .map(trial -> trial.session().id())
        .distinct()
        .flatMap(session -> study.ratings().sittings(session).stream())
        .map(Sitting::protocol)
        .distinct()
        .map(text -> ProtocolFile.parse("a stored protocol", text));
  }

  /** The indices of the frames on which each source has its object. */
  public static Map<Source, BitSet> objectFrames(Study study, Stream<Source> sources) {
    Map<Source, BitSet> frames = new TreeMap<>(Comparator.comparingInt(Source::id));
    sources
        .distinct()
        .forEach(
            source -> {
              BitSet present = new BitSet();
              study.clips().regions(source).forEach(region -> present.set(region.frame() - 1));
              frames.put(source, present);
            });
    return frames;
  }

  private static List<Trial> testTrials(Study study, Task task, boolean simulated) {
    return Attempts.counted(
        study
            .trials()
            .of(session -> session.task() == task && session.subject().isSimulated() == simulated)
            .stream()
            .filter(study.corrections().included())
            .toList(),
        study.protocol());
  }

  /** Returns the gaze of the given trials, skipping those that have none. */
  public List<TrialGaze> gazeOf(List<Trial> some) {
    return some.stream().flatMap(trial -> Stream.ofNullable(gaze.get(trial.id()))).toList();
  }

  public RatedTrials without(Source source) {
    return new RatedTrials(
        protocol,
        task,
        trials.stream().filter(trial -> !trial.stimulus().source().equals(source)).toList(),
        objectFrames,
        gaze,
        startsAreRandom);
  }

  public Map<Session, List<Trial>> bySession() {
    return trials.stream()
        .collect(Collectors.groupingBy(Trial::session, LinkedHashMap::new, Collectors.toList()));
  }

  /** The rated stimuli by name, in the order of their sources, QPs and frequencies. */
  public Map<String, Stimulus> stimuli() {
    Comparator<Stimulus> order =
        Comparator.<Stimulus>comparingInt(stimulus -> stimulus.source().id())
            .thenComparing(
                stimulus ->
                    stimulus.condition() == null ? new Flicker(0, 0, 0) : Sources.flicker(stimulus))
            .thenComparing(stimulus -> stimulus.name());
    Map<String, Stimulus> stimuli = new LinkedHashMap<>();
    trials.stream()
        .flatMap(trial -> trial.planned().clips().stream())
        .distinct()
        .sorted(order)
        .forEach(stimulus -> stimuli.put(stimulus.name(), stimulus));
    return stimuli;
  }

  /** The trials' single votes. */
  public List<Dmos.Vote> votes() {
    return trials.stream()
        .map(
            trial ->
                new Dmos.Vote(
                    trial.session().subject().name(),
                    trial.stimulus().name(),
                    trial.samples().vote().orElseThrow()))
        .toList();
  }

  /** The name of each stimulus's hidden reference. */
  public Map<String, String> references() {
    return stimuli().values().stream()
        .collect(
            Collectors.toMap(
                Stimulus::name, stimulus -> Stimulus.name(stimulus.source().stem(), null)));
  }

  /** The sliders of some subjects, up to the longest lag before each clip's end. */
  public List<SliderTrace> sliders(Set<String> subjects, double longestLagMillis) {
    List<SliderTrace> traces = new ArrayList<>();
    for (Trial trial : trials) {
      Source source = trial.stimulus().source();
      int ratedFrames = source.frames() - lagFrames(longestLagMillis, source);
      if (ratedFrames > 0 && subjects.contains(trial.session().subject().name())) {
        traces.add(
            SliderTrace.of(
                trial.session().subject().name(),
                trial.stimulus().name(),
                trial.stimulus().isReference(),
                trial.samples().ratings(),
                lagFrames(trial),
                ratedFrames,
                source.framesPerSecond()));
      }
    }
    return traces;
  }

  /** Every subject's difference scores, on every frame. */
  public DifferenceScores differences() {
    return differences(trial -> trial.samples().ratings());
  }

  /**
   * The same, as if every slider had started at one level: each lag-shifted rating loses {@code
   * β(t) (start − level)}. With the references' own level, the scores are those that a fixed start
   * gives when clips and references are approached alike.
   */
  public DifferenceScores differencesStartedAt(double level, Approach approach) {
    return differences(
        trial -> {
          Source source = trial.stimulus().source();
          double[] share =
              approach.startShare(
                  trial.stimulus().isReference(), source.frames(), source.framesPerSecond());
          double[] ratings = trial.samples().ratings().clone();
          double distance = ratings[0] - level;
          int lag = lagFrames(trial);
          for (int i = lag; i < ratings.length; i++) {
            ratings[i] -= share[i - lag] * distance;
          }
          return ratings;
        });
  }

  private DifferenceScores differences(Function<Trial, double[]> ratingsOf) {
    return DifferenceScores.of(
        trials.stream()
            .map(
                trial ->
                    new RatingTrace(
                        trial.session().subject().name(),
                        trial.stimulus().name(),
                        lagFrames(trial),
                        ratingsOf.apply(trial)))
            .toList(),
        references());
  }

  /**
   * The indices of a source's rated frames: those with the object, from the start of rating to the
   * longest lag before the end.
   */
  public BitSet window(Source source, double longestLagMillis) {
    BitSet window = (BitSet) requireNonNull(objectFrames.get(source)).clone();
    window.clear(0, Sources.frameIndex(protocol.analysis().ratedFromSeconds(), source));
    window.clear(
        Math.max(0, source.frames() - lagFrames(longestLagMillis, source)), source.frames());
    return window;
  }

  private static int lagFrames(Trial trial) {
    return lagFrames(trial.session().lagMillis().orElseThrow(), trial.stimulus().source());
  }

  private static int lagFrames(double millis, Source source) {
    return (int) Math.round(millis / 1000 * source.framesPerSecond());
  }
}
