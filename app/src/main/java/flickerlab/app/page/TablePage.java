package flickerlab.app.page;

import flickerlab.pipeline.Version;
import flickerlab.report.StudyResults;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import java.util.function.Supplier;

/**
 * The page of an analysis that needs no study.
 *
 * @param figures draws the figures; it is called only if the page is written
 */
public record TablePage(
    String title,
    String subtitle,
    boolean simulated,
    Supplier<List<Figure>> figures,
    Supplier<List<ResultTable>> tables,
    String methods) {
  public StudyResults assemble(List<String> warnings) {
    return new StudyResults(
        title,
        subtitle,
        simulated ? "The table marks some of its ratings as simulated." : null,
        List.of(),
        StudyResults.Section.NONE,
        warnings,
        List.of(new StudyResults.Section("Results", figures.get(), tables.get())),
        methods + " The analysis was done with flickerlab " + Version.current() + ".",
        "");
  }
}
