package flickerlab.ingest.tables;

import java.math.BigDecimal;
import java.util.List;

/** The two ends of a rating scale. */
public record RatingScale(double low, double high) {
  public boolean contains(double rating) {
    return rating >= low && rating <= high;
  }

  @Override
  public String toString() {
    return plain(low) + " to " + plain(high);
  }

  private static String plain(double end) {
    return BigDecimal.valueOf(end).stripTrailingZeros().toPlainString();
  }

  /** The two ends, as an option gives them. */
  public List<String> ends() {
    return List.of(plain(low), plain(high));
  }
}
