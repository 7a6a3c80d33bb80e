package flickerlab.pipeline.scores;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.files.Checksum;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.screening.Screening;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A panel that rated continuously: its difference scores over the rated frames. */
public final class ContinuousPanel extends ScoredPanel {
  private final List<Verdict> verdicts;
  private final DifferenceScores scores;
  private final double longestLagMillis;

  public ContinuousPanel(RatedTrials rated, boolean screen, Listener progress) {
    super(rated, screen);
    DifferenceScores all = rated.differences();
    Screening screening = new Screening(rated, screen);
    List<Verdict> alone = screening.eachAlone();
    verdicts = screening.byCorrelation(alone, keptScores(rated, all, alone), progress);
    scores = keptScores(rated, all, verdicts);
    longestLagMillis = longestLagMillis(verdicts);
  }

  private static DifferenceScores keptScores(
      RatedTrials rated, DifferenceScores all, List<Verdict> verdicts) {
    double lag = longestLagMillis(verdicts);
    Map<String, Stimulus> stimuli = rated.stimuli();
    Function<String, BitSet> windowOf =
        name -> rated.window(requireNonNull(stimuli.get(name)).source(), lag);
    return all.ofSubjects(Verdict.kept(verdicts)::contains)
        .ofStimuli(name -> !windowOf.apply(name).isEmpty())
        .within(windowOf);
  }

  private static double longestLagMillis(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(subject -> !subject.rejected())
        .mapToDouble(subject -> subject.conduct().lagMillis().orElseThrow())
        .max()
        .orElse(0);
  }

  /** The panel as it would be had the source never been rated; screening is done again too. */
  public ContinuousPanel without(Source source) {
    return new ContinuousPanel(rated().without(source), isScreened(), Listener.SILENT);
  }

  @Override
  public List<Verdict> verdicts() {
    return verdicts;
  }

  @Override
  public DifferenceScores scores() {
    return scores;
  }

  @Override
  public BitSet window(Source source) {
    return rated().window(source, longestLagMillis);
  }

  @Override
  public BitSet fitWindow(Source source) {
    BitSet frames = window(source);
    frames.clear(0, Sources.frameIndex(protocol().analysis().fitFromSeconds(), source));
    return frames;
  }

  @Override
  public int frameOf(Source source, int sample) {
    return sample + 1;
  }

  @Override
  boolean canHaveScores(Source source) {
    return !rated().window(source, 0).isEmpty();
  }

  /** Returns a checksum of every subject's scores, so that a result can be tied to its data. */
  public String checksum() {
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

  @Override
  List<String> cautions() {
    return PanelWarnings.unmatched(scores);
  }
}
