package flickerlab.analysis.comparisons;

import java.util.List;

/**
 * How one subject chose, and how that fits everyone else's scale. The fields are sums over the
 * subject's trials, so those of several groups add up.
 *
 * @param firstWins the trials in which they chose the first or left clip
 * @param expectedFirstWins the same as everyone else's scale predicts it, taking a half for a pair
 *     that it does not link
 * @param predictedTrials the trials whose pair that scale links
 * @param logLikelihood the natural logarithm of the chance of their choices in those trials
 */
public record Habits(
    double trials,
    double firstWins,
    double expectedFirstWins,
    double predictedTrials,
    double logLikelihood) {
  public static final Habits NONE = new Habits(0, 0, 0, 0, 0);

  /** Measures a subject's own contests against a scale that was made without them. */
  public static Habits of(List<Contest> own, JodScale others) {
    return own.stream()
        .map(contest -> of(contest, others.difference(contest.first(), contest.second())))
        .reduce(NONE, Habits::plus);
  }

  private static Habits of(Contest contest, double difference) {
    if (Double.isNaN(difference)) {
      return new Habits(contest.trials(), contest.firstWins(), contest.trials() / 2, 0, 0);
    }
    return new Habits(
        contest.trials(),
        contest.firstWins(),
        contest.trials() * CaseV.probability(difference),
        contest.trials(),
        contest.firstWins() * logChance(difference)
            + contest.secondWins() * logChance(-difference));
  }

  private static double logChance(double difference) {
    return Math.log(Math.max(Double.MIN_NORMAL, CaseV.probability(difference)));
  }

  public Habits plus(Habits other) {
    return new Habits(
        trials + other.trials,
        firstWins + other.firstWins,
        expectedFirstWins + other.expectedFirstWins,
        predictedTrials + other.predictedTrials,
        logLikelihood + other.logLikelihood);
  }

  public double firstShare() {
    return firstWins / trials;
  }

  /** The share of the side that they chose more often, from a half to 1. */
  public double sideShare() {
    return Math.max(firstWins, trials - firstWins) / trials;
  }

  /** The mean over the predicted trials, which is NaN if there are none. */
  public double meanLogLikelihood() {
    return logLikelihood / predictedTrials;
  }

  /** The two-sided chance that someone who sees as the rest do would lean as far to one side. */
  public double sideChance() {
    return Math.min(
        1,
        2
            * (firstShare() > 0.5
                ? Surprise.ofAtLeast(firstWins, trials, expectedFirstWins)
                : Surprise.ofAtLeast(trials - firstWins, trials, trials - expectedFirstWins)));
  }
}
