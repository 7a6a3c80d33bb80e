package flickerlab.ingest.regions;

import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.DelimitedText;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Reads boxes from rows of text: our own table with its header, or the bare numbers of the OTB and
 * MOT benchmarks, which count pixels from 1.
 */
final class BoxTable {
  private static final List<String> COLUMNS = List.of("frame", "x", "y", "width", "height");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,2})?|nan");
  private static final int OTB_COLUMNS = 4;

  /**
   * A MOT row has one of these lengths. Eight is left out, as eight numbers would be the corners of
   * a polygon.
   */
  private static final Set<Integer> MOT_COLUMNS = Set.of(6, 7, 9, 10);

  private BoxTable() {}

  /** Adds the text's boxes to {@code boxes}, or returns false if it is in none of these formats. */
  static boolean read(Path file, String text, BoxCollector boxes) {
    Optional<Table> table = new DelimitedText(file, text).find(names -> names.containsAll(COLUMNS));
    if (table.isEmpty()) {
      return readBare(file, text.stripTrailing().lines().toList(), boxes);
    }
    table
        .get()
        .requireSingle(COLUMNS)
        .forEach(
            row ->
                boxes.add(
                    "",
                    row.number("frame").orElse(0),
                    COLUMNS.stream()
                        .skip(1)
                        .flatMapToDouble(column -> row.number(column).stream())
                        .toArray(),
                    row::refusal));
    return true;
  }

  private static boolean readBare(Path file, List<String> lines, BoxCollector boxes) {
    int first = (int) lines.stream().takeWhile(String::isBlank).count();
    int columns = first == lines.size() ? 0 : numbers(lines.get(first)).length;
    if (columns != OTB_COLUMNS && !MOT_COLUMNS.contains(columns)) {
      return false;
    }
    for (int i = first; i < lines.size(); i++) {
      long line = i + 1L;
      Function<String, RuntimeException> refusal =
          problem -> new DataException(file, line, problem);
      double[] row = numbers(lines.get(i));
      // In OTB the line is the frame, so a blank one cannot just be passed over.
      if (row.length != columns && (columns == OTB_COLUMNS || !lines.get(i).isBlank())) {
        throw refusal.apply(
            "is not " + columns + " numbers, as the first line is; correct or remove it");
      }
      if (columns == OTB_COLUMNS) {
        boxes.add("", i - first + 1, fromOne(row, 0), refusal);
      } else if (row.length > 0) {
        // MOT's seventh number is 0 for a box that is to be ignored.
        boxes.add(
            Long.toString((long) row[1]),
            row[0],
            columns > 6 && row[6] == 0 ? new double[0] : fromOne(row, 2),
            refusal);
      }
    }
    return true;
  }

  /** Returns the numbers on a line, or an empty array if the line holds anything else. */
  private static double[] numbers(String line) {
    boolean decimalCommas = line.contains(";") || line.matches("[^,]*\\d\\t.*|.*,\\d+\\t.*");
    List<String> words =
        Pattern.compile("[,;\\s]+")
            .splitAsStream(
                (decimalCommas ? line.replace(',', '.') : line).replace("\"", "").strip())
            .toList();
    return words.stream().allMatch(NUMBER.asMatchPredicate())
        ? words.stream()
            .mapToDouble(
                word -> word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word))
            .toArray()
        : new double[0];
  }

  private static double[] fromOne(double[] row, int at) {
    return DoubleStream.of(row[at] - 1, row[at + 1] - 1, row[at + 2], row[at + 3])
        .filter(part -> !Double.isNaN(part))
        .toArray();
  }
}
