package flickerlab.app.page;

import flickerlab.report.StudyResults;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first screen of a report as data, which the workbench shows.
 *
 * @param screened whether subjects who fail screening were left out
 * @param simulation a sentence that says which ratings were simulated; null if none were
 * @param table the fitted parameters, or where no model is fitted the first table of results
 * @param figures every figure, in the order of the report
 */
public record PageSummary(
    String subtitle,
    boolean screened,
    @Nullable String simulation,
    List<StudyResults.Answer> answers,
    List<String> cautions,
    @Nullable Cells table,
    List<Named> figures) {
  public static final String FILE = "summary.json";

  /** A table as it is printed. */
  public record Cells(String title, String note, List<String> header, List<List<String>> rows) {}

  /** A figure, whose files are called {@code name}. */
  public record Named(String name, String title, String caption) {}

  public static PageSummary of(StudyResults page, boolean screened) {
    return new PageSummary(
        page.subtitle(),
        screened,
        page.simulation(),
        page.answers(),
        page.cautions(),
        page.tables().stream()
            .findFirst()
            .map(table -> new Cells(table.title(), table.note(), table.header(), table.rows()))
            .orElse(null),
        Stream.concat(Stream.of(page.opening()), page.sections().stream())
            .flatMap(section -> section.figures().stream())
            .map(figure -> new Named(figure.name, figure.title, figure.caption))
            .toList());
  }
}
