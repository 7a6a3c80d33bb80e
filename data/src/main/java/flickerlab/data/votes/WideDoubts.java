package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingOptions;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a wide table that can be read in more than one way, with the options that choose. What
 * the user has said is never doubted.
 */
final class WideDoubts {
  /** A table with one of these columns has a row for each person. */
  private static final List<String> PERSONAL = List.of("age", "gender", "sex");

  private final WideLayout layout;
  private final Table table;
  private final GivenLayout given;
  private final RatingOptions options;
  private final boolean titled;
  private final List<String> rowNames;

  /** {@code titled} says whether a title or the user has said which column names the rows. */
  WideDoubts(WideLayout layout, GivenLayout given, RatingOptions options, boolean titled) {
    this.layout = layout;
    this.given = given;
    this.options = options;
    this.titled = titled;
    table = layout.table();
    rowNames = WideLayout.rowNames(layout.names(), table.sample());
  }

  void requireNone() {
    requireOneHeader();
    requireOneRowEach();
    List<Series> columns = Series.ofColumns(table, layout.columns(), options.missing());
    VoteMatrix byRows =
        new VoteMatrix(Series.across(columns, rowNames), columns)
            .keepingVoters(row -> layout.keepsRow().test(row.name()));
    VoteMatrix all = layout.rowsAreSubjects() ? byRows : byRows.transposed();
    boolean hasScale = options.scale() != null;
    boolean isOrientationOpen =
        !given.isWide() && given.subject() == null && given.clip().isEmpty();
    if (isOrientationOpen) {
      requireVotes(all.clips());
      orientationDoubt(all.core(hasScale)).ifPresent(this::refuseOrientation);
    }
    if (given.voters().isEmpty()) {
      requireOnlyVoters(all, Outsiders.amongVoters(all.voters(), hasScale));
    }
    List<Outsiders.Outsider> notClips =
        given.clip().isEmpty() ? Outsiders.amongClips(all.clips(), hasScale) : List.of();
    if (isOrientationOpen && notClips.size() > 1 && 4 * notClips.size() > all.clips().size()) {
      refuseOrientation("many of its supposed clips are unlike the rest");
    }
    if (notClips.isEmpty()
        && given.clip().isEmpty()
        && layout.rowsAreSubjects()
        && NameFamilies.of(all.clips()).areMostlyFiles()) {
      notClips = Outsiders.withoutFileNames(all.clips());
    }
    if (!notClips.isEmpty()) {
      throw new DataException(
          table.file(),
          "these may not be clips: "
              + list(notClips)
              + "; to leave them out, give "
              + ignoring(notClips)
              + "; if they are clips, give "
              + Names.option(
                  "--clip",
                  layout.rowsAreSubjects()
                      ? VoteColumns.spell(layout.columns(), table.labels())
                      : layout.names().toString())
              + (notClips.stream().noneMatch(Outsiders.Outsider::isOffScale)
                  ? ""
                  : ", or the scale with --scale LOW,HIGH"));
    }
  }

  private void requireVotes(List<Series> clips) {
    List<String> names = clips.stream().map(Series::name).toList();
    DataException.require(
        names.isEmpty()
            || !names.stream()
                .allMatch(name -> UsualTitles.isSummary(name.toLowerCase(Locale.ROOT))),
        table.file(),
        "holds only summaries, "
            + Names.some(names, 5)
            + ", and no single votes; give the table that they were worked out from");
  }

  /**
   * Rows that share a name are a long table whose columns are not known, or conditions that another
   * column tells apart.
   */
  private void requireOneRowEach() {
    if (layout.rowsAreSubjects()) {
      DataException.require(
          given.rowsAreSubjects() != null
              || table.columns().contains("session")
              || rowNames.size() < 3L * Set.copyOf(rowNames).size(),
          table.file(),
          "has many rows for each subject; if each is one vote, name its columns with --clip and"
              + " --vote; if they are repeats, give --rows subjects");
    } else if (given.clip().isEmpty() && !layout.names().columns().isEmpty()) {
      Repeats.requireTrue(
          table,
          row -> List.of(layout.names().in(row)),
          layout.names(),
          IntStream.range(0, table.titles().size())
              .filter(column -> !layout.columns().contains(column))
              .boxed()
              .toList());
    }
  }

  private Optional<String> orientationDoubt(VoteMatrix matrix) {
    List<Series> voters = matrix.voters();
    List<Series> clips = matrix.clips();
    if (!layout.rowsAreSubjects()
        && table.columns().stream().anyMatch(PERSONAL::contains)
        && !NameFamilies.of(voters).areOfPeople()) {
      return Optional.of("it has a column that describes people");
    }
    NameFamilies header = NameFamilies.of(voters);
    if (layout.names().columns().isEmpty()
        && !header.areOfPeople()
        && !Orientation.isPlain(voters, clips)) {
      return Optional.of("it has no names to tell by");
    }
    // The title "name" stands over people as often as over clips.
    return Orientation.doubt(
        voters, clips, titled && !layout.names().toString().equalsIgnoreCase("name"));
  }

  private void refuseOrientation(String doubt) {
    String rows = Names.some(rowNames.stream().distinct().toList(), 3);
    String columns = Names.some(layout.columns().stream().map(table::label).toList(), 3);
    throw new DataException(
        table.file(),
        "may not have a row for each "
            + (layout.rowsAreSubjects() ? "subject" : "clip")
            + ", as "
            + doubt
            + "; if the clips are "
            + columns
            + ", give --rows subjects; if they are "
            + rows
            + ", give --rows clips");
  }

  private void requireOnlyVoters(VoteMatrix all, List<Outsiders.Outsider> outsiders) {
    List<String> names = layout.rowsAreSubjects() ? rowNames : table.labels();
    Function<Stream<Integer>, String> asOption =
        places -> Names.option("--voters", VoteColumns.spell(places.sorted().toList(), names));
    if (!outsiders.isEmpty()) {
      throw new DataException(
          table.file(),
          "these may not be voters: "
              + list(outsiders)
              + "; to leave them out, give "
              + asOption.apply(all.withoutVoters(outsiders).voters().stream().map(Series::index))
              + "; if they are voters, give "
              + asOption.apply(all.voters().stream().map(Series::index)));
    }
    List<Integer> initials =
        layout.rowsAreSubjects() ? List.of() : VoteColumns.initials(table, layout.columns());
    if (!initials.isEmpty()) {
      throw new DataException(
          table.file(),
          Names.some(initials.stream().map(table::label).toList(), 2)
              + " may be a statistic or a person's initials; to leave it out, give "
              + asOption.apply(layout.columns().stream())
              + "; if it is a voter, give "
              + asOption.apply(Stream.concat(layout.columns().stream(), initials.stream())));
    }
  }

  private String ignoring(List<Outsiders.Outsider> outsiders) {
    return Names.option(
        "--ignore",
        Stream.concat(
                given.ignored().stream(),
                outsiders.stream().map(outsider -> outsider.series().name()))
            .distinct()
            .collect(Collectors.joining(",")));
  }

  private static String list(List<Outsiders.Outsider> outsiders) {
    return Names.some(outsiders.stream().map(Object::toString).toList(), 10);
  }

  private void requireOneHeader() {
    Table.Row first = table.sample().get(0);
    if (layout.columns().stream()
        .map(first::text)
        .noneMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell))) {
      throw first.refusal(
          "looks like a second row of titles; keep only the row that names the columns");
    }
  }
}
