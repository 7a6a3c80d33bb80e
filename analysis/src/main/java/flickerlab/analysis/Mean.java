package flickerlab.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * A sample mean. The SD divides by n − 1, and the half-width of the 95% interval is {@code t(0.975;
 * n − 1) × SD / √n}. Both are undefined for one value.
 */
public record Mean(double value, OptionalDouble sd, int n) {
  private static final Map<Integer, Double> T_QUANTILES = new ConcurrentHashMap<>();

  /** The mean of the values that are not NaN; empty if there are none. */
  public static Optional<Mean> of(double... values) {
    double[] present = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    if (present.length == 0) {
      return Optional.empty();
    }
    double mean = Arrays.stream(present).sum() / present.length;
    OptionalDouble sd =
        present.length < 2
            ? OptionalDouble.empty()
            : OptionalDouble.of(new StandardDeviation().evaluate(present, mean));
    return Optional.of(new Mean(mean, sd, present.length));
  }

  public OptionalDouble ci95() {
    if (sd.isEmpty()) {
      return sd;
    }
    double t =
        T_QUANTILES.computeIfAbsent(
            n - 1, df -> new TDistribution(null, df).inverseCumulativeProbability(0.975));
    return OptionalDouble.of(t * sd.getAsDouble() / Math.sqrt(n));
  }

  Optional<Interval> interval() {
    return ci95().stream().mapToObj(half -> new Interval(value - half, value + half)).findFirst();
  }
}
