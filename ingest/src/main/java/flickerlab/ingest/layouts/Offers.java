package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static java.util.Objects.requireNonNull;

import flickerlab.ingest.formats.Reshaping;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.NameKinds;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words the doubts about a layout, with the options that might settle each. Nothing here decides a
 * layout: the options are only tried, and put to the user.
 */
final class Offers {
  /** A long table has only a few columns of numbers, and a clip's name only a few parts. */
  private static final int FEW = 8;

  private static final int MOST_CANDIDATES = 6;

  /** A part of a title decides nothing. It only puts the likelier offers first. */
  private static final Map<LayoutOption, Pattern> HINTS =
      Map.of(
          SUBJECT,
              Pattern.compile(
                  "(?i)subj|user|partic|observ|rater|worker|listen|view|assess|annot|judge|person|mail|uuid|pid"),
          CLIP,
              Pattern.compile(
                  "(?i)stim|video|clip|pvs|file|image|img|cond|seq|movie|item|sample|system"),
          TIME, Pattern.compile("(?i)time|frame|sec|^t$|^ms$"),
          VOTE,
              Pattern.compile(
                  "(?i)^(?!.*(time|rt$)).*(vote|rating|scor|opinion|resp|answer|qual|grade|acr|value)"));

  private final Roles roles;
  private final Table table;
  private final GivenLayout given;

  Offers(Roles roles) {
    this.roles = roles;
    table = roles.table;
    given = roles.given;
  }

  /** The doubt that no column is known to have a role, with the candidates for it. */
  Doubt unknown(String what, LayoutOption role, List<Column> candidates) {
    return offer(
        new Doubt(
            table.file(),
            "has no column that is known to "
                + what
                + " (its columns are "
                + Names.some(table.labels(), 20)
                + ")"),
        role,
        candidates);
  }

  Doubt offer(Doubt doubt, LayoutOption role, List<Column> candidates) {
    // A table with many columns of numbers is more likely wide than long.
    int weight =
        role == VOTE && candidates.size() > 2 && table.titles().size() >= MOST_CANDIDATES ? 2 : 1;
    candidates.stream()
        .sorted(Comparator.comparingInt(column -> unlikeliness(role, column)))
        .limit(MOST_CANDIDATES)
        .forEach(
            column ->
                doubt.offer(
                    GivenLayout.of(role, table.spell(column.index())),
                    unlikeliness(role, column) * weight,
                    ""));
    if (role == VOTE || role == TIME) {
      List<Integer> lists =
          table.cells().stream().filter(Reshaping::holdsLists).map(Column::index).toList();
      Stream.concat(Stream.of(lists), lists.stream().map(List::of))
          .filter(some -> !some.isEmpty())
          .forEach(
              some ->
                  doubt.offer(
                      GivenLayout.of(UNFOLD, table.spell(some)),
                      some.size() < lists.size() ? 1 : 0,
                      ""));
    }
    return doubt;
  }

  private static int unlikeliness(LayoutOption role, Column column) {
    if (column.label().endsWith(Titles.POSITION)) {
      return 2;
    }
    NameKinds cells = new NameKinds(column.values().stream().limit(50).toList());
    return requireNonNull(HINTS.get(role)).matcher(column.label()).find()
            || (role == SUBJECT && cells.mayBePeople())
            || (role == CLIP && cells.areFiles())
        ? 0
        : 1;
  }

  /** The doubt of which way round a wide table is, or whether it is wide at all. */
  Doubt wayRound(Column names) {
    Doubt doubt =
        new Doubt(
            table.file(),
            roles.format.map(name -> "is read as " + name + ", which ").orElse("")
                + "does not show whether it has a row for each clip, for each subject or for each"
                + " vote");
    int unlikeliness =
        names.grouping().hasRepeats() || roles.names().stream().filter(Column::isText).count() > 1
            ? 3
            : 0;
    doubt
        .offer(
            GivenLayout.of(ROWS, "clips"),
            unlikeliness + (table.titles().stream().anyMatch(Titles.PERSONAL::includes) ? 1 : 0),
            "")
        .offer(GivenLayout.of(ROWS, "subjects"), unlikeliness, "");
    // Names stand on the left, so as many columns as tell the rows apart may together be a clip's.
    List<Integer> leading = enoughOf(table.cells(), Grouping.by(new long[table.size()]));
    if (!leading.isEmpty()
        && !leading.equals(names.indices())
        && roles.numbers().stream().filter(column -> !leading.contains(column.index())).count()
            > 1) {
      doubt.offer(GivenLayout.of(ROWS, "clips").with(CLIP, table.spell(leading)), 1, "");
    }
    if (names.index() != 0 && table.cells(0).isNumeric()) {
      doubt.offer(
          GivenLayout.of(ROWS, "subjects").with(SUBJECT, table.spell(0)),
          table.cells(0).grouping().hasRepeats() ? 3 : 1,
          "");
    }
    return withLong(doubt);
  }

