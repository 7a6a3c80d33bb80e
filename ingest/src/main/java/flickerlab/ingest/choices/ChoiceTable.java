package flickerlab.ingest.choices;

import static flickerlab.ingest.options.LayoutOption.CHOICE;
import static flickerlab.ingest.options.LayoutOption.FIRST;
import static flickerlab.ingest.options.LayoutOption.FIRST_WINS;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.LOSER;
import static flickerlab.ingest.options.LayoutOption.SECOND;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIE;
import static flickerlab.ingest.options.LayoutOption.WINNER;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.Expected;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.formats.TableFiles;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.rules.ClipLabels;
import flickerlab.ingest.rules.People;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tools.ToolExport;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The comparisons of a table.
 *
 * @param columns how the table was read, in words
 * @param hasSubjects whether it says who chose; if not, every row's subject is the empty name
 * @param hasSides whether it says which clip was shown first; a table of winners and losers does
 *     not
 * @param labels each clip's source and condition, where the user has said how to find them
 */
public record ChoiceTable(
    Path file,
    List<Row> rows,
    String columns,
    boolean isMatrix,
    boolean hasSubjects,
    boolean hasSides,
    boolean simulated,
    Map<ClipLabels.Clip, ClipLabel> labels) {
  /**
   * One trial, or one pair of a matrix. A tie is half a win for each clip.
   *
   * @param group the empty name if the table has no groups
   * @param place the file and the line, to begin a message with
   */
  public record Row(
      String subject,
      String group,
      String first,
      String second,
      double firstWins,
      double secondWins,
      String place) {}

  /** Reads a row for each trial, or else a square matrix of counts. */
  public static ChoiceTable read(
      List<Path> paths, RatingOptions options, Consumer<String> warnings) {
    List<String> titles =
        Stream.of(
                options.layout().one(FIRST).orElse("first"),
                options.layout().one(SECOND).orElse("second"))
            .map(title -> title.strip().toLowerCase(Locale.ROOT))
            .toList();
    TableFiles files = new TableFiles(paths, new Expected(titles, false));
    return Advice.readOrAsk(
        () -> read(files, options, warnings),
        options,
        files::cells,
        other -> read(files, other, warning -> {}).outcome());
  }

  private static ChoiceTable read(
      TableFiles files, RatingOptions given, Consumer<String> warnings) {
    ToolExport export = ToolExport.ofChoices(files.read(given, warnings), given.layout(), warnings);
    TableFile file = export.file();
    RatingOptions options = given.withLayout(export.layout());
    boolean mayBeMatrix =
        !options.layout().has(SUBJECT, FIRST, SECOND, CHOICE, WINNER, LOSER, GROUP, FIRST_WINS, TIE)
            && !options.labelling().isGiven()
            && file.files() == 1
            && !file.table().has("choice");
    ChoiceTable table =
        (mayBeMatrix ? CountMatrix.read(file, options, warnings) : Optional.<ChoiceTable>empty())
            .orElseGet(() -> new TrialRows(file, options).read(warnings));
    DataException.require(
        !table.rows.isEmpty(),
        table.file,
        "holds no choice between two different clips; check its columns");
    Names.warnOfLookAlikes(
        warnings,
        "clips",
        table.rows.stream().flatMap(row -> Stream.of(row.first, row.second)).toList());
    Names.warnOfLookAlikes(warnings, "subjects", table.rows.stream().map(Row::subject).toList());
    Names.warnOfLookAlikes(warnings, "groups", table.rows.stream().map(Row::group).toList());
    return new ChoiceTable(
        table.file,
        table.rows,
        table.columns + "; " + table.outcome().summary(),
        table.isMatrix,
        table.hasSubjects,
        table.hasSides,
        table.simulated,
        table.labels);
  }

  private Advice.Outcome outcome() {
    List<String> clips =
        rows.stream()
            .flatMap(
                row ->
                    Stream.of(row.first, row.second)
                        .map(name -> row.group.isEmpty() ? name : row.group + " / " + name))
            .distinct()
            .toList();
    Map<String, Integer> choicesOf =
        rows.stream()
            .collect(Collectors.toMap(Row::subject, row -> 1, Integer::sum, LinkedHashMap::new));
    return new Advice.Outcome(
        (hasSubjects
                ? People.withCounts(choicesOf, "choice")
                : Math.round(rows.stream().mapToDouble(row -> row.firstWins + row.secondWins).sum())
                    + " choices")
            + ", "
            + People.counted(clips, "clip"),
        1);
  }
}
