package flickerlab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.Latex;
import flickerlab.report.tables.ResultTable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a study's report: one page that needs no other file, each figure as SVG and PNG, and each
 * table as LaTeX.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * Writes {@code index.html}, {@code figures/} and {@code tables/} into {@code folder}, and
   * returns the figures' names.
   *
   * @param runner does some pieces of work, on as many threads as it likes, and returns their
   *     results in order
   */
  public static List<String> write(
      StudyResults results, Path folder, Function<List<Supplier<String>>, List<String>> runner) {

    try {
      Path figureFolder = Files.createDirectories(folder.resolve("figures"));
      List<String> names =
          runner.apply(
              results.figures().stream()
                  .<Supplier<String>>map(
                      figure -> () -> write(figure, results.simulation() != null, figureFolder))
                  .toList());
      Path tableFolder = Files.createDirectories(folder.resolve("tables"));
      for (ResultTable table : results.tables()) {
        Files.writeString(tableFolder.resolve(table.fileName() + ".tex"), Latex.table(table));
      }
      Files.writeString(folder.resolve("methods.txt"), results.methods() + "\n");
      Files.writeString(folder.resolve("index.html"), page(results, figureFolder));
      return names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String write(Figure figure, boolean simulated, Path folder) {
    if (simulated) {
      figure.markSimulated();
    }
    figure.write(folder.resolve(figure.name + ".svg"));
    figure.write(folder.resolve(figure.name + ".png"));
    return figure.name;
  }

  private static String page(StudyResults results, Path figureFolder) throws IOException {
    List<Figure> figures = results.figures();
    Function<StudyResults.Section, Map<String, Object>> parts =
        section ->
            Map.of(
                "id",
                section.heading().toLowerCase(Locale.ROOT).replace(' ', '-'),
                "heading",
                section.heading(),
                "figures",
                section.figures().stream()
                    .map(figure -> describe(figure, figures.indexOf(figure) + 1, figureFolder))
                    .toList(),
                "tables",
                section.tables().stream().map(HtmlReport::describe).toList());
    List<Map<String, String>> details =
        results.answers().stream()
            .filter(answer -> !answer.details().isEmpty())
            .map(answer -> Map.of("question", answer.question(), "text", answer.details()))
            .toList();
    Map<String, Object> page =
        Map.ofEntries(
            Map.entry("title", results.title()),
            Map.entry("subtitle", results.subtitle()),
            Map.entry("simulation", Stream.ofNullable(results.simulation()).toList()),
            Map.entry(
                "answers",
                results.answers().stream()
                    .map(
                        answer ->
                            Map.of("question", answer.question(), "verdicts", answer.verdicts()))
                    .toList()),
            Map.entry("opening", parts.apply(results.opening())),
            Map.entry("hasDetails", !details.isEmpty()),
            Map.entry("details", details),
            Map.entry("methods", results.methods()),
            Map.entry("footnote", results.footnote()),
            Map.entry("hasCautions", !results.cautions().isEmpty()),
            Map.entry("cautions", results.cautions()),
            Map.entry("sections", results.sections().stream().map(parts).toList()));
    try (Reader template = template("report")) {
      return Mustache.compiler().withLoader(HtmlReport::template).compile(template).execute(page);
    }
  }

  private static Reader template(String name) {
    return new InputStreamReader(
        requireNonNull(HtmlReport.class.getResourceAsStream(name + ".mustache")), UTF_8);
  }

  private static Map<String, Object> describe(Figure figure, int number, Path folder) {
    try {
      return Map.of(
          "name",
          figure.name,
          "title",
          "Figure " + number + ". " + figure.title,
          "caption",
          figure.caption,
          "svg",
          Base64.getEncoder()
              .encodeToString(Files.readAllBytes(folder.resolve(figure.name + ".svg"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> describe(ResultTable table) {
    List<Boolean> numeric =
        IntStream.range(0, table.header().size()).mapToObj(table::isNumeric).toList();
    Function<List<String>, Object> cells =
        row ->
            IntStream.range(0, row.size())
                .mapToObj(i -> Map.of("text", row.get(i), "numeric", numeric.get(i)))
                .toList();
    return Map.of(
        "title",
        table.title(),
        "note",
        table.note(),
        "file",
        table.fileName(),
        "header",
        cells.apply(table.header()),
        "rows",
        table.rows().stream().map(row -> Map.of("cells", cells.apply(row))).toList(),
        "long",
        table.rows().size() > 24);
  }
}
