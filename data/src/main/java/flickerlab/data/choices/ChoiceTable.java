package flickerlab.data.choices;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.Expected;
import flickerlab.data.formats.TableFile;
import flickerlab.data.formats.TableFiles;
import flickerlab.data.tables.ClipLabel;
import flickerlab.data.tables.ClipLabels;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The comparisons of a table.
 *
 * @param columns how the table was read, in words
 * @param hasSubjects whether it says who chose; if not, every row's subject is the empty name
 * @param labels each clip's source and condition, where the user has said how to find them
 */
public record ChoiceTable(
    Path file,
    List<Row> rows,
    String columns,
    boolean isMatrix,
    boolean hasSubjects,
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
      List<Path> paths, ChoiceLayout layout, RatingOptions options, Consumer<String> warnings) {
    List<String> titles =
        Stream.of(layout.firstTitle(), layout.secondTitle())
            .map(title -> title.strip().toLowerCase(Locale.ROOT))
            .toList();
    TableFile file =
        TableFiles.read(paths, new Expected(titles, false), options, warnings)
            .selected(options.layout());
    boolean mayBeMatrix =
        layout.equals(ChoiceLayout.NONE)
            && options.layout().subject() == null
            && !options.labelling().isGiven()
            && file.files() == 1
            && !file.table().columns().contains(layout.choiceTitle());
    ChoiceTable table =
        (mayBeMatrix ? CountMatrix.read(file, options, warnings) : Optional.<ChoiceTable>empty())
            .orElseGet(() -> new TrialRows(file, layout, options).read(warnings));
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
    return table;
  }
}
