package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.model.Workers;
import flickerlab.protocols.Task;
import flickerlab.report.HtmlReport;
import flickerlab.report.StudyResults;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes the study's report to {@code report/index.html}, with each figure as SVG and PNG and each
 * table as CSV and LaTeX beside it.
 */
public final class Report extends ComparingStep<Report, Report.Result> {
  private static final String FOLDER = "report";

  /** The page, and the figures' names without their extensions. */
  public record Result(boolean simulated, String report, List<String> figures) implements Tabular {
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

  /** A model that was fitted with other options is somebody's choice, and is left alone. */
  private void keepModel(Study study, Fit.Result fit) {
    Path file = folder.resolve("results").resolve(Fit.MODEL_FILE);
    if (Json.readIfWhole(file, Fit.Result.class)
        .filter(kept -> !options(kept).equals(options(fit)))
        .isPresent()) {
      progress.warning(
          file
              + " was fitted with other options than this report, and is left as it is; to report"
              + " that fit, give 'report' the same options");
    } else {
      Json.keep(study, Fit.MODEL_FILE, fit);
    }
  }

  private static List<Object> options(Fit.Result fit) {
    return List.of(
        fit.provenance().scaling(), fit.provenance().held(), fit.provenance().screening());
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    Panel panel = panel(study);
    FitSettings settings = settings(panel);
    Analyze.Result scores = Scores.of(panel, Task.FOLLOW, measurements);
    Fit.Result fit = null;
    if (PanelFit.sources(panel).isEmpty()) {
      progress.warning("no model was fitted, as no source has scores after fit_from_seconds");
    } else {
      fit = FitSummary.of(study, panel, measurements, settings, threads, progress);
    }
    HeldOut heldOut = heldOut(panel, measurements, settings);
    Evaluate.Result evaluation = Evaluation.of(heldOut, settings.seed(), threads);
    progress.working("Drawing the figures");
    StudyResults results =
        new ReportContents(study, panel, measurements, scores, fit, heldOut, evaluation)
            .assemble(warnings());
    try (Scratch scratch = new Scratch(folder)) {
      List<String> figures =
          HtmlReport.write(
              results, scratch.file(FOLDER), work -> Workers.map(threads, work, Supplier::get));
      results
          .tables()
          .values()
          .forEach(
              tables ->
                  tables.forEach(
                      table ->
                          TableCsv.write(
                              table,
                              panel.isSimulated(),
                              scratch.file(FOLDER + "/tables/" + table.fileName() + ".csv"))));
      if (fit != null) {
        scratch.write(FOLDER + "/" + Fit.MODEL_FILE, Json.write(fit));
      }
      Path page = scratch.publish(FOLDER).resolve("index.html");
      Json.keep(study, "scores-follow.json", scores);
      Json.keep(study, Evaluate.FILE, evaluation);
      if (fit != null) {
        keepModel(study, fit);
      }
      return new Result(panel.isSimulated(), page.toString(), figures);
    }
  }
}
