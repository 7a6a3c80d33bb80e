package flickerlab.data.tables;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table's layout. What is null or empty is left to be inferred.
 *
 * @param clip the columns that together name a clip or, with a row for each subject, the columns of
 *     the clips
 * @param voters the voters of a wide table
 * @param ignored the columns, or the rows of a wide table, that hold no votes
 * @param conditions each is {@code COLUMN=VALUE}, or {@code COLUMN} for any value; only rows that
 *     meet all are read
 * @param variables the variables to take from a MAT file
 */
public record GivenLayout(
    @Nullable String subject,
    List<String> clip,
    @Nullable String vote,
    @Nullable String time,
    List<String> voters,
    List<String> ignored,
    @Nullable Boolean rowsAreSubjects,
    List<String> conditions,
    List<String> variables) {
  public static final GivenLayout NONE =
      new GivenLayout(
          null, List.of(), null, null, List.of(), List.of(), null, List.of(), List.of());

  /** Whether the user has said that the table is wide. */
  public boolean isWide() {
    return !voters.isEmpty() || rowsAreSubjects != null;
  }

  /** The same, with a tool's own columns for whichever of these the user has not named. */
  public GivenLayout orElse(
      @Nullable String toolsSubject, String toolsClip, @Nullable String toolsVote) {
    return new GivenLayout(
        subject == null ? toolsSubject : subject,
        clip.isEmpty() ? List.of(toolsClip) : clip,
        vote == null ? toolsVote : vote,
        time,
        voters,
        ignored,
        rowsAreSubjects,
        conditions,
        variables);
  }

  /** The same, for a table with a row for each clip and these voters. */
  public GivenLayout withVoters(List<String> names) {
    return new GivenLayout(subject, clip, vote, time, names, ignored, false, conditions, variables);
  }

  /**
   * The same, for a table of votes whose sources and conditions stand in some columns. Those hold
   * no votes. Together they name a clip, unless another column is known to.
   */
  public GivenLayout labelledBy(Labelling labelling, Table table) {
    List<String> columns = labelling.columns();
    List<Integer> indices = columns.stream().map(table::named).toList();
    boolean nameTheClip =
        clip.isEmpty()
            && !labelling.source().isEmpty()
            && !labelling.condition().isEmpty()
            && table.column(UsualTitles.CLIP).stream().allMatch(indices::contains);
    return new GivenLayout(
        subject,
        nameTheClip ? columns : clip,
        vote,
        time,
        voters,
        Stream.concat(ignored.stream(), columns.stream()).toList(),
        rowsAreSubjects,
        conditions,
        variables);
  }

  /** Keeps the rows that meet the conditions, and refuses a condition that leaves none. */
  public Table select(Table table) {
    Table kept = table;
    for (String condition : conditions) {
      String[] parts = condition.split("=", 2);
      int column = table.named(parts[0]);
      Table before = kept;
      kept =
          kept.where(
              row ->
                  parts.length == 1
                      ? !row.text(column).isEmpty()
                      : row.text(column).equals(parts[1].strip()));
      if (kept.sample().isEmpty()) {
        throw new DataException(
            table.file(),
            "no row meets --where "
                + condition
                + "; that column holds "
                + Names.some(
                    before.sample().stream()
                        .map(row -> "'" + row.text(column) + "'")
                        .distinct()
                        .toList(),
                    10));
      }
    }
    return kept;
  }

  /**
   * Finds some names in a list, ignoring case. {@code FIRST..LAST} stands for those two and all
   * between.
   */
  public static List<Integer> find(List<String> wanted, List<String> names, Path file) {
    return wanted.stream()
        .flatMap(
            name -> {
              String[] ends = name.split("\\.\\.", 2);
              if (ends.length == 1 || names.stream().anyMatch(name::equalsIgnoreCase)) {
                return indices(name, names, file).boxed();
              }
              int one = indices(ends[0], names, file).min().orElseThrow();
              int other = indices(ends[1], names, file).max().orElseThrow();
              return IntStream.rangeClosed(Math.min(one, other), Math.max(one, other)).boxed();
            })
        .distinct()
        .toList();
  }

  private static IntStream indices(String name, List<String> names, Path file) {
    int[] found =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(name.strip()))
            .toArray();
    DataException.require(
        found.length > 0,
        file,
        "has no column '" + name + "'; the names to choose from are " + Names.some(names, 30));
    return Arrays.stream(found);
  }
}
