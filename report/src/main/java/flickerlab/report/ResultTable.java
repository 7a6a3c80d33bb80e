package flickerlab.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished table of text, for the console and the report alike.
 *
 * @param note what a reader needs in order to read it, such as which direction is better
 */
public record ResultTable(String title, String note, List<String> header, List<List<String>> rows) {
  /** Stands for a value that is undefined. */
  public static final String UNDEFINED = "–";

  public static String number(@Nullable Double value, int decimals) {
    return value == null || value.isNaN()
        ? UNDEFINED
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Whether a column holds only numbers, and so lines up on the right. */
  boolean isNumeric(int column) {
    return column > 0
        && rows.stream()
            .allMatch(row -> row.get(column).matches("[-+0-9.e%]*( to [-+0-9.]+)?|" + UNDEFINED));
  }

  /** The table in aligned columns. */
  public String asText() {
    List<List<String>> lines =
        Stream.concat(Stream.of(header), rows.stream())
            .map(row -> row.stream().map(cell -> cell.replaceAll("\\p{Cntrl}", " ")).toList())
            .toList();
    List<String> formats =
        IntStream.range(0, header.size())
            .mapToObj(
                column ->
                    (isNumeric(column) ? "%" : "%-")
                        + lines.stream()
                            .mapToInt(line -> Math.max(1, line.get(column).length()))
                            .max()
                            .orElse(1)
                        + "s")
            .toList();
    StringBuilder text = new StringBuilder(title).append('\n');
    lines.forEach(
        line ->
            text.append(
                    String.format(Locale.ROOT, "  " + String.join("  ", formats), line.toArray())
                        .stripTrailing())
                .append('\n'));
    return note.isEmpty() ? text.toString() : text + note + "\n";
  }
}
