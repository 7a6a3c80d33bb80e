package flickerlab.pipeline.scores;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.response.ApproachEstimator;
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
import java.util.function.Supplier;

/** A panel that rated continuously: its difference scores over the rated frames. */
public final class ContinuousPanel extends ScoredPanel {
  private final List<Verdict> verdicts;
  private final DifferenceScores scores;
  private final double longestLagMillis;
  private final ApproachEstimator approach;

  public ContinuousPanel(RatedTrials rated, boolean screen, Listener progress) {
    super(rated, screen);

    Screening screening = new Screening(rated, screen);
    List<Verdict> alone = screening.eachAlone();
    verdicts =
        screening.byCorrelation(
            alone, keptScores(rated, alone, () -> approach(rated, alone)), progress);
    approach = approach(rated, verdicts);
    scores = keptScores(rated, verdicts, () -> approach);
    longestLagMillis = longestLagMillis(verdicts);
  }

  private static ApproachEstimator approach(RatedTrials rated, List<Verdict> verdicts) {
    return new ApproachEstimator(
        rated.sliders(Verdict.kept(verdicts), longestLagMillis(verdicts)), rated.startsAreRandom());
  }

  /** A fixed start cancels between a clip and its reference, and a random one must be taken out. */
  private static DifferenceScores differences(
      RatedTrials rated, Supplier<ApproachEstimator> measured) {
    if (!rated.startsAreRandom()) {
      return rated.differences();
    }
    ApproachEstimator approach = measured.get();
    return rated.differencesStartedAt(approach.referenceLevel(), approach.estimate(subject -> 1));
  }

  private static DifferenceScores keptScores(
      RatedTrials rated, List<Verdict> verdicts, Supplier<ApproachEstimator> approach) {
    double lag = longestLagMillis(verdicts);
    Map<String, Stimulus> stimuli = rated.stimuli();
    Function<String, BitSet> windowOf =
        name -> rated.window(requireNonNull(stimuli.get(name)).source(), lag);
    return differences(rated, approach)
        .ofSubjects(Verdict.kept(verdicts)::contains)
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

  /** How the kept subjects get from the slider's start to their rating. */
  public ApproachEstimator approach() {
    return approach;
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
