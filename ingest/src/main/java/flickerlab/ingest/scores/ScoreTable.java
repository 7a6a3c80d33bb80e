package flickerlab.ingest.scores;

import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.ingest.formats.Expected;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.formats.TableFiles;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.RowMarks;
import flickerlab.ingest.tables.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads one table of scores, with a row for each clip. */
final class ScoreTable {
  private ScoreTable() {}

  /** The options apply to each of the tables that has what they name. */
  static TableFile read(
      Path path, String subjective, RatingOptions options, Consumer<String> warnings) {
    GivenLayout given = options.layout();
    TableFile file = new TableFiles(List.of(path), Expected.NUMBERS).read(options, warnings);
    Table stored = file.table();
    if (!stored.has(subjective)) {
      if (stored.cells(0).values().stream().anyMatch(subjective::equalsIgnoreCase)) {
        stored = stored.transposed();
      } else {
        file.requireHeader(given);
      }
    }
    Table table = stored;
    List<String> ignoredRows = given.ignoredRows(table);
    Table rows =
        GivenLayout.of(
                WHERE,
                given.list(WHERE).stream()
                    .filter(condition -> appliesTo(table, condition))
                    .toList())
            .select(table)
            .where(
                row ->
                    row.cells().stream()
                        .limit(3)
                        .noneMatch(cell -> ignoredRows.contains(cell) && !Cells.isNumber(cell)));
    rows.forEach(
        row ->
            RowMarks.summaryLabel(row)
                .ifPresent(
                    label -> {
                      throw new Doubt(
                              row.place(),
                              "'"
                                  + label
                                  + "' looks like a summary of the other rows; rename it if it is a"
                                  + " clip")
                          .offer(GivenLayout.of(IGNORE, label));
                    }));
    List<Integer> ignored = given.ignoredColumns(table);
    List<Integer> kept =
        IntStream.range(0, table.titles().size())
            .filter(column -> !ignored.contains(column))
            .boxed()
            .toList();
    return file.with(
        rows.replacingRows(
            kept.stream().map(table.titles()::get).toList(),
            row -> List.of(kept.stream().map(row::text).toList())));
  }

  static boolean appliesTo(Table table, String condition) {
    return table.has(condition.split("=", 2)[0]);
  }
}
