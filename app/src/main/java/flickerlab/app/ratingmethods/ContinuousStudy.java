package flickerlab.app.ratingmethods;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.export.EffectExport;
import flickerlab.app.export.ModelExport;
import flickerlab.app.export.ScoreExport;
import flickerlab.app.page.ContinuousReport;
import flickerlab.app.page.FitSections;
import flickerlab.app.page.ReportContent;
import flickerlab.app.results.Evaluation;
import flickerlab.app.results.FitSummary;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.results.ScoreSummary;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.evaluation.PrimaryRival;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.protocols.Task;
import flickerlab.report.tables.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tech.tablesaw.api.Table;

/** A study of slider ratings. The flicker model is fitted to its follow task. */
final class ContinuousStudy implements StudyMethod {
  @Override
  public Analyze.Result analyze(Panels panels, Task task) {
    return scored(panels.continuous(task), panels).scores();
  }

  private static ContinuousReport.Scored scored(ContinuousPanel panel, Panels panels) {
    FlickerEffects effects = new FlickerEffects(panel, panels.work().measurements());
    return new ContinuousReport.Scored(effects, ScoreSummary.of(effects, panels));
  }

  @Override
  public Evaluate.Result evaluate(Panels panels, FitOptions options, Rivals rivals) {
    ContinuousPanel panel = panels.continuous(Task.FOLLOW);
    FitSettings settings = options.settingsFor(panel);
    return evaluation(panels.work(), new HeldOut(panels.work(), panel, settings, rivals), settings);
  }

  private static Evaluate.Result evaluation(Workspace work, HeldOut heldOut, FitSettings settings) {
    return new Evaluation(heldOut, Evaluation.UsualMeasure.WITHIN_EACH_CLIP)
        .result(
            PrimaryRival.of(work.study(), heldOut, work.progress()),
            settings.resamples(),
            settings.seed(),
            work.threads());
  }

  @Override
  public ReportContent report(Panels panels, FitOptions options, Rivals rivals) {
    Workspace work = panels.work();
    List<ContinuousReport.Scored> tasks = new ArrayList<>();
    for (ContinuousPanel panel : panels.everyContinuous()) {
      ContinuousReport.Scored task = scored(panel, panels);
      Json.keep(work.study(), ResultFiles.scores(panel.rated().task()), task.scores());
      tasks.add(task);
    }
    ContinuousPanel first = tasks.get(0).panel();
    ContinuousReport.Modelled model =
        first.rated().task() == Task.FOLLOW
            ? model(work, first, options.settingsFor(first), rivals)
            : null;
    work.progress().working("Drawing the figures");
    return new ContinuousReport(work.study(), work.measurements(), tasks, model).assemble();
  }

  private static ContinuousReport.Modelled model(
      Workspace work, ContinuousPanel panel, FitSettings settings, Rivals rivals) {
    // The fit needs MS-SSIM, and would otherwise read the clips for that alone.
    rivals.prepare(panel, work.measurements().metrics());
    FitSections fitted = null;
    if (PanelFit.sources(panel).isEmpty()) {
      work.progress()
          .warning("no model was fitted, as no source has scores after fit_from_seconds");
    } else {
      PanelFit fit = PanelFit.reporting(panel, work.measurements(), settings, work.progress());
      fitted = new FitSections(fit, FitSummary.of(work, fit));
      ResultFiles.offerModel(work.study(), fitted.result(), work.progress());
    }
    HeldOut heldOut = new HeldOut(work, panel, settings, rivals);
    return new ContinuousReport.Modelled(
        fitted,
        heldOut,
        Json.keep(work.study(), ResultFiles.EVALUATION, evaluation(work, heldOut, settings)));
  }

  @Override
  public void export(Panels panels, FitOptions options, Consumer<Table> tables) {
    Workspace work = panels.work();
    tables.accept(
        ScoreExport.motion(
            work.study().clips().sources().stream().filter(source -> !source.training()).toList(),
            work.measurements()));
    List<ContinuousPanel> all = panels.everyContinuous();
    List<Analyze.Result> scores =
        all.stream().map(panel -> scored(panel, panels).scores()).toList();
    ScoreExport.scores(scores, all).forEach(tables);
    EffectExport.of(scores).forEach(tables);
    ContinuousPanel first = all.get(0);
    if (first.rated().task() == Task.FOLLOW) {
      Refusal.warnInstead(
          work.progress(),
          "the model's tables are left out",
          () -> exportModel(work, first, options.settingsFor(first), tables));
    }
  }

  private static void exportModel(
      Workspace work, ContinuousPanel panel, FitSettings settings, Consumer<Table> tables) {
    ModelExport.fit(FitSummary.of(work, panel, settings)).forEach(tables);
    HeldOut heldOut = new HeldOut(work, panel, settings, Rivals.alreadyScored(panel, work));
    ModelExport.evaluation(heldOut, evaluation(work, heldOut, settings)).forEach(tables);
  }

  @Override
  public ResultTable scoreTable(Analyze.Result scores) {
    return AnalysisTables.traces(scores);
  }

  @Override
  public ResultTable agreementTable(Evaluate.Result evaluation) {
    return EvaluationTables.ofTraces(evaluation);
  }
}
