package flickerlab.app;

import flickerlab.data.Checksum;
import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import flickerlab.report.HtmlReport;
import flickerlab.report.StudyResults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the study's report to {@code report/index.html}, with each figure as SVG and PNG beside
 * it.
 */
public final class Report extends ModelStep<Report, Report.Result> {
  private static final String FOLDER = "report";

  /** The page, and the figures' names without their extensions. */
  public record Result(boolean simulated, String report, List<String> figures) implements Tabular {
    @Override
    public String asText() {
      return "Wrote "
          + report
          + ", and "
          + figures.size()
          + " figures as SVG and PNG beside it"
          + (simulated ? ", from simulated ratings" : "")
          + ".\n";
    }
  }

  public Report(Path study) {
    super(study);
  }

  /** The report and the model file must agree, but predictions may rest on the old file. */
  private void keepModel(Study study, Fit.Result fit) {
    Path file = folder.resolve("results").resolve(Fit.MODEL_FILE);
    String before = Files.isRegularFile(file) ? Checksum.of(file) : null;
    Json.keep(study, Fit.MODEL_FILE, fit);
    if (before != null && !before.equals(Checksum.of(file))) {
      progress.warning(
          file + " held a fit of other ratings or settings, and now holds the report's");
    }
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    Panel panel = panel(study);
    FitSettings settings = settings(study);
    Analyze.Result scores = Scores.of(panel, Task.FOLLOW, measurements);
    Fit.Result fit = null;
    if (PanelFit.sources(panel).isEmpty()) {
      progress.warning("no model was fitted, as no source has scores after fit_from_seconds");
    } else {
      fit =
          FitSummary.of(
              study,
              PanelFit.reporting(panel, measurements, settings, progress),
              measurements,
              threads,
              progress);
    }
    HeldOut heldOut = new HeldOut(panel, measurements, settings, progress);
    Evaluate.Result evaluation = Evaluate.summarise(panel, heldOut, threads);
    progress.working("Drawing the figures");
    StudyResults results =
        new ReportContents(study, panel, measurements, scores, fit, heldOut, evaluation)
            .assemble(warnings());
    try (Scratch scratch = new Scratch(folder)) {
      List<String> figures = HtmlReport.write(results, scratch.file(FOLDER));
      Path page = scratch.publish(FOLDER).resolve("index.html");
      Json.keep(study, "scores-follow.json", scores);
      Json.keep(study, "evaluation.json", evaluation);
      if (fit != null) {
        keepModel(study, fit);
      }
      return new Result(panel.isSimulated(), page.toString(), figures);
    }
  }
}
