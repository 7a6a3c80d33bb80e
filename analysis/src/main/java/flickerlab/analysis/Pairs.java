package flickerlab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/**
 * Two series of equal length, with no missing values, and the plain measures of their agreement.
 */
public record Pairs(double[] x, double[] y) {
  /** A series that varies by less than this share of its size varies only by rounding. */
  private static final double CONSTANT = 1e-12;

  /** Pairs two series at the positions where neither is NaN. */
  public static Pairs complete(double[] x, double[] y) {
    int[] kept =
        IntStream.range(0, Math.min(x.length, y.length))
            .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]))
            .toArray();
    return new Pairs(
        Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
  }

  /** Pairs two series at those of the given positions where neither is NaN. */
  public static Pairs at(BitSet positions, double[] x, double[] y) {
    return complete(
        positions.stream().mapToDouble(i -> x[i]).toArray(),
        positions.stream().mapToDouble(i -> y[i]).toArray());
  }

  /** Reduces each part to one pair, its mean x and its mean y. Empty parts are left out. */
  public static Pairs means(List<Pairs> parts) {
    return complete(
        parts.stream().mapToDouble(part -> StatUtils.mean(part.x)).toArray(),
        parts.stream().mapToDouble(part -> StatUtils.mean(part.y)).toArray());
  }

  /** All the parts, end to end. */
  public static Pairs joined(List<Pairs> parts) {
    return new Pairs(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.x)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.y)).toArray());
  }

  public int size() {
    return x.length;
  }

  /** Pearson's r, which is undefined for fewer than three pairs or where a series is constant. */
  public OptionalDouble pearson() {
    return bothVary()
        ? OptionalDouble.of(Math.max(-1, Math.min(1, new PearsonsCorrelation().correlation(x, y))))
        : OptionalDouble.empty();
  }

  /**
   * Spearman's rank correlation, with mean ranks for ties. It is undefined where Pearson's r is.
   */
  public OptionalDouble spearman() {
    return bothVary()
        ? OptionalDouble.of(new SpearmansCorrelation().correlation(withOneZero(x), withOneZero(y)))
        : OptionalDouble.empty();
  }

  /** Kendall's tau-b, which is undefined where Pearson's r is. */
  public OptionalDouble kendall() {
    return bothVary()
        ? OptionalDouble.of(new KendallsCorrelation().correlation(withOneZero(x), withOneZero(y)))
        : OptionalDouble.empty();
  }

  /** The root mean squared error, {@code √(Σ(x − y)² / n)}, which is undefined with no pairs. */
  public OptionalDouble rmse() {
    return IntStream.range(0, size())
        .mapToDouble(i -> (x[i] - y[i]) * (x[i] - y[i]))
        .average()
        .stream()
        .map(Math::sqrt)
        .findFirst();
  }

  /** The same pairs with {@code mapping} applied to x. */
  public Pairs mapX(DoubleUnaryOperator mapping) {
    return new Pairs(Arrays.stream(x).map(mapping).toArray(), y);
  }

  /** Adding zero turns −0 into 0. Commons Math would rank the two apart. */
  private static double[] withOneZero(double[] values) {
    return Arrays.stream(values).map(value -> value + 0.0).toArray();
  }

  private boolean bothVary() {
    return size() >= 3 && varies(x) && varies(y);
  }

  /** Whether the values differ from one another by more than rounding error. */
  public static boolean varies(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin()
        > CONSTANT * Math.max(Math.abs(range.getMax()), Math.abs(range.getMin()));
  }
}
