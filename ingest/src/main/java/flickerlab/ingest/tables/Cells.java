package flickerlab.ingest.tables;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How a number, or the lack of one, may be spelt in a cell. */
public final class Cells {
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE](-\\d{1,3}|\\+?\\d{1,2}|\\+0\\d\\d))?");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ \\u202f]\\d{3}){1,5}([.,]\\d+)?");

  private Cells() {}

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  /** Parses a cell that passes {@link #isNumber}, taking a comma as the decimal mark. */
  public static double toNumber(String cell) {
    // Adding zero turns −0 into 0, which would otherwise sort apart from it.
    return 0.0 + Double.parseDouble(plain(cell));
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * Respells a number so that Java can parse it: without spaces between thousands, and with a
   * decimal point and an ASCII minus.
   */
  public static String plain(String number) {
    boolean spaced =
        (number.indexOf(' ') > 0 || number.indexOf('\u202f') > 0)
            && SPACED_THOUSANDS.matcher(number).matches();
    return (spaced ? number.replaceAll("[ \\u202f]", "") : number)
        .replace(',', '.')
        .replace('−', '-');
  }

  /** The cell's number, or NaN if it holds anything else. */
  public static double numberOrNaN(String cell) {
    return isNumber(cell) ? toNumber(cell) : Double.NaN;
  }
}
