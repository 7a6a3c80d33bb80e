package flickerlab.pipeline.trials;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.RatingTrace;
import flickerlab.data.Study;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.data.sessions.Attempts;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.gaze.TrialGaze;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an analysis starts from: the attempt that counts at each test trial of one task, and the
 * frames on which each source has its object.
 *
 * @param gaze the gaze of each trial that has any, keyed by the trial's id
 */
public record RatedTrials(
    Protocol protocol,
    Task task,
    List<Trial> trials,
    Map<Source, BitSet> objectFrames,
    Map<Long, TrialGaze> gaze) {
  /**
   * Loads a task's trials. Simulated subjects are left out once a person has rated a clip, unless
   * {@code includeSimulated} is set.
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
              + " task yet; collect some with 'flickerlab run', or rehearse with 'flickerlab"
              + " simulate'");
    }
    return new RatedTrials(
        study.protocol(),
        task,
        trials,
        objectFrames(study, trials.stream().map(trial -> trial.stimulus().source())),
        TrialGaze.load(study, trials));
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
            .of(session -> session.task() == task && session.subject().isSimulated() == simulated),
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
        gaze);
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

  /** Every subject's difference scores, on every frame. */
  public DifferenceScores differences() {
    return DifferenceScores.of(
        trials.stream()
            .map(
                trial ->
                    new RatingTrace(
                        trial.session().subject().name(),
                        trial.stimulus().name(),
                        lagFrames(
                            trial.session().lagMillis().orElseThrow(), trial.stimulus().source()),
                        trial.samples().ratings()))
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

  private static int lagFrames(double millis, Source source) {
    return (int) Math.round(millis / 1000 * source.framesPerSecond());
  }
}
