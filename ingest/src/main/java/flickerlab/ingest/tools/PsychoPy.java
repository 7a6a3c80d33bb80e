package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.NameKinds;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A data file of PsychoPy's Builder, or of its online version. It has a row for each screen, with
 * the conditions' columns, some for each loop, and some for each component that takes a response.
 */
final class PsychoPy {
  private static final Pattern LOOP_COUNTER = Pattern.compile(".+\\.thisn");
  private static final Pattern RESPONSE = Pattern.compile(".+\\.(response|keys|rating)");

  /**
   * What PsychoPy itself records of a loop, a component or a run differs between repeats, and is no
   * condition.
   */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)(.+\\.)?this(repn|trialn|n|index|row\\.t)|.+\\.(ran|order|keys|response|rating|rt|corr|started|stopped|duration|history)|framerate|expstart");

  /** A key is stored alone or as a list of one, and the keypad's have a prefix. */
  private static final Pattern KEY = Pattern.compile("\\[?['\"]?(?:num_)?(\\d)['\"]?\\]?");

  private PsychoPy() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    if (file.table().columns().stream()
        .noneMatch(
            title -> title.equals("psychopyversion") || LOOP_COUNTER.matcher(title).matches())) {
      return Optional.empty();
    }
    Table all = given.select(file.table());
    List<Table.Row> rows = all.rows();
    int clip = given.has(CLIP) ? all.named(given.list(CLIP)).get(0) : clipColumn(all);
    List<Table.Row> trials = rows.stream().filter(row -> !row.text(clip).isEmpty()).toList();
    int vote = given.one(VOTE).map(all::named).orElseGet(() -> voteColumn(all, trials));
    Names.warn(
        warnings,
        "responses with no clip beside them are left out",
        rows.stream()
            .filter(row -> row.text(clip).isEmpty() && !Cells.isMissing(row.text(vote)))
            .map(Table.Row::place)
            .toList());
    List<String> loops =
        loopsOfSome(all, trials.stream().filter(row -> !row.text(vote).isEmpty()).toList());
    if (!loops.isEmpty() && !given.has(VOTE)) {
      throw new Doubt(
              all.file(),
              "is PsychoPy's data, with votes in more than one loop, of which one may be practice")
          .offerEach(WHERE, loops)
          .offer(GivenLayout.of(VOTE, all.spell(vote)), 0, "all the loops");
    }
    Table votes =
        all.where(row -> !row.text(clip).isEmpty() && !row.text(vote).isEmpty())
            .with(all.label(vote), row -> key(row.text(vote)));
    // A table whose columns have the usual titles needs no tidying, so its names stay as they are
    // written.
    boolean keepsNames = Titles.VOTE.includes(all.label(vote)) || clip == Table.FILE_NAME;
    return Optional.of(
        new ToolExport(
            file.as(
                "PsychoPy's data",
                keepsNames ? votes : ToolExport.withShortNames(votes, all.label(clip))),
            (Titles.SUBJECT.in(all).isEmpty() && file.files() == 1
                    ? GivenLayout.of(SUBJECT, Table.FILE_NAME_TITLE)
                    : GivenLayout.NONE)
                .with(CLIP, all.label(clip))
                .with(VOTE, all.label(vote))
                .adding(
                    IGNORE, all.titles().stream().filter(BOOKKEEPING.asMatchPredicate()).toList())
                .and(given)));
  }

  private static String key(String cell) {
    Matcher key = KEY.matcher(cell);
    return key.matches() ? key.group(1) : cell;
  }

  private static int clipColumn(Table table) {
    Grouping files = table.cells(Table.FILE_NAME).grouping();
    List<Column> varying =
        table.cells().stream()
            .filter(column -> column.isText() && !BOOKKEEPING.matcher(column.label()).matches())
            .filter(
                column -> {
                  int[] filled =
                      IntStream.range(0, table.size())
                          .filter(row -> !column.text(row).isEmpty())
                          .toArray();
                  return column.grouping().at(filled).variesWithin(files.at(filled));
                })
            .toList();
    List<Integer> media =
        varying.stream()
            .filter(column -> column.values().stream().filter(NameKinds::isFile).count() > 1)
            .map(Column::index)
            .toList();
    Optional<Integer> titled =
        Titles.CLIP
            .in(table)
            .map(Column::index)
            .filter(column -> media.isEmpty() || media.contains(column));
    if (titled.isEmpty() && media.size() != 1) {
      throw new Doubt(
              table.file(), "is PsychoPy's data, and does not show which column names the clip")
          .offerEach(
              CLIP,
              table.spell(media.isEmpty() ? varying.stream().map(Column::index).toList() : media));
    }
    return titled.orElseGet(() -> media.get(0));
  }

  /**
   * Columns with the same cells are one response, since newer versions repeat a column under its
   * loop's name.
   */
  private static int voteColumn(Table table, List<Table.Row> trials) {
    Map<List<String>, Integer> responses = new LinkedHashMap<>();
    for (int column = 0; column < table.titles().size(); column++) {
      int index = column;
      String title = table.columns().get(column);
      List<String> cells = trials.stream().map(row -> key(row.text(index))).toList();
      if ((RESPONSE.matcher(title).matches() || Titles.VOTE.includes(title))
          && (cells.stream().anyMatch(Cells::isNumber) || isLabelled(title, cells))) {
        responses.merge(
            cells, column, (earlier, later) -> Titles.VOTE.includes(title) ? later : earlier);
      }
    }
    if (responses.size() != 1) {
      throw new Doubt(
              table.file(),
              "is PsychoPy's data, and "
                  + (responses.isEmpty()
                      ? "no component's response is a number; name the column of votes with --vote"
                      : "has more than one response"))
          .offerEach(VOTE, table.spell(List.copyOf(responses.values())));
    }
    return responses.values().iterator().next();
  }

  /** The counters of the loops that hold some of the votes, and not all. */
  private static List<String> loopsOfSome(Table table, List<Table.Row> votes) {
    return IntStream.range(0, table.titles().size())
        .filter(column -> LOOP_COUNTER.matcher(table.columns().get(column)).matches())
        .filter(
            column -> votes.stream().map(row -> row.text(column).isEmpty()).distinct().count() == 2)
        .mapToObj(table::label)
        .toList();
  }

  /**
   * A slider with no ticks stores its labels. They may be the votes, though they cannot be read.
   */
  private static boolean isLabelled(String title, List<String> cells) {
    return !title.endsWith(".keys")
        && cells.stream().filter(cell -> !Cells.isMissing(cell)).distinct().count() > 1;
  }
}
