package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.ClipName;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Tells true repeats, which are averaged, from rows that share a clip's name but differ in
 * something else, such as the bit rate or the question that was asked.
 */
final class Repeats {
  /**
   * A column with such a title says when a vote was cast, or what was answered, and not what it was
   * cast on.
   */
  private static final Pattern OCCASION =
      Pattern.compile(
          "(?s).*(session|sitting|visit|rep|run|block|trial|order|round|pass|take|attempt|position|day|date|time|index|unnamed|training|counts).*|"
              + ".*\\.(this.*|ran|keys|response|rating|rt|corr|started|stopped)|");

  /**
   * A column with more values than this is a measurement, such as a reaction time, and no
   * condition.
   */
  private static final int MAX_LEVELS = 30;

  private Repeats() {}

  /**
   * Refuses a table in which most rows repeat another's key, and one of {@code others} tells them
   * apart.
   */
  static void requireTrue(
      Table table, Function<Table.Row, List<String>> key, ClipName clip, List<Integer> others) {
    List<Table.Row> rows = table.sample();
    long keys = rows.stream().map(key).distinct().count();
    if (4 * keys > 3L * rows.size()) {
      return;
    }
    List<Integer> conditions =
        others.stream()
            .filter(
                column ->
                    !OCCASION.matcher(table.columns().get(column)).matches()
                        && !UsualTitles.isSummary(table.columns().get(column)))
            .filter(
                column ->
                    rows.stream().map(row -> row.text(column)).distinct().count()
                        <= Math.min(MAX_LEVELS, rows.size() / 2))
            .filter(
                column ->
                    2
                            * rows.stream()
                                .map(row -> List.of(key.apply(row), row.text(column)))
                                .distinct()
                                .count()
                        >= 3 * keys)
            .toList();
    if (!conditions.isEmpty() && !isExplainedBySessions(table, key)) {
      String title = table.label(conditions.get(0));
      throw new DataException(
          table.file(),
          "has rows that name the same clip and differ under "
              + title
              + "; to score them apart, give "
              + Names.option("--clip", clip + "," + title)
              + "; to take some, give for example "
              + Names.option("--where", title + "=" + rows.get(0).text(conditions.get(0)))
              + "; to average them, give "
              + Names.option("--clip", clip.toString())
              + "; if that column names the subjects, give "
              + Names.option("--subject", title));
    }
  }

  /**
   * Where the sessions alone account for the repeats, a column that goes with them is no condition.
   */
  private static boolean isExplainedBySessions(Table table, Function<Table.Row, List<String>> key) {
    return table.sample().stream()
            .map(row -> List.of(key.apply(row), row.text("session")))
            .distinct()
            .count()
        == table.sample().size();
  }
}
