package flickerlab.data.traces;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.DataException;
import flickerlab.data.formats.TableFile;
import flickerlab.data.tables.Cells;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingScale;
import flickerlab.data.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of CARMA or DARMA, which has one file for each rater and clip. A file names its
 * clip and its scale, but not its rater.
 *
 * @param scale the ends of the slider, or null if the files do not give them
 */
record Carma(TableFile file, GivenLayout layout, @Nullable RatingScale scale) {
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

  static Optional<Carma> recognise(TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table all = file.table();
    if (!all.columns()
        .containsAll(List.of("filename", "second", "minimum value", "maximum value"))) {
      return Optional.empty();
    }
    List<String> axes =
        IntStream.range(0, all.titles().size())
            .filter(
                column ->
                    !SETTINGS.contains(all.columns().get(column))
                        && !all.titles().get(column).isEmpty())
            .mapToObj(all::label)
            .toList();
    DataException.require(
        given.vote() != null || axes.size() == 1,
        all.file(),
        "is DARMA's annotations, which have more than one axis; choose with "
            + Names.choice("--vote", axes));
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
        new GivenLayout(
            given.subject(),
            given.clip(),
            given.vote(),
            requireNonNullElse(given.time(), "second"),
            List.of(),
            List.of(),
            null,
            given.conditions(),
            List.of());
    return Optional.of(
        new Carma(
            file.as(
                "CARMA's annotations",
                table
                    .with("rater", Carma::rater)
                    .with("clip", row -> name.apply(row.text("filename")))),
            layout.orElse("rater", "clip", axes.isEmpty() ? null : axes.get(0)),
            scales.stream()
                .filter(ends -> ends.get(0) < ends.get(1))
                .map(ends -> new RatingScale(ends.get(0), ends.get(1)))
                .findFirst()
                .orElse(null)));
  }

  /** CARMA offers the clip's name for the file, so the rater is whatever was added to that. */
  private static String rater(Table.Row row) {
    String file = row.text(Table.FILE_NAME);
    String clip = Pattern.quote(Names.stem(row.text("filename")));
    String rest = file.replaceFirst("^" + clip + "[_ ./-]+|[_ ./-]+" + clip + "$", "");
    return rest.isEmpty() ? file : rest;
  }
}
