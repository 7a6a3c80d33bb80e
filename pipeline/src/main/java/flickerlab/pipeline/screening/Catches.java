package flickerlab.pipeline.screening;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.comparisons.CaseV;
import flickerlab.analysis.comparisons.Contest;
import flickerlab.analysis.comparisons.JodScale;
import flickerlab.data.records.Stimulus;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A subject's trials of a hidden reference against its poorest clip, where preferring that clip is
 * a wrong answer. The fields are sums, so those of several sources add up.
 *
 * @param expectedWrong how many wrong answers everyone else's scale predicts, taking a half for
 *     each trial that it cannot predict
 * @param isPredicted whether that scale predicts any of the trials
 */
public record Catches(double trials, double wrong, double expectedWrong, boolean isPredicted) {
  public static final Catches NONE = new Catches(0, 0, 0, false);

  /** Even an attentive subject presses the wrong key about this often. */
  private static final double LAPSE = 0.02;

  /**
   * Counts a subject's contests of one source. The poorest clip has the highest QP. Among clips of
   * equal QP, and among a lab's own, it is the lowest on everyone else's scale.
   */
  public static Catches of(List<Contest> own, JodScale others, Map<String, Stimulus> stimuli) {
    List<Stimulus> clips =
        others.tournament().clips().stream()
            .map(name -> requireNonNull(stimuli.get(name)))
            .toList();
    String reference = Stimulus.name(clips.get(0).source().stem(), null);
    ToDoubleFunction<Stimulus> score =
        clip ->
            others.reachesReference(clip.name())
                ? others.score(clip.name())
                : Double.POSITIVE_INFINITY;
    return clips.stream()
        .filter(
            clip ->
                !clip.isReference()
                    && (clip.condition() != null || others.reachesReference(clip.name())))
        .min(
            Comparator.<Stimulus>comparingInt(
                    clip -> clip.condition() == null ? 0 : -clip.condition().poorQp())
                .thenComparingDouble(score))
        .map(
            poorest ->
                own.stream()
                    .filter(
                        contest ->
                            Set.of(contest.first(), contest.second())
                                .equals(Set.of(reference, poorest.name())))
                    .map(
                        contest ->
                            of(
                                contest,
                                poorest.name(),
                                others.difference(poorest.name(), reference)))
                    .reduce(NONE, Catches::plus))
        .orElse(NONE);
  }

  private static Catches of(Contest contest, String poorest, double difference) {
    boolean isPredicted = !Double.isNaN(difference);
    return new Catches(
        contest.trials(),
        contest.first().equals(poorest) ? contest.firstWins() : contest.secondWins(),
        contest.trials() * (isPredicted ? Math.max(LAPSE, CaseV.probability(difference)) : 0.5),
        isPredicted);
  }

  public Catches plus(Catches other) {
    return new Catches(
        trials + other.trials,
        wrong + other.wrong,
        expectedWrong + other.expectedWrong,
        isPredicted || other.isPredicted);
  }
}
