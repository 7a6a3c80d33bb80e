package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.SCALE;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.VOTE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The annotations of CARMA or DARMA, which has one file for each rater and clip. A file names its
 * clip and its scale, but not its rater.
 */
final class Carma {
  private static final List<String> SETTINGS =
      List.of(
          "filename",
          "lower label",
          "upper label",
          "minimum value",
          "midpoint value",
          "maximum value",
          "number of steps",
          "second");

  private Carma() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table all = file.table();
    if (!all.columns()
        .containsAll(List.of("filename", "second", "minimum value", "maximum value"))) {
      return Optional.empty();
    }
    return Optional.of(read(file, given.select(all), given, warnings));
  }

  private static ToolExport read(
      TableFile file, Table all, GivenLayout given, Consumer<String> warnings) {
    List<String> axes =
        IntStream.range(0, all.titles().size())
            .filter(
                column ->
                    !SETTINGS.contains(all.columns().get(column))
                        && !all.titles().get(column).isEmpty())
            .mapToObj(all::label)
            .toList();
    if (!given.has(VOTE) && axes.size() != 1) {
      throw new Doubt(all.file(), "is DARMA's annotations, which have more than one axis")
          .offerEach(VOTE, axes);
    }

    // The mean that CARMA's review window exports looks like one more rater, but for its name.
    Predicate<Table.Row> isMean =
        row -> file.files() > 1 && row.text(Table.FILE_NAME).matches("(?is)(.*[_/])?mean");
    List<Table.Row> rows = all.rows();
    Names.warn(
        warnings,
        "CARMA's means are not raters, and are left out",
        rows.stream().filter(isMean).map(row -> row.text(Table.FILE_NAME)).distinct().toList());
    Table table = all.where(isMean.negate());
    UnaryOperator<String> name =
        Names.shortening(rows.stream().map(row -> row.text("filename")).toList());
    List<List<Double>> scales =
        rows.stream()
            .filter(isMean.negate())
            .map(
                row ->
                    List.of(
                        Cells.numberOrNaN(row.text("minimum value")),
                        Cells.numberOrNaN(row.text("maximum value"))))
            .distinct()
            .toList();
    DataException.require(
        scales.size() < 2,
        all.file(),
        "is CARMA's annotations on more than one scale, which cannot be averaged; give the files of"
            + " one scale");
    GivenLayout layout =
        GivenLayout.of(SUBJECT, "rater")
            .with(CLIP, "clip")
            .with(TIME, "second")
            .with(VOTE, axes.stream().limit(1).toList())
            .adding(
                SCALE,
                scales.stream()
                    .filter(ends -> ends.get(0) < ends.get(1))
                    .flatMap(List::stream)
                    .map(String::valueOf)
                    .toList());
    return new ToolExport(
        file.as(
            "CARMA's annotations",
            table
                .with("rater", Carma::rater)
                .with("clip", row -> name.apply(row.text("filename")))),
        layout.and(given));
  }

  /** CARMA offers the clip's name for the file, so the rater is whatever was added to that. */
  private static String rater(Table.Row row) {
    String file = row.text(Table.FILE_NAME);
    String clip = Pattern.quote(Names.stem(row.text("filename")));
    String rest = file.replaceFirst("^" + clip + "[_ ./-]+|[_ ./-]+" + clip + "$", "");
    return rest.isEmpty() ? file : rest;
  }
}
