package flickerlab.app;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Session;
import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Decides whose ratings count, by the protocol's limits. */
final class Screening {
  /** With fewer subjects than this, nobody can be said to disagree with the rest. */
  private static final int MIN_PANEL = 4;

  private Screening() {}

  /** The checks that need nobody else: lag, an untouched slider and frame timing. */
  static Analyze.Subject alone(
      Session session, List<Trial> trials, Protocol protocol, boolean enforce) {
    Protocol.Screening limits = protocol.screening();
    double lag = session.lagMillis().orElseThrow();
    double untouched =
        (double) trials.stream().filter(trial -> trial.samples().isUntouched()).count()
            / trials.size();
    double late =
        (double)
                trials.stream()
                    .mapToInt(trial -> TrialFlags.lateFrames(trial, protocol).length)
                    .sum()
            / trials.stream().mapToInt(trial -> trial.samples().frames()).sum();
    List<String> reasons = new ArrayList<>();
    if (lag > limits.maxLagMillis()) {
      reasons.add(
          String.format(
              Locale.ROOT, "a lag of %.0f ms, over the limit of %.0f", lag, limits.maxLagMillis()));
    }
    if (untouched > limits.maxUntouchedShare()) {
      reasons.add(
          String.format(
              Locale.ROOT,
              "an untouched slider in %.0f%% of trials, over the limit of %.0f%%",
              100 * untouched,
              100 * limits.maxUntouchedShare()));
    }
    if (late > limits.maxLateShare()) {
      reasons.add(
          String.format(
              Locale.ROOT,
              "%.1f%% of frames late, over the limit of %.1f%%",
              100 * late,
              100 * limits.maxLateShare()));
    }
    return new Analyze.Subject(
        session.subject().name(),
        session.subject().isSimulated(),
        enforce && !reasons.isEmpty(),
        reasons.isEmpty() ? null : String.join("; ", reasons),
        trials.size(),
        lag,
        untouched,
        late,
        null);
  }

  /** Adds each subject's correlation with the rest, and rejects those under the limit. */
  static List<Analyze.Subject> together(
      List<Analyze.Subject> subjects,
      DifferenceScores kept,
      Protocol protocol,
      boolean enforce,
      Progress progress) {
    Map<String, Double> correlations = kept.correlationsWithOthers();
    double limit = protocol.screening().minCorrelation();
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
    return subjects.stream()
        .map(
            subject -> {
              Double r = correlations.get(subject.name());
              boolean disagrees = applies && r != null && r < limit;
              String reason =
                  disagrees && subject.reason() == null
                      ? String.format(
                          Locale.ROOT,
                          "a correlation of %.2f with the rest of the panel, under the limit of"
                              + " %.2f",
                          r,
                          limit)
                      : subject.reason();
              return new Analyze.Subject(
                  subject.name(),
                  subject.simulated(),
                  subject.rejected() || (enforce && disagrees),
                  reason,
                  subject.trials(),
                  subject.lagMillis(),
                  subject.untouchedShare(),
                  subject.lateShare(),
                  r);
            })
        .toList();
  }
}
