package flickerlab.data.votes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.FastMath;

/**
 * How much a series behaves like one more voter of a panel.
 *
 * @param correlation Pearson's r with the panel's means, over {@code count} clips
 * @param scatter its RMS difference from those means, over that of the panel's own votes
 */
record Resemblance(double correlation, int count, double scatter) {
  /** By Fisher's transformation, unrelated numbers pass this in about one case of a thousand. */
  private static final double CONVINCING_Z = 3.1;

  private static final int MIN_CLIPS = 12;

  static Resemblance of(Series series, List<Series> panel) {
    List<double[]> pairs = new ArrayList<>();
    double ownSquares = 0;
    double panelSquares = 0;
    for (int i = 0; i < series.values().length; i++) {
      double[] votes = Series.at(panel, i);
      double own = series.values()[i];
      if (votes.length > 1 && !Double.isNaN(own)) {
        double mean = Arrays.stream(votes).average().orElseThrow();
        pairs.add(new double[] {own, mean});
        ownSquares += (own - mean) * (own - mean);
        panelSquares +=
            Arrays.stream(votes).map(vote -> (vote - mean) * (vote - mean)).sum()
                / (votes.length - 1);
      }
    }
    double correlation =
        pairs.size() < 2
            ? Double.NaN
            : new PearsonsCorrelation()
                .correlation(
                    pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
                    pairs.stream().mapToDouble(pair -> pair[1]).toArray());
    return new Resemblance(
        correlation,
        pairs.size(),
        ownSquares == panelSquares ? 1 : Math.sqrt(ownSquares / panelSquares));
  }

  /** Whether it follows the panel about as closely as a voter would. */
  boolean isPlausible() {
    return correlation > 0.3 && scatter < 3;
  }

  /**
   * Whether it follows the panel beyond doubt, yet with a voter's noise, which a level of the
   * design would lack.
   */
  boolean isConvincing() {
    return count >= MIN_CLIPS
        && FastMath.atanh(Math.min(correlation, 0.9)) * Math.sqrt(count - 3.0) > CONVINCING_Z
        && scatter > 0.8
        && scatter < 2;
  }
}
