package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;
import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Outsiders;
import flickerlab.ingest.rules.People;
import flickerlab.ingest.rules.Repeats;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a layout of votes or traces to the rules, whether it came from options, a tool's shape or
 * titles.
 */
final class LayoutCheck {
  private final RatingLayout layout;
  private final Table table;
  private final RatingOptions options;
  private final GivenLayout given;

  LayoutCheck(RatingLayout layout, RatingOptions options) {
    this.layout = layout;
    this.options = options;
    table = layout.table();
    given = options.layout();
  }

  void require(Consumer<String> warnings) {
    int[] rows = layout.ratedRows();
    DataException.require(rows.length > 0, table.file(), "holds no rating; check its columns");
    if (layout.ratings().stream()
            .noneMatch(column -> Cells.isNumber(column.text(0)) || Cells.isMissing(column.text(0)))
        && (layout.isWide() || Titles.VOTE.includes(layout.ratings().get(0).text(0)))) {
      throw table
          .row(0)
          .refusal("looks like a second row of titles; keep only the row that names the columns");
    }
    Grouping people = grouping(rows, layout.subject());
    Grouping things = grouping(rows, layout.clip()).and(grouping(rows, layout.time()));
    // Where nobody is named, any two votes on a clip may be one person's.
    Grouping answers = layout.hasSubjects() || layout.isWide() ? things.and(people) : things;
    if (!layout.isWide()) {
      People.requireOneEach(table, requireNonNull(layout.subject()), rows, answers, given);
    }

    Set<Integer> used =
        Stream.concat(layout.names().stream(), layout.ratings().stream())
            .flatMap(column -> column.indices().stream())
            .collect(Collectors.toSet());
    used.addAll(given.ignoredColumns(table));
    new Repeats(table, rows, things, people, answers)
        .requireNoCondition(
            table.cells().stream()
                .filter(
                    column ->
                        !used.contains(column.index())
                            && !(column.isNumeric() && Titles.STATISTIC.includes(column.label())))
                .toList(),
            layout.titlesAreClips() ? GROUP : CLIP,
            layout.clip() == null ? List.of() : layout.clip().indices(),
            options,
            warnings);
    if (layout.isWide()) {
      requireNoOutsiders();
    } else if (!given.has(VOTE)) {
      Names.warn(
          warnings,
          table.file()
              + ": the votes are taken from "
              + layout.ratings().get(0).label()
              + "; --vote takes them from another column",
          table.cells().stream()
              .filter(
                  column ->
                      !used.contains(column.index())
                          && Titles.VOTE.includes(column.label())
                          && column.isNumeric())
              .map(Column::label)
              .toList());
    }
  }

  private static Grouping grouping(int[] rows, @Nullable Column column) {
    return column == null ? Grouping.by(new long[rows.length]) : column.grouping().at(rows);
  }

  private void requireNoOutsiders() {
    Column subjects = layout.subject();
    List<String> clips =
        subjects == null
            ? requireNonNull(layout.clip()).values()
            : layout.ratings().stream().filter(Column::isNumeric).map(Column::label).toList();
    List<String> rows = requireNonNull(subjects == null ? layout.clip() : subjects).values();
    DataException.require(
        !rows.stream().allMatch(Titles.STATISTIC::includes) || given.has(CLIP),
        table.file(),
        "holds only summaries, "
            + Names.some(rows, 5)
            + ", and no single votes; give the table that they were worked out from");
    if (!given.has(VOTERS)) {
      List<Outsiders.Series> voters =
          subjects == null
              ? layout.ratings().stream()
                  .map(
                      column ->
                          series(column.index(), column.label(), Arrays.stream(column.numbers())))
                  .toList()
              : IntStream.range(0, table.size())
                  .mapToObj(
                      row ->
                          series(
                              subjects.grouping().of(row),
                              subjects.text(row),
                              layout.ratings().stream().mapToDouble(column -> column.number(row))))
                  .toList();
      requireOnlyVoters(voters, subjects == null ? table::spell : subjects.values()::get);
    }
    List<String> notClips =
        given.has(CLIP) ? List.of() : Outsiders.amongClips(clips, subjects != null);
    if (!notClips.isEmpty()) {
      throw new Doubt(table.file(), "these are named unlike clips: " + Names.some(notClips, 10))
          .offer(GivenLayout.of(IGNORE, notClips), 0, "without them")
          .offer(
              subjects == null
                  ? GivenLayout.of(CLIP, table.spell(requireNonNull(layout.clip()).indices()))
                  : GivenLayout.of(ROWS, "subjects")
                      .with(
                          CLIP,
                          Names.runs(
                              layout.ratings().stream().map(Column::index).toList(), table::spell)),
              0,
              "with them");
    }
  }

  private Outsiders.Series series(int place, String name, DoubleStream values) {
    double missing = options.missing().orElse(Double.NaN);
    return new Outsiders.Series(
        place, name, values.map(value -> value == missing ? Double.NaN : value).toArray());
  }

  private void requireOnlyVoters(List<Outsiders.Series> voters, IntFunction<String> spelling) {
    List<Outsiders.Outsider> outsiders = Outsiders.amongVoters(voters, options.scale() != null);
    if (!outsiders.isEmpty()) {
      List<Integer> all = voters.stream().map(Outsiders.Series::index).distinct().sorted().toList();
      Set<Integer> odd =
          outsiders.stream().map(outsider -> outsider.series().index()).collect(Collectors.toSet());
      GivenLayout wayRound =
          layout.titlesAreClips()
                  && !Titles.SUBJECT.includes(requireNonNull(layout.subject()).label())
              ? GivenLayout.of(ROWS, "subjects")
              : GivenLayout.NONE;
      Doubt doubt =
          new Doubt(
              table.file(),
              "these may not be subjects: "
                  + Names.some(outsiders.stream().map(Object::toString).distinct().toList(), 10));
      Function<Set<Integer>, GivenLayout> without =
          some ->
              wayRound.with(
                  VOTERS,
                  Names.runs(
                      all.stream().filter(place -> !some.contains(place)).toList(), spelling));
      if (odd.size() < all.size()) {
        doubt.offer(without.apply(odd), 0, "without them");
      }
      if (odd.size() == 2) {
        odd.stream()
            .sorted()
            .forEach(
                one ->
                    doubt.offerSideways(
                        without.apply(Set.of(one)), "without " + spelling.apply(one)));
      }
      throw doubt.offer(without.apply(Set.of()), 0, "with them");
    }
  }
}
