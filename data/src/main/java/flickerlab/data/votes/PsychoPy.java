package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.Table;
import flickerlab.data.tables.UsualTitles;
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
    int clip = given.clip().isEmpty() ? clipColumn(all, rows) : all.named(given.clip().get(0));
    List<Table.Row> trials = rows.stream().filter(row -> !row.text(clip).isEmpty()).toList();
    int vote = given.vote() == null ? voteColumn(all, trials) : all.named(given.vote());
    Names.warn(
        warnings,
        "responses with no clip beside them are left out",
        rows.stream()
            .filter(row -> row.text(clip).isEmpty() && !Cells.isMissing(row.text(vote)))
            .map(Table.Row::place)
            .toList());
    List<String> loops =
        loopsOfSome(all, trials.stream().filter(row -> !row.text(vote).isEmpty()).toList());
    DataException.require(
        loops.isEmpty() || given.vote() != null,
        all.file(),
        "is PsychoPy's data, with votes in more than one loop, of which one may be practice; take"
            + " one loop with "
            + Names.choice("--where", loops)
            + ", or all with "
            + Names.option("--vote", all.label(vote)));
    Table votes =
        all.where(row -> !row.text(clip).isEmpty() && !row.text(vote).isEmpty())
            .with(all.label(vote), row -> key(row.text(vote)));
    // A table whose columns have the usual titles needs no tidying, so its names stay as they are
    // written.
    boolean keepsNames =
        UsualTitles.VOTE.contains(all.columns().get(vote)) || clip == Table.FILE_NAME;
    return Optional.of(
        new ToolExport(
            file.as(
                "PsychoPy's data",
                keepsNames ? votes : ToolExport.withShortNames(votes, all.label(clip))),
            given.orElse(
                all.column(UsualTitles.SUBJECT).isEmpty() ? Table.FILE_NAME_TITLE : null,
                all.label(clip),
                all.label(vote))));
  }

  private static String key(String cell) {
    Matcher key = KEY.matcher(cell);
    return key.matches() ? key.group(1) : cell;
  }

  private static int clipColumn(Table table, List<Table.Row> rows) {
    List<Integer> media =
        IntStream.range(0, table.titles().size())
            .filter(
                column ->
                    rows.stream()
                            .map(row -> row.text(column))
                            .filter(Names::isMediaFile)
                            .distinct()
                            .count()
                        > 1)
            .boxed()
            .toList();
    return table.column(UsualTitles.CLIP).stream()
        .filter(column -> media.isEmpty() || media.contains(column))
        .findFirst()
        .orElseGet(
            () -> {
              DataException.require(
                  media.size() == 1,
                  table.file(),
                  "is PsychoPy's data, and does not show which column names the clip; give "
                      + (media.isEmpty()
                          ? "--clip and one of " + Names.some(table.labels(), 30)
                          : Names.choice("--clip", media.stream().map(table::label).toList())));
              return media.get(0);
            });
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
      if ((RESPONSE.matcher(title).matches() || UsualTitles.VOTE.contains(title))
          && (cells.stream().anyMatch(Cells::isNumber) || isLabelled(title, cells))) {
        responses.merge(
            cells, column, (earlier, later) -> UsualTitles.VOTE.contains(title) ? later : earlier);
      }
    }
    DataException.require(
        responses.size() == 1,
        table.file(),
        "is PsychoPy's data, and "
            + (responses.isEmpty()
                ? "no component's response is a number; name the column of votes with --vote"
                : "has more than one response; choose with "
                    + Names.choice(
                        "--vote", responses.values().stream().map(table::label).toList())));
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