  /** Adds the readings as a long table, if it could be one. */
  Doubt withLong(Doubt doubt) {
    boolean hasOwnNames =
        Stream.concat(
                roles.named(),
                roles.unused().stream()
                    .filter(column -> column.isText() || column.label().equalsIgnoreCase("id")))
            .anyMatch(column -> !column.grouping().hasRepeats());
    boolean mayBeLong =
        roles.names().stream().anyMatch(column -> column.isText() && column.grouping().hasRepeats())
            || roles.numbers().size() <= (hasOwnNames ? 1 : FEW);
    return given.has(ROWS) ? doubt : offer(doubt, VOTE, mayBeLong ? roles.numbers() : List.of());
  }

  /**
   * The doubt of a wide table whose names repeat. It may be long, a column of numbers may be a
   * condition, or they may be true repeats.
   */
  Doubt repeatedNames(RatingLayout layout, Column names, Grouping rows) {
    GivenLayout wayRound =
        roles.time.isPresent()
            ? GivenLayout.NONE
            : GivenLayout.of(ROWS, layout.titlesAreClips() ? "subjects" : "clips");
    Doubt doubt =
        offer(
            new Doubt(table.file(), "has many rows for each name under " + names.label()),
            VOTE,
            given.has(ROWS) ? List.of() : roles.numbers());
    int unlikeliness = layout.ratings().size() > 2 ? 1 : 3;
    Grouping byText =
        roles.unused().stream()
            .filter(column -> !layout.ratings().contains(column))
            .map(Column::grouping)
            .reduce(rows, Grouping::and);
    List<Column> backwards = new ArrayList<>(layout.ratings());
    Collections.reverse(backwards);
    for (List<Column> order :
        List.of(
            layout.ratings(),
            layout.ratings().stream()
                .filter(column -> Arrays.stream(column.grouping().counts()).distinct().count() == 1)
                .toList(),
            backwards)) {
      List<Integer> conditions = enoughOf(order, byText);
      if (!conditions.isEmpty()) {
        doubt.offer(
            layout.titlesAreClips()
                ? wayRound.with(GROUP, table.spell(conditions))
                : wayRound.with(
                    CLIP,
                    table.spell(
                        Stream.concat(names.indices().stream(), conditions.stream())
                            .sorted()
                            .toList())),
            unlikeliness,
            "");
      }
    }
    GivenLayout repeats =
        wayRound.with(
            CLIP,
            layout.titlesAreClips()
                ? Names.runs(layout.ratings().stream().map(Column::index).toList(), table::spell)
                : table.spell(names.indices()));
    doubt.offer(repeats, unlikeliness, "");
    return layout.titlesAreClips() && !given.has(SUBJECT)
        ? doubt.offer(
            wayRound.with(SUBJECT, Table.ROW_NUMBER_TITLE),
            unlikeliness + 1,
            "each row is another person")
        : doubt;
  }

  /** The first few of some columns, if they tell all the rows apart. */
  private static List<Integer> enoughOf(List<Column> columns, Grouping rows) {
    List<Integer> enough = new ArrayList<>();
    Grouping parted = rows;
    for (int i = 0; i < Math.min(FEW / 2, columns.size()) && parted.hasRepeats(); i++) {
      enough.add(columns.get(i).index());
      parted = parted.and(columns.get(i).grouping());
    }
    return parted.hasRepeats() ? List.of() : enough;
  }
}
