package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds the columns that name a wide table's rows. */
final class RowNames {
  private RowNames() {}

  /**
   * For a table in which no title says which they are. The list is empty if the rows have no names.
   */
  static List<Integer> guess(Table table, List<Integer> knownVotes, OptionalDouble missing) {
    List<ColumnProfile> profiles = ColumnProfile.of(table);
    Optional<ColumnProfile> text =
        profiles.stream()
            .filter(column -> column.isText() && !knownVotes.contains(column.index()))
            .max(Comparator.comparingInt(ColumnProfile::distinct));
    if (text.isPresent()) {
      return List.of(text.get().index());
    }
    if (knownVotes.contains(0)
        || (new NameFamilies(table.labels()).isOfMain(table.label(0))
            && !table.titles().get(0).isEmpty())) {
      return List.of();
    }
    DataException.require(
        !knownVotes.isEmpty()
            || UsualTitles.isDescriptive(table.columns().get(0))
            || areIds(table, missing),
        table.file(),
        "has no column of names, and its first column could be votes; if it names the clips, give "
            + Names.option("--clip", table.label(0))
            + "; if it is a subject, give "
            + Names.option(
                "--voters", table.label(0) + ".." + table.label(table.titles().size() - 1))
            + ", and the rows are numbered; if each column is a clip and each row a subject, give"
            + " --rows subjects "
            + Names.option(
                "--clip", table.label(0) + ".." + table.label(table.titles().size() - 1)));
    return List.of(0);
  }

  /**
   * Whether the first column's numbers rise through the table, or lie outside the others' range, as
   * votes would not.
   */
  private static boolean areIds(Table table, OptionalDouble missing) {
    List<Series> columns =
        Series.ofColumns(
            table, IntStream.range(0, table.titles().size()).boxed().toList(), missing);
    double[] first = columns.get(0).values();
    double largest = columns.stream().skip(1).flatMapToDouble(Series::present).max().orElse(0);
    boolean rises = IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
    return columns.get(0).counts()
        || (rises && first.length > 10)
        || 2 * Arrays.stream(first).filter(value -> value > 2 * largest).count() >= first.length;
  }

  /**
   * Refuses a header that is really a row of votes. A header of numbers is taken for numbered
   * subjects only if the title over the names is blank or suggests clips, or if it is made of words
   * and the numbers count up by one.
   */
  static void requireHeader(Table table, List<Integer> names, List<Integer> votes) {
    List<String> titles = votes.stream().map(table.titles()::get).toList();
    String first = names.isEmpty() ? "no title" : table.columns().get(names.get(0));
    if (!titles.stream().allMatch(Cells::isNumber)
        || first.matches("|unnamed.*|(stimul|video|clip|file|sequence)[a-z_ ]*")) {
      return;
    }
    DataException.require(
        first.matches("[a-z_ ]+")
            && IntStream.range(1, titles.size())
                .allMatch(
                    i -> Cells.toNumber(titles.get(i)) == Cells.toNumber(titles.get(i - 1)) + 1),
        table.file(),
        "its first row looks like votes, not names; add a header row, with 'stimulus' over the"
            + " clips");
  }
}
