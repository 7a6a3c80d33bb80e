package flickerlab.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * ITU-R BT.500's screening, for one subject. A vote strays where it is at least a bound from its
 * stimulus's mean: 2 SD where the kurtosis {@code m4 / m2²} is from 2 to 4, and otherwise √20 SD. A
 * unanimous stimulus is skipped, since every vote would count as straying both ways.
 *
 * @param above P, their votes at or above the upper bound
 * @param below Q, those at or below the lower
 */
public record Bt500(int votes, int above, int below) {
  /** By subject, from each stimulus's votes by subject. */
  public static Map<String, Bt500> screen(Collection<Map<String, double[]>> stimuli) {
    Map<String, Bt500> subjects = new LinkedHashMap<>();
    for (Map<String, double[]> bySubject : stimuli) {
      double[] all = bySubject.values().stream().flatMapToDouble(Arrays::stream).toArray();
      double mean = StatUtils.mean(all);
      double bound = Pairs.varies(all) ? bound(all, mean) : Double.POSITIVE_INFINITY;
      bySubject.forEach(
          (subject, own) ->
              subjects.merge(
                  subject,
                  new Bt500(
                      own.length,
                      (int) Arrays.stream(own).filter(vote -> vote >= mean + bound).count(),
                      (int) Arrays.stream(own).filter(vote -> vote <= mean - bound).count()),
                  (a, b) -> new Bt500(a.votes + b.votes, a.above + b.above, a.below + b.below)));
    }
    return subjects;
  }

  private static double bound(double[] votes, double mean) {
    double kurtosis =
        Arrays.stream(votes).map(vote -> Math.pow(vote - mean, 4)).average().orElseThrow()
            / Math.pow(StatUtils.populationVariance(votes), 2);
    return (kurtosis >= 2 && kurtosis <= 4 ? 2 : Math.sqrt(20))
        * Math.sqrt(StatUtils.variance(votes));
  }

  /** Over 5% of the votes stray, and about as often each way. */
  public boolean isRejected() {
    return above + below > 0.05 * votes && Math.abs(above - below) < 0.3 * (above + below);
  }
}
