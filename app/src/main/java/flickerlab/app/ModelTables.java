package flickerlab.app;

import static flickerlab.app.ScoreTables.title;
import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNullElse;

import flickerlab.app.Evaluate.StimulusAgreement;
import flickerlab.model.flicker.Published;
import flickerlab.protocols.Condition;
import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Fit}'s and {@link Evaluate}'s results. */
final class ModelTables {
  private ModelTables() {}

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
            + fit.provenance().subjects().size()
            + " subject(s), with an RMSE of "
            + number(fit.rmse(), 2)
            + ". Intervals come from resampling subjects, and hold for these clips only.",
        List.of("parameter", "value", "95% interval", "published", "note"),
        rows);
  }

  private static List<String> row(String name, Fit.Estimate estimate, @Nullable Double published) {
    return List.of(
        name,
        number(estimate.value(), 2),
        interval(estimate.ci95(), 2),
        number(published, 2),
        requireNonNullElse(estimate.reason(), ""));
  }

  static String interval(@Nullable List<Double> ends, int decimals) {
    return ends == null
        ? ResultTable.UNDEFINED
        : number(ends.get(0), decimals) + " to " + number(ends.get(1), decimals);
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
                : " + " + number(mapping.meanSlope(), 2) + " × mean fi")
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
        List.of("stimulus", "flicker intensity fi", "fitted level h"),
        fit.levels().stream()
            .map(
                level ->
                    List.of(
                        level.stimulus(), number(level.intensity(), 3), number(level.value(), 1)))
            .toList());
  }

  static ResultTable models(Evaluate.Result result) {
    List<List<String>> rows =
        result.models().stream()
            .map(
                model ->
                    List.of(
                        model.name(),
                        number(model.plcc(), 3),
                        number(model.srocc(), 3),
                        number(model.rmse(), 2),
                        number(model.meanStimulusPlcc(), 3),
                        number(model.meanStimulusSrocc(), 3)))
            .toList();
    String reasons =
        result.models().stream()
            .map(Evaluate.Model::reason)
            .filter(Objects::nonNull)
            .distinct()
            .map(reason -> " Note: " + reason + ".")
            .collect(Collectors.joining());
    return new ResultTable(
        title("Agreement on held-out sources", result.simulated()),
        "Higher PLCC and SROCC, and lower RMSE, are better. The first three pool all clips from the"
            + " frame where the fit starts, with no remapping. The last two are the paper's measure"
            + " over all rated frames, which forgives errors of level."
            + reasons,
        List.of("model", "PLCC", "SROCC", "RMSE", "mean PLCC per clip", "mean SROCC per clip"),
        rows);
  }

  /** The paper's tables 1 and 2, for the fitted model. */
  static List<ResultTable> perStimulus(Evaluate.Result result) {
    List<StimulusAgreement> stimuli = result.models().get(0).stimuli();
    return List.of(
        bySource(
            title("Table 1. PLCC of predicted and measured visibility", result.simulated()),
            "After a four-parameter logistic for each stimulus. Higher is better. The paper's mean"
                + " was 0.857.",
            stimuli,
            StimulusAgreement::plcc),
        bySource(
            title("Table 2. SROCC of predicted and measured visibility", result.simulated()),
            "Higher is better. The mean of the paper's table is 0.535.",
            stimuli,
            StimulusAgreement::srocc));
  }

  private static ResultTable bySource(
      String title,
      String note,
      List<StimulusAgreement> stimuli,
      Function<StimulusAgreement, @Nullable Double> measure) {
    List<String> sources = stimuli.stream().map(StimulusAgreement::source).distinct().toList();
    Map<String, List<String>> rows = new TreeMap<>(Comparator.reverseOrder());
    for (StimulusAgreement stimulus : stimuli) {
      List<String> row =
          rows.computeIfAbsent(
              stimulus.condition(),
              condition ->
                  new ArrayList<>(Collections.nCopies(1 + sources.size(), ResultTable.UNDEFINED)));
      row.set(0, stimulus.condition());
      row.set(1 + sources.indexOf(stimulus.source()), number(measure.apply(stimulus), 4));
    }
    return new ResultTable(
        title,
        stimuli.isEmpty() ? "A held-out prediction needs scores of at least two sources." : note,
        Stream.concat(Stream.of("condition"), sources.stream()).toList(),
        List.copyOf(rows.values()));
  }
}
