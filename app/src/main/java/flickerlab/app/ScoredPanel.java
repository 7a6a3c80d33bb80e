package flickerlab.app;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Checksum;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.protocols.Protocol;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The subjects of one task who pass screening, and their scores of each stimulus as traces. A
 * single vote is a trace of one sample.
 */
abstract class ScoredPanel {
  private final RatedTrials rated;
  private final boolean screen;
  private final Map<String, Stimulus> stimuli;
  private final Map<String, double[]> meanTraces = new ConcurrentHashMap<>();

  ScoredPanel(RatedTrials rated, boolean screen) {
    this.rated = rated;
    this.screen = screen;
    stimuli = rated.stimuli();
  }

  /** Everyone who rated, rejected or not. */
  abstract List<Analyze.Subject> subjects();

  abstract DifferenceScores scores();

  /** The indices of a source's rated samples. */
  abstract BitSet window(Source source);

  /** The indices of those that a fit uses. */
  abstract BitSet fitWindow(Source source);

  RatedTrials rated() {
    return rated;
  }

  Protocol protocol() {
    return rated.protocol();
  }

  /** Whether those who fail screening are left out. */
  boolean isScreened() {
    return screen;
  }

  /** Those whose scores count. */
  List<String> contributors() {
    Set<String> scored =
        scores().stimuli().stream()
            .flatMap(name -> scores().traces(name).keySet().stream())
            .collect(Collectors.toSet());
    return subjects().stream().map(Analyze.Subject::name).filter(scored::contains).toList();
  }

  /** How the simulated subjects among them were made; null if all are people. */
  @Nullable String simulation() {
    return rated.trials().stream()
        .flatMap(trial -> Stream.ofNullable(trial.session().subject().simulation()))
        .findFirst()
        .orElse(null);
  }

  boolean isSimulated() {
    return subjects().stream().anyMatch(Analyze.Subject::simulated);
  }

  /** The mean score of each sample. The array is shared, and must not be changed. */
  double[] meanTrace(Stimulus stimulus) {
    return meanTraces.computeIfAbsent(stimulus.name(), scores()::meanTrace);
  }

  /** Of every subject's scores, so that a result can be tied to its data. */
  String checksum() {
    StringBuilder digests = new StringBuilder();
    for (Stimulus stimulus : stimuli()) {
      scores()
          .traces(stimulus.name())
          .forEach(
              (subject, trace) ->
                  digests.append(List.of(stimulus.name(), subject, Checksum.of(trace))));
    }
    return Checksum.ofText(digests.toString());
  }

  /** The stimuli that have scores, which the references do not. */
  List<Stimulus> stimuli() {
    return stimuli.values().stream()
        .filter(stimulus -> scores().stimuli().contains(stimulus.name()))
        .toList();
  }

  List<Stimulus> stimuli(Source source) {
    return stimuli().stream().filter(stimulus -> stimulus.source().equals(source)).toList();
  }

  Map<Source, List<Stimulus>> stimuliBySource() {
    return stimuli().stream()
        .collect(Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * Every test clip that somebody rated and that could have scores. Without one source, screening
   * may keep other subjects, and so other clips.
   */
  Map<Source, List<Stimulus>> ratedBySource() {
    return stimuli.values().stream()
        .filter(
            stimulus ->
                !stimulus.isReference()
                    && (protocol().isVoted() || !rated.window(stimulus.source(), 0).isEmpty()))
        .collect(Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()));
  }

  /** The sources that have scores. */
  List<Source> sources() {
    return stimuli().stream().map(Stimulus::source).distinct().toList();
  }

  static Set<String> kept(List<Analyze.Subject> verdicts) {
    return verdicts.stream()
        .filter(subject -> !subject.rejected())
        .map(Analyze.Subject::name)
        .collect(Collectors.toSet());
  }
}
