package flickerlab.app;

import static flickerlab.app.AnalysisTables.title;
import static flickerlab.report.ResultTable.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Evaluate.StimulusAgreement;
import flickerlab.protocols.Task;
import flickerlab.report.ResultTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@link Evaluate}'s result. */
final class EvaluationTables {
  private EvaluationTables() {}

  static List<ResultTable> all(Evaluate.Result result) {
    return List.of(models(result), comparisons(result), errors(result));
  }

  private static ResultTable ofVotes(Evaluate.Result result) {
    List<List<String>> rows = new ArrayList<>();
    for (Evaluate.Model model : result.models()) {
      Evaluate.Overall overall = requireNonNull(model.overall());
      rows.add(
          List.of(
              model.name(),
              number(overall.plcc(), 3),
              number(overall.srocc(), 3),
              number(overall.rmse(), 2),
              number(model.plcc(), 3),
              number(model.srocc(), 3),
              number(model.rmse(), 2)));
    }
    Evaluate.Ceiling ceiling = result.noiseCeiling();
    List<String> best =
        List.of(number(ceiling.plcc(), 3), number(ceiling.srocc(), 3), number(ceiling.rmse(), 2));
    rows.add(Stream.of(List.of("noise ceiling"), best, best).flatMap(List::stream).toList());
    return new ResultTable(
        title("Agreement of the metrics with DMOS", result.simulated()),
        "Higher PLCC and SROCC, and lower RMSE, are better. Each metric is signed so that higher"
            + " means worse. The first three columns fit one logistic to all clips, as is usual;"
            + " the last three predict each source by a logistic fitted on the others. The noise"
            + " ceiling is the best that the panel's own disagreement allows."
            + reasons(result),
        List.of(
            "metric", "PLCC", "SROCC", "RMSE", "held-out PLCC", "held-out SROCC", "held-out RMSE"),
        rows);
  }

  private static String reasons(Evaluate.Result result) {
    return Stream.concat(
            result.models().stream().map(Evaluate.Model::reason),
            Stream.ofNullable(result.noiseCeiling().reason()))
        .filter(Objects::nonNull)
        .distinct()
        .map(reason -> " Note: " + reason + ".")
        .collect(Collectors.joining());
  }

  static ResultTable models(Evaluate.Result result) {
    if (result.task().equals(Task.VOTE.key())) {
      return ofVotes(result);
    }
    List<List<String>> rows = new ArrayList<>();
    for (Evaluate.Model model : result.models()) {
      rows.add(
          List.of(
              model.name(),
              number(model.plcc(), 3),
              number(model.srocc(), 3),
              number(model.rmse(), 2),
              number(model.clipPlcc(), 3),
              number(model.clipSrocc(), 3),
              number(model.clipRmse(), 2),
              number(model.meanStimulusPlcc(), 3),
              number(model.meanStimulusSrocc(), 3)));
    }
    Evaluate.Ceiling ceiling = result.noiseCeiling();
    rows.add(
        List.of(
            "noise ceiling",
            number(ceiling.plcc(), 3),
            number(ceiling.srocc(), 3),
            number(ceiling.rmse(), 2),
            number(ceiling.clipPlcc(), 3),
            number(ceiling.clipSrocc(), 3),
            number(ceiling.clipRmse(), 2),
            number(ceiling.meanStimulusPlcc(), 3),
            number(ceiling.meanStimulusSrocc(), 3)));
    return new ResultTable(
        title("Agreement on held-out sources", result.simulated()),
        "Higher PLCC and SROCC, and lower RMSE, are better. The first three columns pool the frames"
            + " of all clips from where the fit starts, with no remapping, and the next three"
            + " compare each clip's mean. The last two are the paper's measure, taken within each"
            + " clip, which forgives errors of level. The noise ceiling is the best that the"
            + " panel's own disagreement allows."
            + reasons(result),
        List.of(
            "model",
            "PLCC",
            "SROCC",
            "RMSE",
            "clip PLCC",
            "clip SROCC",
            "clip RMSE",
            "within PLCC",
            "within SROCC"),
        rows);
  }

  static ResultTable comparisons(Evaluate.Result result) {
    List<List<String>> rows =
        Stream.concat(result.comparisons().stream(), Stream.of(result.againstMean()))
            .map(
                comparison ->
                    List.of(
                        comparison.rival(),
                        number(comparison.rmseDifference(), 2),
                        ResultTable.interval(comparison.ci95(), 2),
                        probability(comparison.p()),
                        probability(comparison.pHolm()),
                        comparison.better() == null
                            ? requireNonNull(comparison.reason())
                            : comparison.better() + " is better"))
            .toList();
    return new ResultTable(
        title(result.againstMean().model() + " against each rival", result.simulated()),
        "The difference is its RMSE less the rival's, averaged over "
            + Prose.count(result.againstMean().sources(), "held-out source")
            + ": negative favours it. p is from a paired t-test over sources. Holm's"
            + " correction covers every row but the last, and not the intervals. A model is called"
            + " better only if it also beats the training sources' mean score.",
        List.of("rival", "RMSE difference", "95% interval", "p", "Holm p", "verdict"),
        rows);
  }

  static String probability(@Nullable Double p) {
    return p != null && p < 0.0001 ? String.format(Locale.ROOT, "%.1e", p) : number(p, 4);
  }

  static ResultTable errors(Evaluate.Result result) {
    List<Evaluate.Model> models =
        result.models().stream().filter(model -> !model.sources().isEmpty()).toList();
    return new ResultTable(
        title("RMSE on each held-out source", result.simulated()),
        "Lower is better. These are the errors that the t-tests compare.",
        Stream.concat(
                Stream.of("model"),
                result.models().get(0).sources().stream().map(Evaluate.SourceError::name))
            .toList(),
        models.stream()
            .map(
                model ->
                    Stream.concat(
                            Stream.of(model.name()),
                            model.sources().stream().map(source -> number(source.rmse(), 2)))
                        .toList())
            .toList());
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
