package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Checksum;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The subjects who pass screening, and their difference scores over the rated frames. */
final class Panel {
  private final RatedTrials rated;
  private final boolean screen;
  private final Map<String, Stimulus> stimuli;
  private final List<Analyze.Subject> subjects;
  private final DifferenceScores scores;
  private final double longestLagMillis;
  private final Map<String, double[]> meanTraces = new ConcurrentHashMap<>();

  Panel(RatedTrials rated, boolean screen, Progress progress) {
    this.rated = rated;
    this.screen = screen;
    stimuli = rated.stimuli();
    DifferenceScores all = rated.differences();
    List<Analyze.Subject> alone = new ArrayList<>();
    rated
        .bySession()
        .forEach(
            (session, trials) ->
                alone.add(Screening.alone(session, trials, rated.protocol(), screen)));
    subjects =
        Screening.together(alone, keptScores(all, alone), rated.protocol(), screen, progress);
    scores = keptScores(all, subjects);
    longestLagMillis = longestLagMillis(subjects);
  }

  private DifferenceScores keptScores(DifferenceScores all, List<Analyze.Subject> verdicts) {
    Set<String> kept =
        verdicts.stream()
            .filter(subject -> !subject.rejected())
            .map(Analyze.Subject::name)
            .collect(Collectors.toSet());
    double lag = longestLagMillis(verdicts);
    Function<String, BitSet> windowOf =
        name -> rated.window(requireNonNull(stimuli.get(name)).source(), lag);
    return all.ofSubjects(kept::contains)
        .ofStimuli(name -> !windowOf.apply(name).isEmpty())
        .within(windowOf);
  }

  private static double longestLagMillis(List<Analyze.Subject> verdicts) {
    return verdicts.stream()
        .filter(subject -> !subject.rejected())
        .mapToDouble(Analyze.Subject::lagMillis)
        .max()
        .orElse(0);
  }

  /** The panel as it would be had the source never been rated; screening is done again too. */
  Panel without(Source source) {
    return new Panel(rated.without(source), screen, Progress.SILENT);
  }

  RatedTrials rated() {
    return rated;
  }

  Protocol protocol() {
    return rated.protocol();
  }

  /** Everyone who rated, rejected or not. */
  List<Analyze.Subject> subjects() {
    return subjects;
  }

  /** Those whose scores count. */
  List<String> contributors() {
    Set<String> scored =
        scores.stimuli().stream()
            .flatMap(name -> scores.traces(name).keySet().stream())
            .collect(Collectors.toSet());
    return subjects.stream().map(Analyze.Subject::name).filter(scored::contains).toList();
  }

  /** How the simulated subjects among them were made; null if all are people. */
  @Nullable String simulation() {
    return rated.trials().stream()
        .flatMap(trial -> Stream.ofNullable(trial.session().subject().simulation()))
        .findFirst()
        .orElse(null);
  }

  boolean isSimulated() {
    return subjects.stream().anyMatch(Analyze.Subject::simulated);
  }

  DifferenceScores scores() {
    return scores;
  }

  /** The mean score of each frame. The array is shared, and must not be changed. */
  double[] meanTrace(Stimulus stimulus) {
    return meanTraces.computeIfAbsent(stimulus.name(), scores::meanTrace);
  }

  /** Of every subject's scores, so that a result can be tied to its data. */
  String checksum() {
    StringBuilder digests = new StringBuilder();
    for (Stimulus stimulus : stimuli()) {
      scores
          .traces(stimulus.name())
          .forEach(
              (subject, trace) ->
                  digests.append(List.of(stimulus.name(), subject, Checksum.of(trace))));
    }
    return Checksum.ofText(digests.toString());
  }

  /** Whether those who fail screening are left out. */
  boolean isScreened() {
    return screen;
  }

  Map<Source, List<Stimulus>> stimuliBySource() {
    return stimuli().stream()
        .collect(Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()));
  }

  /** The flicker stimuli that have scores. */
  List<Stimulus> stimuli() {
    return stimuli.values().stream()
        .filter(stimulus -> scores.stimuli().contains(stimulus.name()))
        .toList();
  }

  List<Stimulus> stimuli(Source source) {
    return stimuli().stream().filter(stimulus -> stimulus.source().equals(source)).toList();
  }

  /** The sources that have scores. */
  List<Source> sources() {
    return stimuli().stream().map(Stimulus::source).distinct().toList();
  }

  /** The indices of a source's rated frames. */
  BitSet window(Source source) {
    return rated.window(source, longestLagMillis);
  }

  /** The indices of the frames that a fit uses. */
  BitSet fitWindow(Source source) {
    BitSet frames = window(source);
    frames.clear(0, RatedTrials.frameIndex(protocol().analysis().fitFromSeconds(), source));
    return frames;
  }
}
