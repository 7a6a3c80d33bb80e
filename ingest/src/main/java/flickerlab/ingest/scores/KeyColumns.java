package flickerlab.ingest.scores;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.KEY;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the column of each table on which tables are joined. */
final class KeyColumns {
  private static final List<String> USUAL =
      List.of(
          "stimulus",
          "video_name",
          "video",
          "distorted",
          "clip",
          "name",
          "file",
          "filename",
          "pvs",
          "key");

  private KeyColumns() {}

  /**
   * Returns a column for each table. Unless the user names them, a column whose title or cells
   * suggest clips is preferred to any other that the tables share, since that may only number their
   * rows.
   *
   * @param logged the clips' names in any logs that the tables are joined with
   */
  static List<List<Integer>> of(
      List<Table> tables, GivenLayout given, List<String> logged, Consumer<String> warnings) {
    if (given.has(CLIP)) {
      return tables.stream().map(table -> table.named(given.list(CLIP))).toList();
    }
    return given.has(KEY)
        ? named(tables, given.list(KEY))
        : inferred(tables, logged, warnings).stream().map(List::of).toList();
  }

  private static List<Integer> inferred(
      List<Table> tables, List<String> logged, Consumer<String> warnings) {
    Predicate<String> isShared =
        name ->
            !name.isEmpty() && tables.stream().allMatch(table -> table.columns().contains(name));
    List<String> preferred =
        Stream.concat(USUAL.stream().filter(isShared), USUAL.stream()).toList();
    if (tables.stream().allMatch(table -> table.column(preferred).isPresent())) {
      return tables.stream().map(table -> table.column(preferred).orElseThrow()).toList();
    }
    List<Integer> keys =
        byCells(tables, logged)
            .orElseGet(
                () ->
                    tables.stream()
                        .map(
                            table ->
                                table
                                    .column(
                                        tables.get(0).columns().stream().filter(isShared).toList())
                                    .orElseThrow(
                                        () ->
                                            new DataException(
                                                table.file(),
                                                "has no column that is known to name the clips;"
                                                    + " give --key once for each table, in their"
                                                    + " order (this one's columns are "
                                                    + Names.some(table.labels(), 20)
                                                    + ")")))
                        .toList());
    warnings.accept(
        "the tables are joined on "
            + IntStream.range(0, keys.size())
                .mapToObj(i -> "'" + tables.get(i).label(keys.get(i)) + "'")
                .distinct()
                .collect(Collectors.joining(" and "))
            + "; --key names other columns");
    return keys;
  }

  /**
   * A key may be a list of columns. With as many keys as tables, each table takes its own, and
   * otherwise the first that it has. A list that some table lacks stands for its names in turn.
   */
  private static List<List<Integer>> named(List<Table> tables, List<String> given) {
    List<String> keys =
        given.size() == tables.size()
                || tables.stream()
                    .allMatch(table -> given.stream().anyMatch(key -> has(table, key)))
            ? given
            : given.stream()
                .flatMap(
                    key ->
                        tables.stream().anyMatch(table -> table.has(key))
                            ? Stream.of(key)
                            : Stream.of(key.split(",", -1)))
                .toList();
    return IntStream.range(0, tables.size())
        .mapToObj(
            i -> {
              Table table = tables.get(i);
              return Stream.concat(
                      keys.size() == tables.size() ? Stream.of(keys.get(i)) : Stream.empty(),
                      keys.stream())
                  .filter(key -> has(table, key))
                  .findFirst()
                  .map(key -> table.named(List.of(key)))
                  .orElseThrow(
                      () ->
                          new DataException(
                              table.file(),
                              "has no column '"
                                  + String.join("' or '", keys)
                                  + "'; give --key once for each table (this one's columns are "
                                  + Names.some(table.labels(), 20)
                                  + ")"));
            })
        .toList();
  }

  private static boolean has(Table table, String key) {
    return table.has(key) || Stream.of(key.split(",", -1)).allMatch(table::has);
  }

  /**
   * Finds the keys by their cells, if each table has just one column of distinct names that it
   * mostly shares with another.
   */
  private static Optional<List<Integer>> byCells(List<Table> tables, List<String> logged) {
    List<Map<Integer, Set<String>>> candidates =
        tables.stream().map(KeyColumns::distinctNames).toList();
    List<Integer> keys = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      int own = i;
      Set<String> elsewhere =
          Stream.concat(
                  logged.stream().map(Names::stem),
                  IntStream.range(0, tables.size())
                      .filter(other -> other != own)
                      .boxed()
                      .flatMap(other -> candidates.get(other).values().stream())
                      .flatMap(Set::stream))
              .collect(Collectors.toSet());
      Map<Set<String>, Integer> shared = new LinkedHashMap<>();
      candidates
          .get(i)
          .forEach(
              (column, names) -> {
                if (2 * names.stream().filter(elsewhere::contains).count()
                    >= Math.max(1, Math.min(names.size(), elsewhere.size()))) {
                  shared.putIfAbsent(names, column);
                }
              });
      if (shared.size() != 1) {
        return Optional.empty();
      }
      keys.addAll(shared.values());
    }
    return Optional.of(keys);
  }

  private static Map<Integer, Set<String>> distinctNames(Table table) {
    Map<Integer, Set<String>> columns = new LinkedHashMap<>();
    table.cells().stream()
        .filter(column -> column.isText() && !column.grouping().hasRepeats())
        .forEach(
            column ->
                columns.put(
                    column.index(),
                    column.values().stream().map(Names::stem).collect(Collectors.toSet())));
    return columns;
  }

  /**
   * Refuses a key that several rows share, and offers it with each other column that tells them
   * apart.
   */
  static void requireSingleRows(List<Table> tables, List<List<Integer>> keys, GivenLayout given) {
    for (int i = 0; i < tables.size(); i++) {
      Table table = tables.get(i);
      Column key = table.cells(keys.get(i));
      int[] counts = key.grouping().counts();
      OptionalInt last =
          IntStream.range(0, table.size()).filter(row -> counts[key.grouping().of(row)] > 1).max();
      if (last.isPresent()) {
        Doubt doubt =
            new Doubt(
                table.row(last.getAsInt()).place(),
                "the key '"
                    + key.text(last.getAsInt())
                    + "' is a duplicate; remove one row, unless another column tells them apart");
        for (Column other : table.cells()) {
          if (!given.has(KEY)
              && other.grouping().hasRepeats()
              && other.grouping().variesWithin(key.grouping())) {
            doubt.offer(
                GivenLayout.of(
                    CLIP,
                    table.spell(
                        Stream.concat(key.indices().stream(), Stream.of(other.index()))
                            .sorted()
                            .toList())),
                1,
                "");
            doubt.offerSideways(
                GivenLayout.of(WHERE, table.spell(other.index()) + "=" + other.text(0)),
                "only those rows");
          }
        }
        throw doubt;
      }
    }
  }
}
