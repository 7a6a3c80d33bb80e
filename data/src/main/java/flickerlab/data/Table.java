package flickerlab.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for tables. It finds the delimiter and the header row by the columns that the
 * caller needs, so titles above the header, blank rows and extra columns do no harm.
 */
public final class Table {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_ROWS = 50;
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final Path file;
  private final List<String> header;
  private final boolean commaIsDecimal;
  private final List<Row> rows = new ArrayList<>();

  private Table(Path file, List<String> header, char delimiter) {
    this.file = file;
    this.header = header;
    commaIsDecimal = delimiter == ';';
  }

  /** Reads a table that has the given columns, named in lower case. */
  public static Table read(Path file, List<String> columns) {
    String text = TextFile.read(file);
    for (char delimiter : DELIMITERS) {
      Table table = parse(file, text, delimiter, columns);
      if (table != null) {
        return table;
      }
    }
    throw new DataException(
        file, "no header row has the columns " + String.join(",", columns) + "; add one");
  }

  private static @Nullable Table parse(
      Path file, String text, char delimiter, List<String> columns) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    Table table = null;
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (table != null) {
          table.add(line, cells);
        } else if (line > MAX_TITLE_ROWS) {
          return null;
        } else {
          table = withHeader(file, line, cells, delimiter, columns);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      if (table != null) {
        throw new DataException(file, line, "a quotation mark is never closed; close or remove it");
      }
    }
    return table;
  }

  private static @Nullable Table withHeader(
      Path file, long line, List<String> cells, char delimiter, List<String> columns) {
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    if (!names.containsAll(columns)) {
      return null;
    }
    for (String column : columns) {
      if (Collections.frequency(names, column) > 1) {
        throw new DataException(file, line, "two columns are named '" + column + "'; rename one");
      }
    }
    return new Table(file, names, delimiter);
  }

  private void add(long line, List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new DataException(
          file,
          line,
          "has "
              + cells.size()
              + " cells under "
              + header.size()
              + " column names; put quotes around any cell that holds the delimiter");
    }
    rows.add(new Row(line, cells));
  }

  public List<Row> rows() {
    return rows;
  }

  /** One row below the header. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    public String text(String column) {
      int index = header.indexOf(column);
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The cell's number; empty where it is blank or marked as missing. */
    public OptionalDouble number(String column) {
      String cell = text(column);
      if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
        return OptionalDouble.empty();
      }
      if (!commaIsDecimal && MAYBE_THOUSANDS.matcher(cell).matches()) {
        throw refusal(
            "'"
                + cell
                + "' under "
                + column
                + " could be thousands or a decimal; write it without the comma");
      }
      String plain = cell.replace(',', '.').replace('−', '-');
      if (!NUMBER.matcher(plain).matches()) {
        throw refusal("'" + cell + "' under " + column + " is not a number; correct it");
      }
      return OptionalDouble.of(Double.parseDouble(plain));
    }

    /** An error that names this row's line. */
    public DataException refusal(String problem) {
      return new DataException(file, line, problem);
    }
  }
}
