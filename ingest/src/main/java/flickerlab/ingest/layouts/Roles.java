package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.VOTE;

import flickerlab.ingest.formats.Reshaping;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The columns whose roles the options or their exact titles give, and those that are left. */
public final class Roles {
  final Table table;
  final int files;
  final Optional<String> format;
  final GivenLayout given;
  final Optional<Column> subject;
  final Optional<Column> clip;
  final Optional<Column> vote;
  final Optional<Column> time;
  private final Set<Integer> taken = new HashSet<>();

  Roles(TableFile file, GivenLayout given, boolean isTrace) {
    table = file.table();
    files = file.files();
    format = file.format();
    this.given = given;
    taken.addAll(given.ignoredColumns(table));
    given
        .only(CLIP, VOTE, TIME, GROUP)
        .options()
        .values()
        .forEach(names -> taken.addAll(table.named(names)));
    subject = subjectsOf(file, given);
    subject.ifPresent(column -> taken.addAll(column.indices()));
    clip = take(CLIP, Titles.CLIP);
    vote = take(VOTE, Titles.VOTE);
    time = isTrace ? take(TIME, Titles.TIME) : Optional.empty();
  }

  private Optional<Column> take(LayoutOption role, Titles titles) {
    Optional<Column> column =
        given
            .column(role, table)
            .or(() -> titles.in(table).filter(titled -> !taken.contains(titled.index())));
    column.ifPresent(found -> taken.addAll(found.indices()));
    return column;
  }

  /**
   * The columns that the user named, or one with a usual title, or for several files their names.
   */
  public static Optional<Column> subjectsOf(TableFile file, GivenLayout given) {
    Table table = file.table();
    if (namesNobody(table, given)) {
      return Optional.empty();
    }
    return given
        .column(SUBJECT, table)
        .or(() -> Titles.SUBJECT.in(table).filter(titled -> !given.ignores(titled.label())))
        // A web form has a row for each person, with a timestamp and their name.
        .or(
            () ->
                table.has("timestamp") && table.has("name")
                    ? Optional.of(table.cells(table.named("name")))
                    : Optional.empty())
        .or(() -> file.files() > 1 ? Optional.of(table.cells(Table.FILE_NAME)) : Optional.empty());
  }

  static boolean namesNobody(Table table, GivenLayout given) {
    return given.is(SUBJECT, GivenLayout.NOBODY) && !table.has(GivenLayout.NOBODY);
  }

  /** The columns that have no role yet. */
  List<Column> unused() {
    return table.cells().stream().filter(this::isUnused).toList();
  }

  boolean isUnused(Column column) {
    return !taken.contains(column.index());
  }

  /** The table's own columns of subjects and of clips, where it has them. */
  Stream<Column> named() {
    return Stream.concat(subject.stream(), clip.stream()).filter(column -> column.index() >= 0);
  }

  /** The unused columns that could name something: they vary, and are no measurements. */
  List<Column> names() {
    return unused().stream()
        .filter(
            column ->
                column.values().size() > 1
                    && !Titles.isAnyOf(column.label(), Titles.OCCASION, Titles.STATISTIC)
                    && !Reshaping.holdsLists(column))
        .toList();
  }

  /** The unused columns that could hold ratings. */
  List<Column> numbers() {
    return unused().stream()
        .filter(
            column ->
                column.isNumeric()
                    && !Titles.isAnyOf(
                        column.label(),
                        Titles.OCCASION,
                        Titles.SESSION,
                        Titles.PERSONAL,
                        Titles.DESIGN,
                        Titles.STATISTIC))
        .toList();
  }

  /** The same clips, parted by the columns of {@code --group}. */
  Column grouped(List<Integer> columns) {
    return table.cells(
        Stream.concat(columns.stream(), table.named(given.list(GROUP)).stream())
            .distinct()
            .toList());
  }
}
