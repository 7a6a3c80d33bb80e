package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.Study;
import flickerlab.model.Workers;
import flickerlab.protocols.Task;
import flickerlab.report.HtmlReport;
import flickerlab.report.StudyResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
  Result execute(Study study, Measurements measurements) {
    if (study.protocol().isVoted()) {
      VotePanel panel = votePanel(study);
      Evaluate.Result evaluation = evaluate(study, panel, measurements);
      Analyze.Result scores = Json.keep(study, Analyze.file(Task.VOTE), panel.summary());
      return write(new VoteReport(study, panel, scores, evaluation).assemble(warnings()), null);
    }
    List<ContinuousReport.Scored> tasks = new ArrayList<>();
    for (Panel panel : panels(study)) {
      tasks.add(
          new ContinuousReport.Scored(
              panel,
              Json.keep(
                  study,
                  Analyze.file(panel.rated().task()),
                  ScoreSummary.of(panel, measurements))));
    }
    ContinuousReport.Modelled model =
        tasks.get(0).panel().rated().task() == Task.FOLLOW
            ? model(study, tasks.get(0).panel(), measurements)
            : null;
    progress.working("Drawing the figures");
    return write(
        new ContinuousReport(study, measurements, tasks, model).assemble(warnings()),
        model == null ? null : model.fit());
  }

  private ContinuousReport.Modelled model(Study study, Panel panel, Measurements measurements) {
    FitSettings settings = settings(panel);
    Fit.Result fit = null;
    if (PanelFit.sources(panel).isEmpty()) {
      progress.warning("no model was fitted, as no source has scores after fit_from_seconds");
    } else {
      fit = FitSummary.of(study, panel, measurements, settings, threads, progress);
      keepModel(study, fit);
    }
    HeldOut heldOut =
        new HeldOut(panel, measurements, settings, rivals, ownRivals(), threads, progress);
    return new ContinuousReport.Modelled(
        fit,
        heldOut,
        Json.keep(study, Evaluate.FILE, Evaluation.of(heldOut, settings.seed(), threads)));
  }

  /** A model that was fitted with other options is somebody's choice, and is left alone. */
  private void keepModel(Study study, Fit.Result fit) {
    Path file = folder.resolve("results").resolve(Fit.MODEL_FILE);
    if (Json.readIfWhole(file, Fit.Result.class)
        .filter(kept -> !options(kept).equals(options(fit)))
        .isPresent()) {
      progress.warning(
          "results/"
              + Fit.MODEL_FILE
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

  private Result write(StudyResults results, Fit.@Nullable Result fit) {
    boolean simulated = results.simulation() != null;
    try (Scratch scratch = new Scratch(folder)) {
      List<String> figures = writeFiles(results, scratch.file(FOLDER), threads);
      if (fit != null) {
        scratch.write(FOLDER + "/" + Fit.MODEL_FILE, Json.write(fit));
      }
      return new Result(
          simulated, scratch.publish(FOLDER).resolve("index.html").toString(), figures);
    }
  }

  /** Writes a page with its figures and tables into a folder, and returns the figures' names. */
  static List<String> writeFiles(StudyResults results, Path into, int threads) {
    List<String> figures =
        HtmlReport.write(results, into, work -> Workers.map(threads, work, Supplier::get));
    results
        .tables()
        .forEach(
            table ->
                TableCsv.write(
                    table,
                    results.simulation() != null,
                    into.resolve("tables").resolve(table.fileName() + ".csv")));
    return figures;
  }
}
