package flickerlab.pipeline.screening;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.ClipScores;
import flickerlab.analysis.DifferenceScores;
import flickerlab.data.records.Session;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.gaze.TrialGaze;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose ratings count, by the protocol's limits.
 *
 * @param enforce whether a subject who is past a limit is rejected, or only named
 */
public record Screening(RatedTrials rated, boolean enforce) {
  /** With fewer subjects than this, nobody can be said to disagree with the rest. */
  private static final int MIN_PANEL = 4;

  /** Fewer votes than this can well be the same. */
  private static final int MIN_SAME_VOTES = 3;

  private Protocol.Screening limits() {
    return rated.protocol().screening();
  }

  /** Makes the checks that need nobody else: lag, an untouched slider, frame timing and gaze. */
  public List<Verdict> eachAlone() {
    return rated.bySession().values().stream().map(this::alone).toList();
  }

  private Verdict alone(List<Trial> trials) {
    Session session = trials.get(0).session();
    long untouched = trials.stream().filter(trial -> trial.samples().isUntouched()).count();
    double late =
        trials.stream()
            .mapToDouble(trial -> trial.samples().lateFrames(rated.protocol().timing()).length)
            .sum();
    Verdict.Conduct conduct =
        new Verdict.Conduct(
            trials.size(),
            session.lagMillis(),
            (double) untouched / trials.size(),
            late / Math.max(1, trials.stream().mapToInt(trial -> trial.samples().frames()).sum()),
            TrialGaze.onTargetShare(rated.gazeOf(trials)));
    Verdict clean = new Verdict(session.subject(), conduct, OptionalDouble.empty(), false, null);
    List<String> faults = faults(conduct);
    return faults.isEmpty() ? clean : clean.faulted(String.join("; ", faults), enforce);
  }

  private List<String> faults(Verdict.Conduct conduct) {
    Protocol.Screening limits = limits();
    List<String> faults = new ArrayList<>();
    if (conduct.lagMillis().orElse(0) > limits.maxLagMillis()) {
      faults.add(
          String.format(
              Locale.ROOT,
              "a lag of %.0f ms, over the limit of %.0f",
              conduct.lagMillis().orElseThrow(),
              limits.maxLagMillis()));
    }
    if (conduct.untouchedShare() > limits.maxUntouchedShare()) {
      faults.add(
          String.format(
              Locale.ROOT,
              "an untouched slider in %.0f%% of trials, over the limit of %.0f%%",
              100 * conduct.untouchedShare(),
              100 * limits.maxUntouchedShare()));
    }
    if (conduct.lateShare() > limits.maxLateShare()) {
      faults.add(
          String.format(
              Locale.ROOT,
              "%.1f%% of frames late, over the limit of %.1f%%",
              100 * conduct.lateShare(),
              100 * limits.maxLateShare()));
    }
    Double onTarget = conduct.onTargetShare();
    if (rated.task().followsTarget() && onTarget != null && onTarget < limits.minOnTargetShare()) {
      faults.add(
          String.format(
              Locale.ROOT,
              "gaze on the target in %.0f%% of the valid samples, under the limit of %.0f%%",
              100 * onTarget,
              100 * limits.minOnTargetShare()));
    }
    return faults;
  }

  /**
   * Adds each subject's correlation with the rest, and faults those under the limit. Nobody is
   * faulted in a panel of fewer than {@link #MIN_PANEL}, or unless most subjects reach the limit.
   */
  public List<Verdict> byCorrelation(
      List<Verdict> verdicts, DifferenceScores kept, Listener progress) {
    Map<String, Double> correlations = kept.correlationsWithOthers();
    double limit = limits().minCorrelation();
    boolean mostAgree =
        2 * correlations.values().stream().filter(r -> r >= limit).count() > correlations.size();
    if (correlations.size() >= MIN_PANEL && !mostAgree) {
      progress.warning(
          String.format(
              Locale.ROOT,
              "most subjects correlate with the rest at under %.2f, so there is no consensus to"
                  + " screen by, and nobody is rejected for it",
              limit));
    }
    boolean applies = correlations.size() >= MIN_PANEL && mostAgree;
    List<Verdict> judged = new ArrayList<>();
    for (Verdict earlier : verdicts) {
      Double r = correlations.get(earlier.name());
      Verdict verdict = earlier.correlating(r);
      judged.add(
          applies && r != null && r < limit
              ? verdict.faulted(
                  String.format(
                      Locale.ROOT,
                      "a correlation of %.2f with the rest of the panel, under the limit of %.2f",
                      r,
                      limit),
                  enforce)
              : verdict);
    }
    return judged;
  }

  /**
   * Names those who gave every clip the same vote. They are kept, since that is the right answer
   * where no clip is seen to be impaired.
   */
  public List<Verdict> bySameVotes(List<Verdict> verdicts) {
    Set<String> unvarying =
        rated.bySession().values().stream()
            .filter(
                trials ->
                    trials.size() >= MIN_SAME_VOTES
                        && trials.stream().map(trial -> trial.samples().vote()).distinct().count()
                            == 1)
            .map(trials -> trials.get(0).session().subject().name())
            .collect(Collectors.toSet());
    return verdicts.stream()
        .map(
            verdict ->
                unvarying.contains(verdict.name())
                    ? verdict.faulted("giving every clip the same vote", false)
                    : verdict)
        .toList();
  }

  /** Faults those whose scores stray both ways from the rest, by the test of ITU-R BT.500. */
  public List<Verdict> byBt500(List<Verdict> verdicts, ClipScores kept) {
    Map<String, Bt500> strays = Bt500.screen(kept.asVotes());
    Map<String, Double> correlations = kept.correlationsWithOthers();
    return verdicts.stream()
        .map(
            verdict ->
                byBt500(
                    verdict.correlating(correlations.get(verdict.name())),
                    strays.get(verdict.name())))
        .toList();
  }

  private Verdict byBt500(Verdict verdict, @Nullable Bt500 strays) {
    if (strays == null) {
      // Such a subject has no scores at all, so they are left out even without screening.
      return verdict.rejected()
          ? verdict
          : verdict.faulted(
              "votes that cannot be Z-scored: that needs two clips with their references, and"
                  + " differences that vary",
              true);
    }
    return limits().bt500() && strays.isRejected()
        ? verdict.faulted(strays.reason().orElseThrow(), enforce)
        : verdict;
  }
}
