package flickerlab.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One subject's result in the screening of ITU-R BT.500. A vote strays if it lies at least a bound
 * away from its stimulus's mean. The bound is 2 SD where the kurtosis {@code m4 / m2²} is from 2 to
 * 4, and otherwise √20 SD. No vote strays on a unanimous stimulus, although by the literal rule
 * every one would stray both ways.
 *
 * @param above P, the number of the subject's votes at or above the upper bound
 * @param below Q, the number at or below the lower bound
 */
public record Bt500(int votes, int above, int below) {
  /** A subject is kept whose votes stray no more often than this. */
  public static final double STRAY_SHARE_LIMIT = 0.05;

  /** A subject is also kept who strays mostly one way, with an imbalance of this or more. */
  public static final double IMBALANCE_LIMIT = 0.3;

  /**
   * With fewer scores than this, two outliers already pass the limit of 5%. Chance then gives up to
   * a tenth of honest subjects one on each side, and they are rejected.
   */
  private static final int ENOUGH_SCORES = 40;

  /** A warning for a screening in which nobody had enough scores; empty otherwise. */
  public static Optional<String> tooFewClips(Votes votes) {
    int most = Arrays.stream(votes.bySubject()).mapToInt(own -> own.length).max().orElse(0);
    return most >= ENOUGH_SCORES
        ? Optional.empty()
        : Optional.of(
            "BT.500's screening needs "
                + ENOUGH_SCORES
                + " clips, and has "
                + most
                + ". With so few, one high and one low outlier are enough to reject a subject,"
                + " which happens to careful subjects too");
  }

  /** Screens every subject, and returns the results by the subject's name. */
  public static Map<String, Bt500> screen(Votes votes) {
    int[][] counts = new int[votes.subjects().size()][3];
    for (int[] own : votes.byStimulus()) {
      double[] all = votes.values(own);
      double mean = StatUtils.mean(all);
      double bound = Pairs.varies(all) ? bound(all, mean) : Double.POSITIVE_INFINITY;
      for (int i : own) {
        int[] count = counts[votes.subject()[i]];
        count[0]++;
        count[1] += votes.value()[i] >= mean + bound ? 1 : 0;
        count[2] += votes.value()[i] <= mean - bound ? 1 : 0;
      }
    }
    Map<String, Bt500> subjects = new LinkedHashMap<>();
    for (int[] count : counts) {
      subjects.put(votes.subjects().get(subjects.size()), new Bt500(count[0], count[1], count[2]));
    }
    return subjects;
  }

  /** The reason for rejecting the subject, in words for the user; empty if the subject is kept. */
  public Optional<String> reason() {
    return isRejected()
        ? Optional.of(
            "straying both ways by BT.500's test, with "
                + above
                + " of "
                + votes
                + " scores far above the rest and "
                + below
                + " far below")
        : Optional.empty();
  }

  private static double bound(double[] votes, double mean) {
    double kurtosis =
        Arrays.stream(votes).map(vote -> Math.pow(vote - mean, 4)).average().orElseThrow()
            / Math.pow(StatUtils.populationVariance(votes), 2);
    return (kurtosis >= 2 && kurtosis <= 4 ? 2 : Math.sqrt(20))
        * Math.sqrt(StatUtils.variance(votes));
  }

  /**
   * A subject is rejected whose votes stray often, and about as often each way: {@code (P + Q) /
   * votes > 0.05} and {@code |P − Q| / (P + Q) < 0.3}.
   */
  public boolean isRejected() {
    return above + below > STRAY_SHARE_LIMIT * votes
        && Math.abs(above - below) < IMBALANCE_LIMIT * (above + below);
  }

  /** {@code (P + Q) / votes}, which is NaN for a subject with no vote. */
  public double strayShare() {
    return (double) (above + below) / votes;
  }

  /** {@code |P − Q| / (P + Q)}, which is NaN if no vote strays. */
  public double imbalance() {
    return (double) Math.abs(above - below) / (above + below);
  }
}
