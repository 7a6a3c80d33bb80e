package flickerlab.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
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

  private static final String TO = " to ";

  public static String number(@Nullable Double value, int decimals) {
    return value == null || value.isNaN()
        ? UNDEFINED
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A share, in percent. */
  public static String percent(@Nullable Double share, int decimals) {
    return share == null ? UNDEFINED : number(100 * share, decimals);
  }

  /** Both ends of an interval. */
  public static String interval(@Nullable List<Double> ends, int decimals) {
    return ends == null
        ? UNDEFINED
        : number(ends.get(0), decimals) + TO + number(ends.get(1), decimals);
  }

  /** What the table's files are called, without an extension. */
  public String fileName() {
    return title
        .toLowerCase(Locale.ROOT)
        .replace("(simulated)", "")
        .replaceAll("[^a-z0-9]+", " ")
        .strip()
        .replace(' ', '-');
  }

  /** The same table without the columns in which no row has a value. */
  public ResultTable withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, header.size())
            .boxed()
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals(UNDEFINED)))
            .toList();
    UnaryOperator<List<String>> cut = row -> kept.stream().map(row::get).toList();
    return new ResultTable(title, note, cut.apply(header), rows.stream().map(cut).toList());
  }

  /** The same table with each column of intervals as two columns of numbers. */
  public ResultTable withEndsApart() {
    List<Boolean> split = header.stream().map(name -> name.equals("95% interval")).toList();
    UnaryOperator<List<String>> apart =
        row ->
            IntStream.range(0, row.size())
                .boxed()
                .flatMap(i -> !split.get(i) ? Stream.of(row.get(i)) : Stream.of(ends(row.get(i))))
                .toList();
    return new ResultTable(
        title,
        note,
        IntStream.range(0, header.size())
            .boxed()
            .flatMap(
                i -> split.get(i) ? Stream.of("95% low", "95% high") : Stream.of(header.get(i)))
            .toList(),
        rows.stream().map(apart).toList());
  }

  private static String[] ends(String interval) {
    return interval.equals(UNDEFINED) ? new String[] {UNDEFINED, UNDEFINED} : interval.split(TO, 2);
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
