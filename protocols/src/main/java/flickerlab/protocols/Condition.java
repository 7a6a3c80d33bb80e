package flickerlab.protocols;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;

/** One kind of flicker: a poor QP alternating with a good one, {@code hertz} times a second. */
public record Condition(int poorQp, int goodQp, double hertz) {
  /** Lets 4.29 Hz stand for 30/7. */
  private static final double TOLERANCE = 0.005;

  /**
   * How many frames each run of one QP lasts at a nominal frame rate, if that is a whole number.
   */
  public OptionalInt runFrames(double framesPerSecond) {
    double frames = framesPerSecond / (2 * hertz);
    int whole = (int) Math.round(frames);
    return whole >= 1 && Math.abs(frames - whole) <= TOLERANCE * whole
        ? OptionalInt.of(whole)
        : OptionalInt.empty();
  }

  /** Says why the frame rate cannot give this frequency, and names the nearest that it can. */
  public String whyNotAt(double framesPerSecond) {
    int shorter = Math.max(1, (int) (framesPerSecond / (2 * hertz)));
    return plain(framesPerSecond)
        + " fps cannot give flicker at "
        + plain(hertz)
        + " Hz; the nearest are "
        + plain(framesPerSecond / (2 * shorter + 2))
        + " and "
        + plain(framesPerSecond / (2 * shorter))
        + " Hz";
  }

  /** Such as {@code qp44-26_5hz}: safe in a file name. */
  public String key() {
    return "qp" + poorQp + "-" + goodQp + "_" + plain(hertz) + "hz";
  }

  /** Such as {@code QP 44–26, 5 Hz}. */
  public String label() {
    return "QP " + poorQp + "–" + goodQp + ", " + plain(hertz) + " Hz";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
