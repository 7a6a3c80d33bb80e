package flickerlab.app;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Session;
import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides whose ratings count, by the protocol's limits. */
final class Screening {
  /** With fewer subjects than this, nobody can be said to disagree with the rest. */
  private static final int MIN_PANEL = 4;

  private Screening() {}

  static Analyze.Limits limits(Protocol protocol) {
    Protocol.Screening limits = protocol.screening();
    return protocol.isVoted()
        ? new Analyze.Limits(null, null, limits.maxLateShare(), null, null)
        : new Analyze.Limits(
            limits.maxLagMillis(),
            limits.maxUntouchedShare(),
            limits.maxLateShare(),
            limits.minCorrelation(),
            limits.minOnTargetShare());
  }

  /**
   * The checks on one session's trials that need nobody else: lag, an untouched slider, frame
   * timing and gaze.
   */
  static Analyze.Subject alone(List<Trial> trials, RatedTrials rated, boolean enforce) {
    Session session = trials.get(0).session();
    Protocol.Screening limits = rated.protocol().screening();
    Double lag = Json.orNull(session.lagMillis());
    double untouched =
        (double) trials.stream().filter(trial -> trial.samples().isUntouched()).count()
            / trials.size();
    double late =
        trials.stream()
                .mapToDouble(trial -> trial.samples().lateFrames(rated.protocol().timing()).length)
                .sum()
            / trials.stream().mapToInt(trial -> trial.samples().frames()).sum();
    Double onTarget = TrialGaze.onTargetShare(rated.gazeOf(trials));
    List<String> reasons = new ArrayList<>();
    if (lag != null && lag > limits.maxLagMillis()) {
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
    if (session.task() == Task.FOLLOW && onTarget != null && onTarget < limits.minOnTargetShare()) {
      reasons.add(
          String.format(
              Locale.ROOT,
              "gaze on the target in %.0f%% of the valid samples, under the limit of %.0f%%",
              100 * onTarget,
              100 * limits.minOnTargetShare()));
    }
    return new Analyze.Subject(
        session.subject().name(),
        session.subject().isSimulated(),
        enforce && !reasons.isEmpty(),
        reasons.isEmpty() ? null : String.join("; ", reasons),
        trials.size(),
        lag,
        session.task() == Task.VOTE ? null : untouched,
        late,
        onTarget,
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
              return applies && r != null && r < limit
                  ? judged(
                      subject,
                      r,
                      enforce,
                      String.format(
                          Locale.ROOT,
                          "a correlation of %.2f with the rest of the panel, under the limit of"
                              + " %.2f",
                          r,
                          limit))
                  : judged(subject, r, false, null);
            })
        .toList();
  }

  /** Adds the outcome of comparing a subject with the rest. An earlier reason stands. */
  static Analyze.Subject judged(
      Analyze.Subject subject,
      @Nullable Double correlation,
      boolean rejected,
      @Nullable String reason) {
    return new Analyze.Subject(
        subject.name(),
        subject.simulated(),
        subject.rejected() || rejected,
        subject.reason() == null ? reason : subject.reason(),
        subject.trials(),
        subject.lagMillis(),
        subject.untouchedShare(),
        subject.lateShare(),
        subject.onTargetShare(),
        correlation);
  }
}
