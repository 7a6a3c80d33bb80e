package flickerlab.ingest.choices;

import static flickerlab.ingest.options.LayoutOption.CHOICE;
import static flickerlab.ingest.options.LayoutOption.FIRST;
import static flickerlab.ingest.options.LayoutOption.LOSER;
import static flickerlab.ingest.options.LayoutOption.SECOND;
import static flickerlab.ingest.options.LayoutOption.WINNER;

import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table with a row for each comparison.
 *
 * @param choice null if the first clip is the winner, unless a column {@code tie} says that it was
 *     one
 */
record ChoiceColumns(Column first, Column second, @Nullable Column choice) {
  /** A choice is one of two sides, or a tie. */
  private static final int MOST_CODES = 3;

  static ChoiceColumns find(Table table, GivenLayout given) {
    boolean hasWinners =
        given.has(WINNER, LOSER)
            || (!given.has(FIRST, SECOND, CHOICE) && table.has("winner") && table.has("loser"));
    Optional<Column> first = column(table, given, hasWinners ? WINNER : FIRST);
    Optional<Column> second = column(table, given, hasWinners ? LOSER : SECOND);
    Optional<Column> choice = column(table, given, CHOICE);
    Doubt doubt =
        new Doubt(
            table.file(),
            "is no square matrix of counts, and does not show which columns hold the two clips and"
                + " the choice (its columns are "
                + Names.some(table.labels(), 30)
                + ")");
    if (first.isEmpty() || second.isEmpty()) {
      if (first.isEmpty() && second.isEmpty()) {
        sides(table).forEach(sides -> offerSides(doubt, table, sides, given));
      }
      throw doubt;
    }
    if (!hasWinners && choice.isEmpty()) {
      throw doubt.offerEach(CHOICE, choices(table, first.get(), second.get()));
    }
    return new ChoiceColumns(first.get(), second.get(), hasWinners ? null : choice.get());
  }

  /** The columns that an option names, or else the one that has the option's own name. */
  private static Optional<Column> column(Table table, GivenLayout given, LayoutOption role) {
    return given
        .column(role, table)
        .or(() -> table.column(List.of(role.name())).stream().mapToObj(table::cells).findFirst());
  }

  /**
   * The columns that may name the two clips. They hold the same names, and are offered singly and
   * all together.
   */
  private static List<List<List<Integer>>> sides(Table table) {
    List<List<List<Integer>>> sides = new ArrayList<>();
    List<Integer> firsts = new ArrayList<>();
    List<Integer> seconds = new ArrayList<>();
    for (Column one : table.cells()) {
      for (Column other : table.cells().subList(one.index() + 1, table.titles().size())) {
        // Titles that differ in one character, such as level1 and level2, are the two sides of one
        // thing.
        boolean areTwins =
            !one.label().equals(Table.byNumber(one.index()))
                && withoutSide(one.label()).equals(withoutSide(other.label()));
        if (areTwins) {
          firsts.add(one.index());
          seconds.add(other.index());
        }
        Set<String> shared = new HashSet<>(one.values());
        shared.retainAll(Set.copyOf(other.values()));
        if (2 * shared.size() >= Math.max(one.values().size(), other.values().size())
            && 2
                    * IntStream.range(0, table.size())
                        .filter(row -> one.text(row).equals(other.text(row)))
                        .count()
                < table.size()) {
          sides.add(List.of(List.of(one.index()), List.of(other.index())));
        }
      }
    }
    return firsts.isEmpty() ? sides : List.of(List.of(firsts, seconds));
  }

  private static String withoutSide(String title) {
    return title
        .toLowerCase(Locale.ROOT)
        .replaceAll("[12]$|(?<=[_ .])[ab]$|left|right|first|second", "#");
  }

  private static void offerSides(
      Doubt doubt, Table table, List<List<Integer>> sides, GivenLayout given) {
    List<String> first = table.spell(sides.get(0));
    List<String> second = table.spell(sides.get(1));
    doubt.offer(GivenLayout.of(FIRST, first).with(SECOND, second));
    if (!given.has(CHOICE)
        && !table.has("choice")
        && choices(table, table.cells(sides.get(0)), table.cells(sides.get(1))).isEmpty()) {
      doubt
          .offer(GivenLayout.of(WINNER, first).with(LOSER, second))
          .offer(GivenLayout.of(WINNER, second).with(LOSER, first));
    }
  }

  /** The columns that hold a few codes, or the names of the two clips. */
  private static List<String> choices(Table table, Column first, Column second) {
    return table.cells().stream()
        .filter(
            column ->
                !first.indices().contains(column.index())
                    && !second.indices().contains(column.index())
                    && !Titles.isAnyOf(
                        column.label(),
                        Titles.SUBJECT,
                        Titles.SESSION,
                        Titles.OCCASION,
                        Titles.PERSONAL))
        .filter(
            column -> {
              long codes = column.values().stream().filter(code -> !code.isEmpty()).count();
              return (codes > 1 && codes <= MOST_CODES)
                  || first.values().contains(column.text(0))
                  || second.values().contains(column.text(0));
            })
        .map(column -> table.spell(column.index()))
        .toList();
  }
}
