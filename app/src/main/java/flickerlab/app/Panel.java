package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A panel that rated continuously: its difference scores over the rated frames. */
final class Panel extends ScoredPanel {
  private final List<Analyze.Subject> subjects;
  private final DifferenceScores scores;
  private final double longestLagMillis;

  Panel(RatedTrials rated, boolean screen, Progress progress) {
    super(rated, screen);
    DifferenceScores all = rated.differences();
    List<Analyze.Subject> alone =
        rated.bySession().values().stream()
            .map(trials -> Screening.alone(trials, rated, screen))
            .toList();
    subjects =
        Screening.together(
            alone, keptScores(rated, all, alone), rated.protocol(), screen, progress);
    scores = keptScores(rated, all, subjects);
    longestLagMillis = longestLagMillis(subjects);
  }

  private static DifferenceScores keptScores(
      RatedTrials rated, DifferenceScores all, List<Analyze.Subject> verdicts) {
    double lag = longestLagMillis(verdicts);
    Map<String, Stimulus> stimuli = rated.stimuli();
    Function<String, BitSet> windowOf =
        name -> rated.window(requireNonNull(stimuli.get(name)).source(), lag);
    return all.ofSubjects(kept(verdicts)::contains)
        .ofStimuli(name -> !windowOf.apply(name).isEmpty())
        .within(windowOf);
  }

  private static double longestLagMillis(List<Analyze.Subject> verdicts) {
    return verdicts.stream()
        .filter(subject -> !subject.rejected())
        .mapToDouble(subject -> requireNonNull(subject.lagMillis()))
        .max()
        .orElse(0);
  }

  /** The panel as it would be had the source never been rated; screening is done again too. */
  Panel without(Source source) {
    return new Panel(rated().without(source), isScreened(), Progress.SILENT);
  }

  @Override
  List<Analyze.Subject> subjects() {
    return subjects;
  }

  @Override
  DifferenceScores scores() {
    return scores;
  }

  @Override
  BitSet window(Source source) {
    return rated().window(source, longestLagMillis);
  }

  @Override
  BitSet fitWindow(Source source) {
    BitSet frames = window(source);
    frames.clear(0, RatedTrials.frameIndex(protocol().analysis().fitFromSeconds(), source));
    return frames;
  }
}
