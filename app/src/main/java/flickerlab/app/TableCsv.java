package flickerlab.app;

import flickerlab.data.tables.CsvWriter;
import flickerlab.report.ResultTable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes one of the report's tables as CSV, with its numbers as numbers and a column that marks
 * simulated data.
 */
final class TableCsv {
  private TableCsv() {}

  static void write(ResultTable shown, boolean simulated, Path file) {
    ResultTable table = shown.withEndsApart();
    try (CsvWriter csv =
        new CsvWriter(
            file,
            Stream.concat(table.header().stream(), Stream.of("simulated"))
                .toArray(String[]::new))) {
      for (List<String> row : table.rows()) {
        csv.row(Stream.concat(row.stream().map(TableCsv::cell), Stream.of(simulated)).toArray());
      }
    }
  }

  private static Object cell(String text) {
    if (text.equals(ResultTable.UNDEFINED)) {
      return "";
    }
    // As text, a negative number would be guarded like a formula.
    return text.matches("-\\d+(\\.\\d+)?") ? new BigDecimal(text) : text;
  }
}
