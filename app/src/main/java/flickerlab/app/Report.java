package flickerlab.app;

import flickerlab.app.page.PageFiles;
import flickerlab.app.page.PageSummary;
import flickerlab.app.page.ReportContent;
import flickerlab.app.page.ReportParts;
import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.app.results.ResultFiles;
import flickerlab.data.files.Scratch;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.scores.Panels;
import flickerlab.report.StudyResults;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the study's report to {@code report/index.html}, with each figure as SVG and PNG and each
 * table as CSV and LaTeX beside it.
 */
public final class Report extends ComparingStep<Report, Report.Result> {
  private static final String FOLDER = "report";

  /** The page, and the figures' names without their extensions. */
  public record Result(boolean simulated, String report, List<String> figures)
      implements StepResult {
    @Override
    public String asText() {
      return "Wrote "
          + report
          + ", and "
          + figures.size()
          + " figures and the tables as files beside it"
          + (simulated ? ", from simulated ratings" : "")
          + ".\n";
    }
  }

  public Report(Path study) {
    super(study);
  }

  @Override
  Result execute(StudyMethod method, Panels panels) {
    ReportContent content =
        method.report(panels, fitOptions(), chosenRivals(panels.work().study().protocol()));
    StudyResults page = ReportParts.page(panels.work().study(), content, warnings());
    try (Scratch scratch = new Scratch(folder)) {
      List<String> figures = PageFiles.write(page, scratch.file(FOLDER), threads);
      scratch.write(
          FOLDER + "/" + PageSummary.FILE, Json.write(PageSummary.of(page, panels.screen())));
      if (content.fit() != null) {
        scratch.write(FOLDER + "/" + ResultFiles.MODEL, Json.write(content.fit()));
      }
      return new Result(
          page.simulation() != null,
          scratch.publish(FOLDER).resolve("index.html").toString(),
          figures);
    }
  }
}
