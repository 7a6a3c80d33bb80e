package flickerlab.app;

import static flickerlab.app.AnalysisTables.title;
import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNullElse;

import flickerlab.model.flicker.Published;
import flickerlab.protocols.Condition;
import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Fit}'s result. */
final class FitTables {
  private FitTables() {}

  static ResultTable parameters(Fit.Result fit) {
    List<List<String>> rows = new ArrayList<>();
    for (Fit.ConditionGamma entry : fit.gammaByCondition()) {
      Condition condition = new Condition(entry.qp().get(0), entry.qp().get(1), entry.hz());
      boolean asInPaper = condition.goodQp() == 26 && condition.hertz() == 5;
      rows.add(
          row(
              "γ, " + condition.label(),
              entry.gamma(),
              asInPaper ? Published.GAMMA_BY_QP.get(condition.poorQp()) : null));
    }
    rows.add(
        row(
            "speed threshold (px/frame at 30 fps)",
            fit.threshold(),
            Published.THRESHOLD * fit.provenance().displayScale()));
    rows.add(row("gain", fit.gain(), null));
    rows.add(row("hand lag τ (s)", fit.tauSeconds(), null));
    rows.add(row("λ", fit.lambda(), Published.LAMBDA));
    return new ResultTable(
        title("Fitted parameters", fit.simulated()),
        "Fitted on "
            + fit.levels().size()
            + " stimuli and "
            + Prose.count(fit.provenance().subjects().size(), "subject")
            + ", with an RMSE of "
            + number(fit.rmse(), 2)
            + ". Intervals come from resampling subjects, and hold for these clips only.",
        List.of("parameter", "value", "95% interval", "published", "note"),
        rows);
  }

  private static List<String> row(String name, Fit.Estimate estimate, @Nullable Double published) {
    return List.of(
        name,
        number(estimate.value(), 2),
        ResultTable.interval(estimate.ci95(), 2),
        number(published, 2),
        requireNonNullElse(estimate.reason(), ""));
  }

  static ResultTable levels(Fit.Result fit) {
    Fit.Mapping mapping = fit.initialVisibility();
    String note =
        "For a source that was not rated, h = curve(z) × "
            + number(mapping.sigma(), 2)
            + " + "
            + number(mapping.meanIntercept(), 2)
            + (mapping.meanSlope() == 0
                ? ""
                : (mapping.meanSlope() < 0 ? " - " : " + ")
                    + number(Math.abs(mapping.meanSlope()), 2)
                    + " × mean fi")
            + ", where z is fi standardised over the source's QP levels and the curve is a "
            + mapping.curve()
            + " with coefficients "
            + mapping.coefficients().stream()
                .map(value -> number(value, 3))
                .collect(Collectors.joining(", "))
            + ".";
    return new ResultTable(
        title("Initial visibility", fit.simulated()),
        note,
        List.of("stimulus", "flicker intensity fi", "fitted level h", "95% interval"),
        fit.levels().stream()
            .map(
                level ->
                    List.of(
                        level.stimulus(),
                        number(level.intensity(), 3),
                        number(level.value(), 1),
                        ResultTable.interval(level.ci95(), 1)))
            .toList());
  }
}
