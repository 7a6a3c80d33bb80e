package flickerlab.ingest.options;

import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has been said about a table's layout, by the user, by a known tool's shape, or by advice
 * that is being tried. An option that is only switched on has no values.
 */
public record GivenLayout(Map<LayoutOption, List<String>> options) {
  public static final GivenLayout NONE = new GivenLayout(Map.of());

  /** As a subject or a group, this says that the table has none. */
  public static final String NOBODY = "none";

  public static GivenLayout of(LayoutOption option, String... values) {
    return NONE.with(option, values);
  }

  public static GivenLayout of(LayoutOption option, List<String> values) {
    return NONE.with(option, values);
  }

  public GivenLayout with(LayoutOption option, String... values) {
    return with(option, List.of(values));
  }

  public GivenLayout with(LayoutOption option, List<String> values) {
    Map<LayoutOption, List<String>> all = new TreeMap<>(options);
    all.put(option, List.copyOf(values));
    return new GivenLayout(all);
  }

  /** Adds values to an option's, as giving it twice on a command line does. */
  public GivenLayout adding(LayoutOption option, List<String> values) {
    return values.isEmpty()
        ? this
        : with(option, Stream.concat(list(option).stream(), values.stream()).distinct().toList());
  }

  /** Both layouts. Where they have the same option the other's holds, unless its values add up. */
  public GivenLayout and(GivenLayout other) {
    GivenLayout both = this;
    for (Map.Entry<LayoutOption, List<String>> option : other.options.entrySet()) {
      both =
          Set.of(IGNORE, WHERE, UNFOLD).contains(option.getKey())
              ? both.adding(option.getKey(), option.getValue())
              : both.with(option.getKey(), option.getValue());
    }
    return both;
  }

  public GivenLayout only(LayoutOption... kept) {
    Map<LayoutOption, List<String>> some = new TreeMap<>(options);
    some.keySet().retainAll(Set.of(kept));
    return new GivenLayout(some);
  }

  public GivenLayout without(LayoutOption... dropped) {
    Map<LayoutOption, List<String>> some = new TreeMap<>(options);
    some.keySet().removeAll(Set.of(dropped));
    return new GivenLayout(some);
  }

  /** Whether any of these options is given. */
  public boolean has(LayoutOption... any) {
    return Stream.of(any).anyMatch(options::containsKey);
  }

  public boolean is(LayoutOption option, String value) {
    return list(option).equals(List.of(value));
  }

  public List<String> list(LayoutOption option) {
    return options.getOrDefault(option, List.of());
  }

  public Optional<String> one(LayoutOption option) {
    return list(option).stream().findFirst();
  }

  /** The columns that an option names, taken together. */
  public Optional<Column> column(LayoutOption option, Table table) {
    return has(option) ? Optional.of(table.cells(table.named(list(option)))) : Optional.empty();
  }

  /** Whether the user has said that a column of this title holds nothing to be read. */
  public boolean ignores(String name) {
    return list(IGNORE).stream().anyMatch(name::equalsIgnoreCase);
  }

  /** The names to be ignored that are no column's. */
  public List<String> ignoredRows(Table table) {
    return list(IGNORE).stream()
        .filter(name -> !table.has(name) && !table.has(name.split("\\.\\.", 2)[0]))
        .toList();
  }

  public List<Integer> ignoredColumns(Table table) {
    List<String> rows = ignoredRows(table);
    return table.named(list(IGNORE).stream().filter(name -> !rows.contains(name)).toList());
  }

  /** Keeps the rows that meet the conditions, and refuses a condition that leaves none. */
  public Table select(Table table) {
    Table kept = table;
    for (String condition : list(WHERE)) {
      String[] parts = condition.split("=", 2);
      int column = table.named(parts[0]);
      Table before = kept;
      kept =
          kept.where(
              row ->
                  parts.length == 1
                      ? !row.text(column).isEmpty()
                      : row.text(column).equals(parts[1].strip()));
      if (kept.isEmpty()) {
        throw new DataException(
            table.file(),
            "no row meets --where "
                + condition
                + "; that column holds "
                + Names.some(
                    before.cells(column).values().stream().map(value -> "'" + value + "'").toList(),
                    10));
      }
    }
    return kept;
  }

  /** The options as they are typed. */
  @Override
  public String toString() {
    return options.keySet().stream().sorted().flatMap(this::typed).collect(Collectors.joining(" "));
  }

  private Stream<String> typed(LayoutOption option) {
    if (option == WHERE) {
      return list(option).stream().map(condition -> Names.option(option.flag(), condition));
    }
    return Stream.of(
        list(option).isEmpty()
            ? option.flag()
            : Names.option(option.flag(), String.join(",", list(option))));
  }
}
