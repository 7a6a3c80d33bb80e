package flickerlab.pipeline.scores;

import flickerlab.analysis.PanelScores;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.trials.RatedTrials;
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
 * The subjects of one task who pass screening, and their scores. Each rating method has its own
 * kind of panel, and says at which samples of a clip it has scores.
 */
public abstract class ScoredPanel {
  private final RatedTrials rated;
  private final boolean screen;
  private final Map<String, Stimulus> stimuli;
  private final Map<String, double[]> meanTraces = new ConcurrentHashMap<>();

  ScoredPanel(RatedTrials rated, boolean screen) {
    this.rated = rated;
    this.screen = screen;
    stimuli = rated.stimuli();
  }

  /** Returns the verdict on every subject who rated, whether rejected or not. */
  public abstract List<Verdict> verdicts();

  public abstract PanelScores scores();

  /** What the user should know of this kind of panel's scores, as sentences for warnings. */
  abstract List<String> cautions();

  /** The indices of a source's rated samples. */
  public abstract BitSet window(Source source);

  /** Returns the indices of the rated samples that a fit uses. */
  public abstract BitSet fitWindow(Source source);

  /** Each scored stimulus's {@link #fitWindow}, by its name. */
  public Map<String, BitSet> fitWindows() {
    Map<String, BitSet> windows = new LinkedHashMap<>();
    stimuli().forEach(stimulus -> windows.put(stimulus.name(), fitWindow(stimulus.source())));
    return windows;
  }

  /** The number of the frame that a sample of a source's scores belongs to. */
  public abstract int frameOf(Source source, int sample);

  /** Whether a source has any sample that could be scored, whichever subjects screening keeps. */
  abstract boolean canHaveScores(Source source);

  public RatedTrials rated() {
    return rated;
  }

  public Protocol protocol() {
    return rated.protocol();
  }

  /** Whether those who fail screening are left out. */
  public boolean isScreened() {
    return screen;
  }

  /** Returns the names of the subjects who add to at least one score. */
  public List<String> contributors() {
    Set<String> scored = scores().subjects();
    return verdicts().stream().map(Verdict::name).filter(scored::contains).toList();
  }

  /**
   * Says how the panel's simulated subjects were made, or returns null if all its subjects are
   * people.
   */
  public @Nullable String simulation() {
    return rated.trials().stream()
        .flatMap(trial -> Stream.ofNullable(trial.session().subject().simulation()))
        .findFirst()
        .orElse(null);
  }

  public boolean isSimulated() {
    return verdicts().stream().anyMatch(verdict -> verdict.subject().isSimulated());
  }

  /** The mean score of each sample. The array is shared, and must not be changed. */
  public double[] meanTrace(Stimulus stimulus) {
    return meanTraces.computeIfAbsent(stimulus.name(), scores()::meanTrace);
  }

  /** Returns the stimuli that have scores. The references are not among them. */
  public List<Stimulus> stimuli() {
    return stimuli.values().stream()
        .filter(stimulus -> scores().stimuli().contains(stimulus.name()))
        .toList();
  }

  public List<Stimulus> stimuli(Source source) {
    return stimuli().stream().filter(stimulus -> stimulus.source().equals(source)).toList();
  }

  public Map<Source, List<Stimulus>> stimuliBySource() {
    return stimuli().stream()
        .collect(Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * Returns every test clip that somebody rated and that could have scores, by source. This can be
   * more than {@link #stimuliBySource}, because screening with one source held out may keep other
   * subjects, and with them other clips.
   */
  public Map<Source, List<Stimulus>> ratedBySource() {
    return stimuli.values().stream()
        .filter(stimulus -> !stimulus.isReference() && canHaveScores(stimulus.source()))
        .collect(Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()));
  }

  /** The sources that have scores. */
  public List<Source> sources() {
    return stimuli().stream().map(Stimulus::source).distinct().toList();
  }
}
