package flickerlab.ingest.choices;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a square matrix in which a cell counts how often its row was chosen over its column. */
final class CountMatrix {
  private CountMatrix() {}

  /** The result is empty if the table does not have the shape of such a matrix. */
  static Optional<ChoiceTable> read(
      TableFile file, RatingOptions options, Consumer<String> warnings) {
    Table table = file.table();
    if (table.size() > table.titles().size()) {
      return Optional.empty();
    }
    List<Table.Row> rows = table.rows();
    List<String> titles = withoutEmptyEnd(table.titles(), rows);
    List<String> rowNames = rows.stream().map(row -> row.text(0)).toList();
    List<String> columnNames =
        titles.stream().skip(1).map(title -> spelledAsRow(title, rowNames)).toList();
    boolean hasRowNames =
        rows.size() == columnNames.size()
            && !titles.get(0).equals("0")
            && Set.copyOf(rowNames).equals(Set.copyOf(columnNames));
    if (hasRowNames) {
      return Optional.of(
          of(
              file,
              rowNames,
              columnNames,
              rows.stream().map(row -> counts(row, 1, titles.size(), options)).toList(),
              warnings));
    }
    if (!rowNames.stream().allMatch(CountMatrix::isCount)) {
      return Optional.empty();
    }
    boolean hasHeader = rows.size() == titles.size();
    if (!hasHeader
        && !(rows.size() + 1 == titles.size() && titles.stream().allMatch(CountMatrix::isCount))) {
      return Optional.empty();
    }
    // Without a header, the first row of counts has been taken for one.
    Stream<Table.Row> top =
        hasHeader
            ? Stream.empty()
            : Table.of(table.file(), titles, "row", 1, List.of(titles)).rows().stream();
    List<String> names =
        hasHeader
            ? titles
            : IntStream.rangeClosed(1, titles.size()).mapToObj(Integer::toString).toList();
    return Optional.of(
        of(
            file,
            names,
            names,
            Stream.concat(top, rows.stream())
                .map(row -> counts(row, 0, titles.size(), options))
                .toList(),
            warnings));
  }

  /** A delimiter at the end of each line makes a column with nothing in it. */
  private static List<String> withoutEmptyEnd(List<String> titles, List<Table.Row> rows) {
    int last = titles.size() - 1;
    boolean isEmpty =
        last > 0
            && titles.get(last).isEmpty()
            && rows.stream().allMatch(row -> row.text(last).isEmpty());
    return isEmpty ? withoutEmptyEnd(titles.subList(0, last), rows) : titles;
  }

  /** A header is often in another case than the rows' names. */
  private static String spelledAsRow(String title, List<String> rowNames) {
    return rowNames.contains(title)
        ? title
        : rowNames.stream().filter(title::equalsIgnoreCase).findFirst().orElse(title);
  }

  private static boolean isCount(String cell) {
    return isBlank(cell) || Cells.isNumber(cell);
  }

  /** A dash often stands on the diagonal. */
  private static boolean isBlank(String cell) {
    return Cells.isMissing(cell) || cell.matches("[-–—]");
  }

  private static double[] counts(Table.Row row, int from, int to, RatingOptions options) {
    return IntStream.range(from, to)
        .mapToDouble(
            column -> {
              OptionalDouble count =
                  isBlank(row.text(column)) ? OptionalDouble.empty() : row.number(column);
              if (count.isEmpty() || count.equals(options.missing())) {
                return Double.NaN;
              }
              if (count.getAsDouble() < 0
                  || count.getAsDouble() > 1e9
                  || 2 * count.getAsDouble() != Math.rint(2 * count.getAsDouble())) {
                throw row.refusal(
                    "'"
                        + row.text(column)
                        + "' is not a count; give how often each clip was chosen, with a half for a"
                        + " tie, and not a share");
              }
              return count.getAsDouble();
            })
        .toArray();
  }

  private static ChoiceTable of(
      TableFile file,
      List<String> rowNames,
      List<String> columnNames,
      List<double[]> counts,
      Consumer<String> warnings) {
    Path path = file.table().file();
    DataException.require(
        Set.copyOf(rowNames).size() == rowNames.size() && !rowNames.contains(""),
        path,
        "looks like a matrix of counts, in which a name is missing or comes twice; give each clip"
            + " its own");
    int[] columnOf = rowNames.stream().mapToInt(columnNames::indexOf).toArray();
    List<ChoiceTable.Row> rows = new ArrayList<>();
    for (int i = 0; i < columnOf.length; i++) {
      DataException.require(
          !(counts.get(i)[columnOf[i]] > 0),
          path,
          "looks like a matrix of counts, in which '"
              + rowNames.get(i)
              + "' was chosen over itself; set the diagonal to 0, or if each row is a trial, give"
              + " --first, --second and --choice");
      for (int j = i + 1; j < columnOf.length; j++) {
        double wins = counts.get(i)[columnOf[j]];
        double losses = counts.get(j)[columnOf[i]];
        // With only one triangle filled in, every pair would pass for unanimous.
        DataException.require(
            !(Double.isNaN(wins) && losses > 0) && !(Double.isNaN(losses) && wins > 0),
            path,
            "has a count for only one of '"
                + rowNames.get(i)
                + "' and '"
                + rowNames.get(j)
                + "'; fill in both, with 0 for a clip that was never chosen");
        if (wins + losses > 0) {
          rows.add(
              new ChoiceTable.Row(
                  "", "", rowNames.get(i), rowNames.get(j), wins, losses, path.toString()));
        }
      }
    }
    warnings.accept(
        "each cell is taken to count how often its row was chosen over its column; if it is the"
            + " other way round, every score has the wrong sign");
    return new ChoiceTable(
        path,
        rows,
        file.describe("a matrix that counts how often each row was chosen over each column"),
        true,
        false,
        false,
        false,
        Map.of());
  }
}
