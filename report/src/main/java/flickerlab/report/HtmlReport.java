package flickerlab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import flickerlab.report.StudyResults.Section;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a study's report: one page that needs no other file, and each figure as SVG and PNG. */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * Writes {@code index.html} and {@code figures/} into {@code folder}, and returns the figures'
   * names.
   */
  public static List<String> write(StudyResults results, Path folder) {
    Map<Section, List<Figure>> figures = figures(results.sources());
    List<Figure> all = figures.values().stream().flatMap(List::stream).toList();
    try {
      Path figureFolder = Files.createDirectories(folder.resolve("figures"));
      for (Figure figure : all) {
        if (results.simulation() != null) {
          figure.markSimulated();
        }
        figure.write(figureFolder.resolve(figure.name + ".svg"));
        figure.write(figureFolder.resolve(figure.name + ".png"));
      }
      Files.writeString(folder.resolve("index.html"), page(results, figures));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all.stream().map(figure -> figure.name).toList();
  }

  private static Map<Section, List<Figure>> figures(List<SourceResults> sources) {
    ScoreFigures scores = new ScoreFigures(sources);
    Map<Section, List<Figure>> figures = new EnumMap<>(Section.class);
    figures.put(
        Section.SCORES, List.of(scores.visibilityOverTime(), scores.visibilityAgainstSpeed()));
    figures.put(
        Section.MASKING,
        Stream.concat(
                Stream.of(MaskingFigures.activation(sources)),
                sources.stream().map(MaskingFigures::targetAndMask))
            .toList());
    figures.put(Section.EVALUATION, List.of(scores.predictions()));
    return figures;
  }

  private static String page(StudyResults results, Map<Section, List<Figure>> figures)
      throws IOException {
    List<Map<String, Object>> sections =
        Arrays.stream(Section.values())
            .map(
                section ->
                    Map.<String, Object>of(
                        "id", section.name().toLowerCase(Locale.ROOT),
                        "heading", section.heading,
                        "figures",
                            figures.getOrDefault(section, List.of()).stream()
                                .map(HtmlReport::describe)
                                .toList(),
                        "tables",
                            results.tables().getOrDefault(section, List.of()).stream()
                                .map(HtmlReport::describe)
                                .toList()))
            .toList();
    Map<String, Object> page =
        Map.of(
            "title",
            results.title(),
            "subtitle",
            results.subtitle(),
            "simulation",
            Stream.ofNullable(results.simulation()).toList(),
            "summary",
            results.summary(),
            "hasCautions",
            !results.cautions().isEmpty(),
            "cautions",
            results.cautions(),
            "sections",
            sections);
    try (Reader template =
        new InputStreamReader(
            requireNonNull(HtmlReport.class.getResourceAsStream("report.mustache")), UTF_8)) {
      return Mustache.compiler().compile(template).execute(page);
    }
  }

  private static Map<String, Object> describe(Figure figure) {
    return Map.of(
        "name",
        figure.name,
        "title",
        figure.title,
        "caption",
        figure.caption,
        "svg",
        Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8)));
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
        "header",
        cells.apply(table.header()),
        "rows",
        table.rows().stream().map(row -> Map.of("cells", cells.apply(row))).toList(),
        "long",
        table.rows().size() > 14);
  }
}
