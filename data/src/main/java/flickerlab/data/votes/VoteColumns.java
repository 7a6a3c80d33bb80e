package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the columns of a wide table that may hold votes, by their titles and by what they hold. */
public final class VoteColumns {
  private VoteColumns() {}

  /**
   * The columns that are not text, are not among {@code leftOut}, and have no title that marks them
   * as describing the row.
   */
  public static List<Integer> of(
      Table table,
      Collection<Integer> leftOut,
      boolean hasScale,
      boolean areClips,
      Consumer<String> warnings) {
    // Min and max are statistics only as a pair, since either alone may be a person's name.
    List<String> extremes =
        table.columns().containsAll(List.of("min", "max")) ? List.of("min", "max") : List.of();
    List<ColumnProfile> numeric =
        ColumnProfile.of(table).stream()
            .filter(
                column ->
                    !leftOut.contains(column.index())
                        && !column.isText()
                        && (!UsualTitles.isDescriptive(table.columns().get(column.index()))
                            || (areClips
                                && UsualTitles.mayNameAClip(table.columns().get(column.index()))))
                        && !extremes.contains(table.columns().get(column.index())))
            .toList();
    DataException.require(
        !numeric.isEmpty(),
        table.file(),
        "has no column that is known to hold votes; name the subjects' columns with --voters, or a"
            + " long table's with --subject, --clip and --vote");
    List<Integer> columns = new ArrayList<>();
    double usual = ColumnProfile.median(numeric.stream().mapToDouble(ColumnProfile::medianSize));
    for (ColumnProfile column : numeric) {
      // On a known scale there is no need to guess, and a wrong guess would lose a subject.
      if (!hasScale && column.medianSize() > 10 * Math.max(1, usual)) {
        warnings.accept(
            table.file()
                + ": "
                + table.label(column.index())
                + " is not taken for a subject, as its numbers are far above the others; if it is"
                + " one, give --scale LOW,HIGH");
      } else {
        columns.add(column.index());
      }
    }
    return columns;
  }

  /**
   * The columns titled SD or CI that may be people's initials: they hold whole numbers, among other
   * initials.
   */
  static List<Integer> initials(Table table, List<Integer> voters) {
    if (!voters.stream()
        .map(table::label)
        .allMatch(
            title ->
                title.matches("\\p{L}{2,3}") && title.equals(title.toUpperCase(Locale.ROOT)))) {
      return List.of();
    }
    List<Integer> titled =
        IntStream.range(0, table.titles().size())
            .filter(column -> table.titles().get(column).matches("SD|CI"))
            .boxed()
            .toList();
    return Series.ofColumns(table, titled, OptionalDouble.empty()).stream()
        .filter(series -> series.isWhole() && series.present().distinct().count() > 1)
        .map(Series::index)
        .toList();
  }

  /**
   * Spells some of a list's names as an option's value, with a run of three or more as {@code
   * FIRST..LAST}.
   */
  public static String spell(List<Integer> chosen, List<String> names) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, end = 1; end <= chosen.size(); end++) {
      if (end == chosen.size() || chosen.get(end) != chosen.get(end - 1) + 1) {
        List<String> run = chosen.subList(start, end).stream().map(names::get).toList();
        parts.add(
            run.size() < 3 ? String.join(",", run) : run.get(0) + ".." + run.get(run.size() - 1));
        start = end;
      }
    }
    return String.join(",", parts);
  }
}
