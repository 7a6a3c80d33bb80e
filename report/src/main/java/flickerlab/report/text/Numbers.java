package flickerlab.report.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes numbers for people to read, in the same way in every locale. */
public final class Numbers {
  /** Stands for a value that is undefined. */
  public static final String UNDEFINED = "–";

  private Numbers() {}

  public static String number(@Nullable Double value, int decimals) {
    return value == null || value.isNaN()
        ? UNDEFINED
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A share, in percent. */
  public static String percent(@Nullable Double share, int decimals) {
    return share == null ? UNDEFINED : number(100 * share, decimals);
  }

  /** A p-value, to the precision that journals print. */
  public static String probability(double p) {
    return p < 0.001 ? "< 0.001" : number(p, p < 0.1 ? 3 : 2);
  }

  /** A p-value in a sentence, such as "p = 0.21" or "p &lt; 0.001". */
  public static String pEquals(double p) {
    return (p < 0.001 ? "p " : "p = ") + probability(p);
  }

  /** Both ends of an interval. */
  public static String interval(@Nullable List<Double> ends, int decimals) {
    return ends == null
        ? UNDEFINED
        : number(ends.get(0), decimals) + " to " + number(ends.get(1), decimals);
  }

  /** A number with at most so many decimals, such as 30 or 29.97. */
  public static String upTo(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
