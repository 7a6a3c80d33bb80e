package flickerlab.ingest.rules;

import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first rule: nothing is merged unasked. Where a subject has several answers on one thing, and
 * an unused column tells them apart in the same way throughout, that column is a condition, unless
 * its whole title makes it an occasion.
 *
 * @param rows the rows that hold an answer
 * @param things the rows by what was rated
 * @param people the rows by who rated it
 * @param answers the rows that would be merged: usually those that agree in both
 */
public record Repeats(Table table, int[] rows, Grouping things, Grouping people, Grouping answers) {
  /**
   * A column with more values than this is a measurement, such as a reaction time, unless subjects
   * share them.
   */
  private static final int MOST_LEVELS = 30;

  /**
   * Refuses a table with such a condition, or only names it if the user has said what a thing is.
   *
   * @param unused the columns that the layout has no use for
   * @param naming the option that lists the columns that name a thing, which are now {@code named}
   */
  public void requireNoCondition(
      List<Column> unused,
      LayoutOption naming,
      List<Integer> named,
      RatingOptions options,
      Consumer<String> warnings) {
    List<Column> conditions = conditions(unused);
    if (conditions.isEmpty()) {
      return;
    }
    String titles = Names.some(conditions.stream().map(Column::label).toList(), 5);
    if (options.byUser().has(naming)) {
      warnings.accept(
          table.file()
              + ": repeats that differ under "
              + titles
              + " are pooled; if that is a condition, add it to "
              + GivenLayout.of(naming));
      return;
    }
    List<Integer> enough = enoughOf(conditions);
    Column first = table.cells(enough.get(0));
    Doubt doubt =
        new Doubt(
                table.file(),
                "has repeated ratings that differ under "
                    + titles
                    + ", and so may not be of the same thing")
            .offer(
                GivenLayout.of(
                    naming,
                    table.spell(Stream.concat(named.stream(), enough.stream()).sorted().toList())))
            .offerSideways(
                GivenLayout.of(WHERE, table.spell(first.index()) + "=" + first.text(rows[0])),
                "only those rows");
    throw doubt.offerSideways(
        GivenLayout.of(IGNORE, table.spell(conditions.stream().map(Column::index).toList())),
        "pooled over " + titles);
  }

  private List<Column> conditions(List<Column> unused) {
    return !answers.hasRepeats()
        ? List.of()
        : unused.stream()
            .filter(column -> !Titles.isAnyOf(column.label(), Titles.SESSION, Titles.OCCASION))
            .filter(column -> isCondition(column.grouping().at(rows)))
            .toList();
  }

  private boolean isCondition(Grouping values) {
    if (!values.variesWithin(answers)) {
      return false;
    }
    if (values.size() <= Math.min(MOST_LEVELS, rows.length / 2)) {
      return true;
    }
    // Each ratio is 1 if no two subjects have anything in common, and falls as more do. A condition
    // leaves it as it was, and a measurement takes it to 1.
    double before = (double) things.size() / things.and(people).size();
    Grouping parted = things.and(values);
    return (double) parted.size() / parted.and(people).size() <= (1 + before) / 2;
  }

  /**
   * As many conditions as tell all the repeats apart, starting with those that leave most answers
   * on each thing.
   */
  private List<Integer> enoughOf(List<Column> conditions) {
    Map<Column, Double> answersOnEach =
        conditions.stream()
            .collect(
                Collectors.toMap(
                    column -> column,
                    column -> {
                      Grouping values = column.grouping().at(rows);
                      return (double) answers.and(values).size() / things.and(values).size();
                    }));
    List<Integer> enough = new ArrayList<>();
    Grouping parted = answers;
    for (Column column :
        conditions.stream()
            .sorted(Comparator.comparingDouble(each -> -answersOnEach.getOrDefault(each, 0.0)))
            .toList()) {
      if (column.grouping().at(rows).variesWithin(parted)) {
        enough.add(column.index());
        parted = parted.and(column.grouping().at(rows));
      }
    }
    return enough;
  }
}
