package flickerlab.app.tables;

import static flickerlab.app.tables.AnalysisTables.title;
import static flickerlab.report.text.Numbers.number;

import flickerlab.app.Fit;
import flickerlab.model.flicker.Published;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.protocols.Condition;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Fit}'s result. */
public final class FitTables {
  private FitTables() {}

  public static ResultTable parameters(Fit.Result fit) {
    return parameters(fit, Map.of());
  }

  /**
   * {@code truth} holds the parameters of a panel that was simulated from the model, by the names
   * that {@code --hold} has for them.
   */
  public static ResultTable parameters(Fit.Result fit, Map<String, Double> truth) {
    List<Row> rows = new ArrayList<>();
    for (Fit.ConditionGamma entry : fit.gammaByCondition()) {
      Condition condition = new Condition(entry.qp().get(0), entry.qp().get(1), entry.hz());
      boolean asInPaper = condition.goodQp() == 26 && condition.hertz() == 5;
      rows.add(
          new Row(
              "γ, " + condition.label(),
              entry.gamma(),
              asInPaper ? Published.GAMMA_BY_QP.get(condition.poorQp()) : null,
              truth.get("gamma" + condition.poorQp())));
    }
    rows.add(
        new Row(
            "speed threshold (px/frame at 30 fps)",
            fit.threshold(),
            Published.THRESHOLD * fit.provenance().displayScale(),
            truth.get("threshold")));
    rows.add(new Row("gain", fit.gain(), null, truth.get("gain")));
    rows.add(new Row("delay (s)", fit.delaySeconds(), null, null));
    rows.add(new Row("hand lag τ (s)", fit.tauSeconds(), null, null));
    rows.add(new Row("λ", fit.lambda(), Published.LAMBDA, null));
    TableBuilder<Row> table =
        ResultTable.of(rows)
            .text("parameter", Row::name)
            .number("value", 2, row -> row.estimate.value())
            .interval(2, row -> row.estimate.ci95());
    List<Fit.ConditionGamma> uncorrected = fit.response().uncorrectedGamma();
    if (!uncorrected.isEmpty()) {
      // The rows of γ come first, and in the same order.
      table.number(
          "uncorrected",
          2,
          row ->
              rows.indexOf(row) < uncorrected.size()
                  ? uncorrected.get(rows.indexOf(row)).gamma().value()
                  : null);
    }
    if (!truth.isEmpty()) {
      table.number("truth", 2, Row::truth);
    }
    return table
        .number("published", 2, Row::published)
        .text("note", row -> row.estimate.reason())
        .titled(
            title("Fitted parameters", fit.simulated()),
            "Fitted on "
                + fit.levels().size()
                + " stimuli and "
                + Prose.count(fit.provenance().subjects().size(), "subject")
                + ", with an RMSE of "
                + number(fit.rmse(), 2)
                + (fit.noise() == null
                    ? ""
                    : ", where noise alone would leave about " + number(fit.noise(), 2))
                + ". Intervals come from a bootstrap over subjects, and hold for these clips only."
                + " The published values were fitted in another way, and are not directly"
                + " comparable.");
  }

  private record Row(
      String name, Fit.Estimate estimate, @Nullable Double published, @Nullable Double truth) {}

  public static ResultTable alternatives(Fit.Result fit) {
    return ResultTable.of(fit.alternatives())
        .text("account", Fit.Alternative::name)
        .number("RMSE difference", 3, Fit.Alternative::rmseDifference)
        .interval(3, Fit.Alternative::ci95)
        .text(
            "verdict", test -> test.better() == null ? test.reason() : test.better() + " is better")
        .titled(
            title("The model against simpler accounts", fit.simulated()),
            "The difference is the model's RMSE less the account's, on the traces of subjects who"
                + " were left out of the fit ("
                + Alternatives.FOLDS
                + "-fold cross-validation). A negative one favours the model.");
  }

  public static ResultTable speedRule(Fit.Result fit) {
    return ResultTable.of(fit.speedRule())
        .number("speed (px/frame at 30 fps)", 1, Fit.ShareAtSpeed::speed)
        .percent("visibility, % of that at the lowest speed", 0, Fit.ShareAtSpeed::share)
        .titled(title("The plain speed rule", fit.simulated()), "");
  }

  public static ResultTable levels(Fit.Result fit) {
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
    return ResultTable.of(fit.levels())
        .text("stimulus", Fit.Level::stimulus)
        .number("flicker intensity fi", 3, Fit.Level::intensity)
        .number("fitted level h", 1, Fit.Level::value)
        .interval(1, Fit.Level::ci95)
        .titled(title("Initial visibility", fit.simulated()), note);
  }
}
