package flickerlab.ingest.scores;

import flickerlab.ingest.logs.MetricLog;
import flickerlab.ingest.tables.BadCells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One table of scores with its key, or several with the same header put end to end, or logs of one
 * format.
 *
 * @param name what its columns are called after, where another part has columns of the same title
 * @param numeric tests whether a column, named in lower case, holds numbers
 */
record ScorePart(String name, List<String> titles, Predicate<String> numeric, List<Entry> entries) {
  /** Reads an entry's number, by its column's name in lower case. */
  interface Numbers {
    double read(String column, BadCells bad);
  }

  /** One clip's row, whose cells are looked up by their column's name in lower case. */
  record Entry(String key, String place, Function<String, String> text, Numbers number) {}

  /** {@code key} lists the columns that name the clips. Without any, the rows are numbered. */
  static ScorePart of(List<Table> tables, List<Integer> key) {
    List<Entry> entries = new ArrayList<>();
    tables.forEach(
        table ->
            table.forEach(
                row ->
                    entries.add(
                        new Entry(
                            key.isEmpty()
                                ? "" + entries.size()
                                : key.stream()
                                    .map(
                                        column ->
                                            key.size() > 1
                                                ? Names.stem(row.text(column))
                                                : row.text(column))
                                    .collect(Collectors.joining("_")),
                            row.place(),
                            row::text,
                            (name, bad) -> bad.number(row, table.columns().indexOf(name))))));
    Table first =
        tables
            .get(0)
            .requireSingle(
                tables.get(0).columns().stream().filter(name -> !name.isEmpty()).toList());
    // A column is judged by the first of the tables in which it is not blank.
    Map<Integer, Column> judged = new HashMap<>();
    tables.stream()
        .flatMap(table -> table.cells().stream())
        .filter(column -> !column.isBlank())
        .forEach(column -> judged.putIfAbsent(column.index(), column));
    Set<String> numeric =
        judged.values().stream()
            .filter(column -> !key.contains(column.index()) && column.isNumeric())
            .map(column -> first.columns().get(column.index()))
            .collect(Collectors.toSet());
    return new ScorePart(
        String.valueOf(first.file().getFileName()), first.titles(), numeric::contains, entries);
  }

  static ScorePart ofLogs(String format, List<MetricLog> logs) {
    List<Entry> entries = new ArrayList<>();
    for (MetricLog log : logs) {
      Map<String, Double> means = new HashMap<>();
      log.metrics()
          .forEach((name, score) -> means.put(name.toLowerCase(Locale.ROOT), score.mean()));
      entries.add(
          new Entry(
              log.clip(),
              log.file().toString(),
              name -> "",
              (name, bad) -> means.getOrDefault(name, Double.NaN)));
    }
    return new ScorePart(
        format,
        logs.stream().flatMap(log -> log.metrics().keySet().stream()).distinct().toList(),
        name -> true,
        entries);
  }
}
