package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.Reshaping;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a table's votes or traces are, and holds that layout to the rules. */
public final class Layouts {
  private Layouts() {}

  public static RatingLayout find(
      TableFile file, RatingOptions options, boolean isTrace, Consumer<String> warnings) {
    GivenLayout given = options.layout();
    DataException.require(
        !file.table().isEmpty(), file.table().file(), "holds no rating; check its columns");
    file.requireHeader(given);
    Roles roles = new Roles(file, given, isTrace);
    if (roles.vote.filter(Reshaping::holdsLists).isPresent()) {
      List<Integer> lists =
          Stream.of(roles.vote, roles.time, roles.clip)
              .flatMap(Optional::stream)
              .filter(Reshaping::holdsLists)
              .map(Column::index)
              .toList();
      Table unfolded = Reshaping.unfolded(roles.table, lists);
      // Lists of lists do not say which of their parts is the rating.
      if (!lists.stream().map(roles.table::label).allMatch(unfolded::has)) {
        throw new Offers(roles).unknown("hold single ratings", VOTE, List.of());
      }
      if (isTrace || given.has(UNFOLD) || lists.size() > 1) {
        return find(file.with(unfolded), options, isTrace, warnings);
      }
      throw new Offers(roles).unknown("hold single ratings", VOTE, List.of());
    }
    if (isTrace && roles.time.isEmpty()) {
      throw new Offers(roles)
          .unknown(
              "hold the times or frames",
              TIME,
              roles.unused().stream().filter(Column::isNumeric).toList());
    }
    RatingLayout found =
        LongLayouts.isOne(roles) ? LongLayouts.find(roles) : new WideLayouts(roles).find();
    RatingLayout layout =
        withoutIgnoredRows(
            new RatingLayout(
                found.table(),
                found.subject(),
                found.clip(),
                found.time(),
                found.ratings(),
                found.titlesAreClips(),
                found.hasSubjects()
                    && !(file.isRagged() && !(given.has(SUBJECT) && found.subject() != null))),
            given);
    new LayoutCheck(layout, options).require(warnings);
    return layout;
  }

  /**
   * Leaves out the rows that the user has named under --ignore, or has not named under --voters.
   */
  private static RatingLayout withoutIgnoredRows(RatingLayout layout, GivenLayout given) {
    Table table = layout.table();
    List<String> ignored = given.ignoredRows(table);
    Column subjects = layout.subject();
    if (ignored.isEmpty() && (subjects == null || !given.has(VOTERS))) {
      return layout;
    }
    ignored.forEach(
        name ->
            DataException.require(
                layout.names().stream().anyMatch(column -> column.values().contains(name)),
                table.file(),
                "has no column or row '"
                    + name
                    + "'; its columns are "
                    + Names.some(table.labels(), 30)));
    Set<Integer> voters = new HashSet<>();
    if (subjects != null) {
      ToIntFunction<String> place =
          name ->
              IntStream.range(0, subjects.values().size())
                  .filter(i -> subjects.values().get(i).equalsIgnoreCase(name.strip()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new DataException(
                              table.file(),
                              "has no subject '"
                                  + name
                                  + "'; the names to choose from are "
                                  + Names.some(subjects.values(), 30)));
      given
          .list(VOTERS)
          .forEach(
              name -> Names.run(name, subjects.values()::contains, place).forEach(voters::add));
    }
    return layout.where(
        row ->
            layout.names().stream().noneMatch(column -> ignored.contains(column.text(row)))
                && (subjects == null
                    || voters.isEmpty()
                    || voters.contains(subjects.grouping().of(row))));
  }
}
