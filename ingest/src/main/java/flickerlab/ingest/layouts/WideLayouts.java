package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.NO_HEADER;
import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;

import flickerlab.ingest.formats.Reshaping;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.NameKinds;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the columns of a table with a row for each clip, for each subject, or for each moment of a
 * clip.
 */
final class WideLayouts {
  private final Roles roles;
  private final Table table;
  private final GivenLayout given;
  private final Offers offers;

  WideLayouts(Roles roles) {
    this.roles = roles;
    table = roles.table;
    given = roles.given;
    offers = new Offers(roles);
  }

  RatingLayout find() {
    boolean rowsAreSubjects = rowsAreSubjects();
    Column names =
        (rowsAreSubjects
                ? roles.subject.filter(column -> given.has(SUBJECT) || column.index() >= 0)
                : roles.clip)
            .orElseGet(this::rowNames);
    LayoutOption listing = rowsAreSubjects ? CLIP : VOTERS;
    List<Integer> ignored = given.ignoredColumns(table);
    List<Column> ratings =
        (given.has(listing)
                ? table.named(given.list(listing)).stream().map(table::cells)
                : numbers(rowsAreSubjects).stream())
            .filter(
                column ->
                    !ignored.contains(column.index()) && !names.indices().contains(column.index()))
            .toList();
    if (ratings.isEmpty()) {
      throw offers.unknown("hold the ratings", VOTE, List.of());
    }
    table.requireSingle(
        ratings.stream().map(column -> column.label().toLowerCase(Locale.ROOT)).toList());
    Column clip =
        rowsAreSubjects ? given.column(GROUP, table).orElse(null) : roles.grouped(names.indices());
    RatingLayout layout =
        new RatingLayout(
            table,
            rowsAreSubjects ? names : null,
            clip,
            roles.time.orElse(null),
            ratings,
            rowsAreSubjects,
            !Roles.namesNobody(table, given));
    requireOneRowEach(layout, names);
    return layout;
  }

  private boolean rowsAreSubjects() {
    boolean hasSubjects =
        roles.subject.filter(column -> column.index() != Table.FILE_NAME).isPresent();
    if (given.has(ROWS) || roles.time.isPresent()) {
      return given.is(ROWS, "subjects");
    }
    if (given.has(SUBJECT, CLIP, VOTERS)) {
      return hasSubjects;
    }
    Column names = roles.subject.or(() -> roles.clip).orElseGet(this::rowNames);
    return Orientation.rowsAreSubjects(table, names, hasSubjects, numbers(false))
        .orElseThrow(() -> offers.wayRound(names));
  }

  /** The columns that are not text, and have no exact title that says they are something else. */
  private List<Column> numbers(boolean areClips) {
    return table.cells().stream()
        .filter(
            column ->
                (roles.isUnused(column) || roles.vote.filter(column::equals).isPresent())
                    && !column.isText()
                    && !describesItsRow(column, areClips))
        .toList();
  }

  private boolean describesItsRow(Column column, boolean amongClips) {
    String title = table.titles().get(column.index());
    // Two capitals over whole numbers may be a person's initials, and any statistic's name a
    // clip's.
    boolean isStatistic =
        (Titles.STATISTIC.includes(title) && (column.hasFractions() || !title.matches("[A-Z]{2}")))
            || (title.matches("(?i)min|max") && table.has("min") && table.has("max"));
    // A clip may be called "run" or "day", so those are sessions only where a name has several
    // rows.
    boolean isSession =
        Titles.SESSION.includes(title)
            && (title.matches("(?i)session.*")
                || roles.named().anyMatch(names -> names.grouping().hasRepeats()));
    return Titles.isBlank(title)
        || isSession
        || Titles.isAnyOf(title, Titles.OCCASION, Titles.PERSONAL)
        || (isStatistic && !amongClips)
        || (Titles.DESIGN.includes(title)
            && !(amongClips && title.matches("(?i)ref(erence)?|src|source")));
  }

  /**
   * Where no title says which column names the rows, it is the text that tells most of them apart,
   * or else the first column if it is no voter's.
   */
  private Column rowNames() {
    Optional<Column> text =
        Stream.concat(
                roles.named().filter(any -> !given.has(SUBJECT, CLIP)), roles.unused().stream())
            .filter(column -> column.isText() && !Reshaping.holdsLists(column))
            .max(Comparator.comparingInt(column -> column.values().size()));
    if (roles.time.isPresent()) {
      if (text.isEmpty()) {
        return table.cells(Table.FILE_NAME);
      }
      throw offers.withLong(
          offers
              .unknown("name the clips", CLIP, List.of(text.get()))
              .offer(GivenLayout.of(CLIP, Table.FILE_NAME_TITLE), 2, ""));
    }
    Column first = table.cells(0);
    LayoutOption listing = given.is(ROWS, "subjects") ? CLIP : VOTERS;
    List<String> titles = numbers(false).stream().map(Column::label).toList();
    boolean isVoter =
        given.has(listing)
            ? table.named(given.list(listing)).contains(0)
            : (titles.contains(first.label()) && !new NameKinds(titles).isOdd(first.label()));
    return text.orElse(
        isVoter || given.ignores(first.label()) ? table.cells(Table.ROW_NUMBER) : first);
  }

  /**
   * Most rows must have a name of their own in their session, unless the titles leave no doubt of
   * what the columns are.
   */
  private void requireOneRowEach(RatingLayout layout, Column names) {
    Stream<Column> sessions =
        roles.unused().stream()
            .filter(
                column ->
                    layout.ratings().size() > 1
                        && !layout.ratings().contains(column)
                        && Titles.SESSION.includes(column.label()));
    Grouping rows =
        Stream.concat(layout.names().stream(), sessions)
            .map(Column::grouping)
            .reduce(Grouping::and)
            .orElseThrow();
    List<String> titles = layout.ratings().stream().map(Column::label).toList();
    Predicate<String> isNumbered = new NameKinds(titles)::isNumberedLikeMost;
    boolean areAlike =
        !given.has(NO_HEADER) && titles.stream().allMatch(isNumbered.or(NameKinds::isFile));
    if (3 * rows.size() <= 2 * rows.rows() && !areAlike && !given.has(CLIP, VOTERS, GROUP)) {
      throw offers.repeatedNames(layout, names, rows);
    }
  }
}
