package flickerlab.data.votes;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.ClipName;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingOptions;
import flickerlab.data.tables.SubjectColumn;
import flickerlab.data.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each clip and a column for each subject, or the other way round.
 *
 * @param names the columns that name the rows; with none, the rows are numbered
 * @param columns the columns that hold votes
 * @param keepsRow whether a row holds votes, by its name
 */
record WideLayout(
    Table table,
    boolean rowsAreSubjects,
    ClipName names,
    List<Integer> columns,
    Predicate<String> keepsRow)
    implements VoteLayout {
  /**
   * Finds the layout from what the user has said and from the titles, and refuses one that is in
   * doubt.
   */
  static WideLayout find(
      TableFile file, GivenLayout given, RatingOptions options, Consumer<String> warnings) {
    Table table = file.table();
    OptionalInt subject = SubjectColumn.of(table, file.files(), given);
    boolean rowsAreSubjects =
        requireNonNullElse(
            given.rowsAreSubjects(),
            subject.isPresent()
                && (given.voters().isEmpty() || subject.getAsInt() != Table.FILE_NAME));
    Optional<List<Integer>> titled =
        rowsAreSubjects
            ? subject.stream().mapToObj(List::of).findFirst()
            : ClipName.of(table, given, OptionalInt.empty()).map(ClipName::columns);
    List<Integer> named =
        GivenLayout.find(
            rowsAreSubjects ? given.clip() : given.voters(), table.labels(), table.file());
    ClipName names =
        new ClipName(
            table, titled.orElseGet(() -> RowNames.guess(table, named, options.missing())));
    List<String> rowNames = rowNames(names, table.sample());
    List<String> ignoredRows =
        given.ignored().stream()
            .filter(
                name ->
                    rowNames.contains(name)
                        && table.labels().stream().noneMatch(name::equalsIgnoreCase))
            .toList();
    List<Integer> leftOut =
        Stream.concat(
                names.columns().stream(),
                GivenLayout.find(
                    given.ignored().stream().filter(name -> !ignoredRows.contains(name)).toList(),
                    table.labels(),
                    table.file())
                    .stream())
            .toList();
    List<Integer> columns =
        named.isEmpty()
            ? VoteColumns.of(table, leftOut, options.scale() != null, rowsAreSubjects, warnings)
            : named.stream().filter(column -> !leftOut.contains(column)).toList();
    if (titled.isEmpty() && named.isEmpty()) {
      RowNames.requireHeader(table, names.columns(), columns);
    }
    table.requireSingle(
        columns.stream().map(table.columns()::get).filter(title -> !title.isEmpty()).toList());
    Predicate<String> keepsRow = name -> !ignoredRows.contains(name);
    if (rowsAreSubjects && !given.voters().isEmpty()) {
      List<String> all = rowNames(names, table.rows());
      keepsRow =
          keepsRow.and(
              GivenLayout.find(given.voters(), all, table.file()).stream()
                      .map(all::get)
                      .collect(Collectors.toSet())
                  ::contains);
    }
    WideLayout layout = new WideLayout(table, rowsAreSubjects, names, columns, keepsRow);
    new WideDoubts(layout, given, options, titled.isPresent()).requireNone();
    return layout;
  }

  static List<String> rowNames(ClipName names, List<Table.Row> rows) {
    return IntStream.range(0, rows.size()).mapToObj(i -> rowName(names, rows.get(i), i)).toList();
  }

  private static String rowName(ClipName names, Table.Row row, int index) {
    return names.columns().isEmpty() ? "row " + (index + 1) : names.in(row);
  }

  @Override
  public void votesIn(Table.Row row, int index, Place place) {
    if (!names.columns().isEmpty() && names.isBlank(row)) {
      throw VoteLayout.blank(row, names);
    }
    String own = rowName(names, row, index);
    if (keepsRow.test(own)) {
      columns.forEach(
          column ->
              place.at(
                  rowsAreSubjects ? table.label(column) : own,
                  rowsAreSubjects ? own : table.label(column),
                  column));
    }
  }

  @Override
  public boolean hasNames() {
    return !names.columns().isEmpty();
  }

  @Override
  public boolean hasOneClipInARow() {
    return !rowsAreSubjects;
  }

  @Override
  public String describe() {
    List<String> others =
        Stream.concat(
                IntStream.range(0, table.titles().size())
                    .filter(
                        column ->
                            !names.columns().contains(column)
                                && !columns.contains(column)
                                && (!table.titles().get(column).isEmpty()
                                    || (column > 0
                                        && table.sample().stream()
                                            .anyMatch(row -> Cells.isNumber(row.text(column))))))
                    .mapToObj(table::label),
                rowNames(names, table.sample()).stream().filter(keepsRow.negate()))
            .toList();
    return "a row for each "
        + (rowsAreSubjects ? "subject" : "clip")
        + (names.columns().isEmpty() ? ", numbered in order" : ", named in " + names)
        + ", with votes in "
        + Names.some(columns.stream().map(table::label).toList(), 60)
        + (others.isEmpty() ? "" : "; not taken for votes: " + Names.some(others, 60));
  }
}
