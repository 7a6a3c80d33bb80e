package flickerlab.data.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes tidy UTF-8 CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvWriter implements AutoCloseable {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CSVPrinter printer;

  public CsvWriter(Path file, String... columns) {
    try {
      printer =
          new CSVPrinter(
              Files.newBufferedWriter(file),
              CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row((Object[]) columns);
  }

  /** Writes one row. Null, NaN and empty optionals become empty cells. */
  public void row(@Nullable Object... cells) {
    try {
      for (Object cell : cells) {
        printer.print(format(cell));
      }
      printer.println();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Optional<?> optional) {
      return format(optional.orElse(null));
    }
    if (cell instanceof OptionalDouble optional) {
      return format(optional.orElse(Double.NaN));
    }
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (cell instanceof String text
        && !text.isEmpty()
        && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
      return "'" + text;
    }
    return cell == null ? "" : cell.toString();
  }

  @Override
  public void close() {
    try {
      printer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
