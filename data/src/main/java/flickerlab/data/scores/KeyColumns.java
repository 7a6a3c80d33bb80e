package flickerlab.data.scores;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  static List<Integer> of(
      List<Table> tables, List<String> given, List<String> logged, Consumer<String> warnings) {
    if (!given.isEmpty()) {
      return named(tables, given);
    }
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
   * With as many names as tables, each table takes its own. Otherwise it takes the first that it
   * has.
   */
  private static List<Integer> named(List<Table> tables, List<String> given) {
    // One title may hold a comma, so a list is split only if no table has it whole.
    List<String> names =
        given.stream()
            .flatMap(
                name ->
                    tables.stream().anyMatch(table -> has(table, name))
                        ? Stream.of(name)
                        : Stream.of(name.split(",", -1)))
            .toList();
    return IntStream.range(0, tables.size())
        .mapToObj(
            i -> {
              Table table = tables.get(i);
              return Stream.concat(
                      names.size() == tables.size() ? Stream.of(names.get(i)) : Stream.empty(),
                      names.stream())
                  .filter(name -> has(table, name))
                  .findFirst()
                  .map(table::named)
                  .orElseThrow(
                      () ->
                          new DataException(
                              table.file(),
                              "has no column '"
                                  + String.join("' or '", names)
                                  + "'; give --key once for each table (this one's columns are "
                                  + Names.some(table.labels(), 20)
                                  + ")"));
            })
        .toList();
  }

  private static boolean has(Table table, String name) {
    return table.labels().stream().anyMatch(name.strip()::equalsIgnoreCase);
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
    ColumnProfile.of(table).stream()
        .filter(column -> column.isText() && column.distinct() == table.sample().size())
        .forEach(
            column ->
                columns.put(
                    column.index(),
                    table.sample().stream()
                        .map(row -> Names.stem(row.text(column.index())))
                        .collect(Collectors.toSet())));
    return columns;
  }
}
