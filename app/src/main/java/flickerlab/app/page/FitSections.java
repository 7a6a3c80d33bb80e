package flickerlab.app.page;

import flickerlab.analysis.Pairs;
import flickerlab.app.Fit;
import flickerlab.app.tables.FitTables;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.fit.Residuals;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.FitFigures;
import java.util.List;

/** The parts of a report that show a fit, and test it against simpler accounts. */
public record FitSections(PanelFit fit, Fit.Result result) {
  List<Section> all() {
    return List.of(
        new Section(
            "Fitted model",
            List.of(response(), ReportParts.thresholdProfile(result).figure(false), residuals()),
            List.of(FitTables.levels(result))),
        new Section(
            "Simpler accounts",
            List.of(FitFigures.speedRule(speedRule())),
            List.of(FitTables.alternatives(result), FitTables.speedRule(result))));
  }

  Pairs speedRule() {
    return new Pairs(
        result.speedRule().stream().mapToDouble(Fit.ShareAtSpeed::speed).toArray(),
        result.speedRule().stream().mapToDouble(Fit.ShareAtSpeed::share).toArray());
  }

  private Figure response() {
    List<Fit.ResponsePoint> trace = result.response().trace();
    double[] seconds = trace.stream().mapToDouble(Fit.ResponsePoint::seconds).toArray();
    return FitFigures.response(
        new Pairs(
            seconds, trace.stream().mapToDouble(Fit.ResponsePoint::referenceRating).toArray()),
        new Pairs(seconds, trace.stream().mapToDouble(Fit.ResponsePoint::approach).toArray()),
        result.provenance().fitFromSeconds(),
        switch (fit.response().basis()) {
          case RANDOM_STARTS ->
              "It was measured on the flickering clips, from their random starts.";
          case REFERENCES ->
              "It was measured on the references, and is assumed to hold for the flickering clips.";
          case NONE -> "This fit is not corrected, so A is 1 throughout.";
        });
  }

  private Figure residuals() {
    Residuals residuals = new Residuals(fit);
    return FitFigures.residuals(
        PanelFit.sources(fit.panel()).stream()
            .map(
                source -> {
                  Residuals.OverTime overTime = residuals.overTime(source);
                  return new FitFigures.Residual(source.name(), overTime.mean(), overTime.ci95());
                })
            .toList());
  }
}
