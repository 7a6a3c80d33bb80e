package flickerlab.app.page;

import flickerlab.pipeline.Version;
import flickerlab.report.StudyResults;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import java.util.Optional;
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
    String methods,
    Optional<ConditionSection> conditions) {
  /** A page that compares no conditions. */
  public TablePage(
      String title,
      String subtitle,
      boolean simulated,
      Supplier<List<Figure>> figures,
      Supplier<List<ResultTable>> tables,
      String methods) {
    this(title, subtitle, simulated, figures, tables, methods, Optional.empty());
  }

  public StudyResults assemble(List<String> warnings) {
    return new StudyResults(
        title,
        subtitle,
        simulated ? "The table marks some of its ratings as simulated." : null,
        conditions.map(ConditionSection::answer).stream().toList(),
        conditions.map(section -> section.opening(List.of())).orElse(StudyResults.Section.NONE),
        warnings,
        List.of(
            conditions.map(ConditionSection::contrasts).orElse(StudyResults.Section.NONE),
            new StudyResults.Section("Results", figures.get(), tables.get())),
        methods + " The analysis was done with flickerlab " + Version.current() + ".",
        "");
  }
}
