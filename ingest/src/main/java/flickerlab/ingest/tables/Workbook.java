package flickerlab.ingest.tables;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.DataException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first sheet of an {@code .xlsx} file into CSV, with each row on the line of its own
 * number.
 */
final class Workbook {
  private static final int MAX_CHARACTERS = 1 << 28;
  private static final int MAX_ROWS = 1 << 20;

  private Workbook() {}

  static boolean isOne(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  static String asCsv(Path file) {
    StringBuilder text = new StringBuilder();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile());
        Stream<Row> rows = workbook.getFirstSheet().openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        if (row.getRowNum() > MAX_ROWS || text.length() > MAX_CHARACTERS) {
          throw new DataException(file, "is larger than a sheet can be read; save it as CSV");
        }
        text.append("\n".repeat(Math.max(0, row.getRowNum() - line)));
        line = Math.max(line, row.getRowNum());
        text.append(CSVFormat.DEFAULT.format(row.stream().map(Workbook::text).toArray()))
            .append('\n');
      }
    } catch (DataException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The reader has no one exception for a damaged file.
      throw new DataException(
          file,
          "is a ZIP archive or a damaged .xlsx workbook; unpack it, or save it again as .xlsx or"
              + " CSV");
    }
    return text.toString();
  }

  private static String text(@Nullable Cell cell) {
    return cell == null
        ? ""
        : requireNonNullElse(cell.getRawValue(), "").replaceAll("[\r\n]+", " ");
  }
}
