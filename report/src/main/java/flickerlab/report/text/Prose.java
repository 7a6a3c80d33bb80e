package flickerlab.report.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Small pieces of English for the report's sentences. */
public final class Prose {
  private Prose() {}

  /** Joins items in the form "a, b and c". */
  public static String list(List<?> items) {
    List<String> words = items.stream().map(Object::toString).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String sentence(String clause) {
    return capitalised(clause) + ".";
  }

  public static String capitalised(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Writes a number with at most two decimals and no trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Writes the range of some values, such as "3 to 5", or "3" where both ends round to the same.
   */
  public static String range(DoubleStream values) {
    DoubleSummaryStatistics ends = values.summaryStatistics();
    return Stream.of(plain(ends.getMin()), plain(ends.getMax()))
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
