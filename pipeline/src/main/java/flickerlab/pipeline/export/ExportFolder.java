package flickerlab.pipeline.export;

import flickerlab.data.files.CsvWriter;
import flickerlab.data.files.DataException;
import flickerlab.data.files.OwnOutput;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A folder of exported tables. It replaces only the tables of an earlier export. */
public final class ExportFolder implements AutoCloseable {
  private static final String MARK = ".flickerlab-export";

  private final List<String> possibleFiles;
  private final OwnOutput output;

  /** Prepares to export, and refuses if that would replace a file that no earlier export wrote. */
  public ExportFolder(Path folder, List<String> possibleTables) {
    possibleFiles = possibleTables.stream().map(name -> name + ".csv").toList();
    // Release 1 left its mark empty.
    output = new OwnOutput(folder, MARK, name -> Files.exists(folder.resolve(MARK)));
    try {
      output.requireReplaceable(possibleFiles);
    } catch (DataException e) {
      output.close();
      throw e;
    }
  }

  /** Writes each table as CSV, and returns the files' names. */
  public List<String> write(List<Table> tables, Listener progress) {
    Meter meter =
        new Meter(progress, "Writing", tables.stream().mapToDouble(Table::rowCount).sum());
    List<String> files = tables.stream().map(table -> writeCsv(table, meter)).toList();
    meter.finish();
    // A table left over from an earlier export would be mistaken for part of this one.
    output.publish(files, possibleFiles.stream().filter(name -> !files.contains(name)).toList());
    return files;
  }

  /**
   * Tablesaw's own writer is not used, since it would let a spreadsheet run a name as a formula.
   */
  private String writeCsv(Table table, Meter meter) {
    String name = table.name() + ".csv";
    List<Column<?>> columns = table.columns();
    try (CsvWriter csv =
        new CsvWriter(output.file(name), table.columnNames().toArray(String[]::new))) {
      IntStream.range(0, table.rowCount())
          .forEach(
              row -> {
                csv.row(columns.stream().map(column -> cell(column, row)).toArray());
                meter.advance(1);
              });
    }
    return name;
  }

  private static @Nullable Object cell(Column<?> column, int row) {
    // Tablesaw takes the lowest long for a missing value, but it is a seed like any other.
    if (column instanceof LongColumn longs) {
      return longs.getLong(row);
    }
    return column.isMissing(row) ? null : column.get(row);
  }

  @Override
  public void close() {
    output.close();
  }
}
