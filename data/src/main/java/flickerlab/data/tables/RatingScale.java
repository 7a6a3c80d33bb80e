package flickerlab.data.tables;

import java.math.BigDecimal;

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
}
