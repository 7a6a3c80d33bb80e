package flickerlab.video;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Frames per second as an exact fraction in lowest terms. */
public record FrameRate(int numerator, int denominator) {
  private static final int MAX_FPS = 1000;

  public FrameRate {
    if (numerator <= 0 || denominator <= 0) {
      throw new VideoException("a frame rate must be above zero");
    }
    int common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).intValue();
    numerator /= common;
    denominator /= common;
  }

  public static FrameRate of(int framesPerSecond) {
    return new FrameRate(framesPerSecond, 1);
  }

  /** Reads {@code 30}, {@code 29.97} (meaning 30000/1001) or {@code 30000/1001}. */
  public static FrameRate parse(String text) {
    Matcher fraction = Pattern.compile("(\\d{1,9})[/:](\\d{1,9})").matcher(text);
    if (fraction.matches()) {
      return new FrameRate(
          Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
    }
    if (!text.matches("\\d{1,4}(\\.\\d+)?") || Double.parseDouble(text) > MAX_FPS) {
      throw new VideoException(
          "'" + text + "' is not a frame rate; write it like 30, 29.97 or 30000/1001");
    }
    double rate = Double.parseDouble(text);
    int whole = (int) Math.round(rate);
    boolean ntsc = whole > 20 && Math.abs(rate - whole / 1.001) < 0.005;
    return ntsc
        ? new FrameRate(whole * 1000, 1001)
        : new FrameRate((int) Math.round(rate * 1000), 1000);
  }

  public double perSecond() {
    return (double) numerator / denominator;
  }

  /** The rate that a design counts with: 29.97 counts as 30, and 59.94 as 60. */
  public double nominal() {
    double whole = Math.rint(perSecond());
    return Math.abs(perSecond() - whole) < 0.0015 * whole ? whole : perSecond();
  }

  @Override
  public String toString() {
    return BigDecimal.valueOf(perSecond())
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
