package flickerlab.app;

import static flickerlab.app.Prose.count;
import static flickerlab.app.Prose.plain;
import static java.util.Objects.requireNonNull;

import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sentences of a methods paragraph that describe the fit and the comparison of models. */
final class ModelMethods {
  private static final String UNTESTED =
      "No source could be held out, so prediction was not tested.";

  private ModelMethods() {}

  static String calibration(Fit.Result fit) {
    Fit.Provenance how = fit.provenance();
    Map<String, Fit.Estimate> parameters = new LinkedHashMap<>();
    fit.gammaByCondition()
        .forEach(
            entry ->
                parameters.put(
                    "γ at QP " + entry.qp().get(0) + " and " + plain(entry.hz()) + " Hz",
                    entry.gamma()));
    parameters.put("the speed threshold", fit.threshold());
    parameters.put("the gain", fit.gain());
    parameters.put("a first-order hand lag", fit.tauSeconds());
    parameters.put("λ", fit.lambda());
    List<String> free =
        new ArrayList<>(
            List.of(
                how.held().keySet().stream().anyMatch(name -> name.startsWith("level:"))
                    ? "an initial level for each clip whose level was not held"
                    : "an initial level for each clip"));
    List<String> fixed = new ArrayList<>();
    parameters.forEach(
        (name, estimate) -> {
          if (estimate.fitted()) {
            free.add(name.startsWith("γ") ? "γ by condition" : name);
          } else {
            fixed.add(
                name
                    + " at "
                    + plain(estimate.value())
                    + (requireNonNull(estimate.reason()).startsWith("not determined")
                        ? " (not determined by the data)"
                        : ""));
          }
        });
    return "The backward-masking model of Choi, Cormack and Bovik (2015), with "
        + (how.scaling().equals("paper")
            ? "its published scaling"
            : "activation taken relative to that of the still object")
        + ", was fitted to the mean scores from "
        + plain(how.fitFromSeconds())
        + " s on by least squares, for "
        + Prose.list(free.stream().distinct().toList())
        + "."
        + (fixed.isEmpty() ? "" : " The fit held " + Prose.list(fixed) + ".")
        + (parameters.values().stream().anyMatch(estimate -> estimate.ci95() != null)
            ? " Intervals are 95% percentile intervals, widened for the panel's size, from "
                + how.resamples()
                + " resamples of the subjects (seed "
                + how.seed()
                + "), and hold for these clips only."
            : "");
  }

  static String ofRatings(Evaluate.Result evaluation, Protocol protocol) {
    List<String> models = predicting(evaluation);
    if (models.isEmpty()) {
      return UNTESTED;
    }
    return "Each source was then predicted from a screening and a fit on the other sources alone,"
        + " with its levels mapped from MS-SSIM"
        + (protocol.analysis().levelFromFirstFrame()
            ? " by way of the scores at the first rated frame"
            : "")
        + ". The model was compared with the published parameters and with "
        + Prose.list(models.subList(2, models.size()))
        + (models.stream().anyMatch(name -> name.contains("movie"))
            ? " (MOVIE on every " + MetricScores.MOVIE_STRIDE + "th frame)"
            : "")
        + ", which had the same one-second smoothing and hand lag, and each its own logistic"
        + " mapping fitted on the same training sources."
        + tests(evaluation);
  }

  static String ofVotes(Evaluate.Result evaluation) {
    return "The scores were compared with "
        + Prose.list(
            evaluation.models().stream()
                .filter(model -> !model.stimuli().isEmpty())
                .map(Evaluate.Model::name)
                .toList())
        + " after a four-parameter logistic fitted to all clips. "
        + (predicting(evaluation).isEmpty()
            ? UNTESTED
            : "Each source was also predicted by a logistic fitted on the other sources alone."
                + tests(evaluation));
  }

  private static List<String> predicting(Evaluate.Result evaluation) {
    return evaluation.models().stream()
        .filter(model -> model.rmse() != null)
        .map(Evaluate.Model::name)
        .toList();
  }

  private static String tests(Evaluate.Result evaluation) {
    long tests =
        evaluation.comparisons().stream().filter(comparison -> comparison.p() != null).count();
    return (tests == 0
            ? ""
            : " Errors on the "
                + evaluation.againstMean().sources()
                + " held-out sources were compared by two-sided paired t-tests, with Holm's"
                + " correction for "
                + count(tests, "comparison")
                + " at the 5% level; a model was called better only if it also beat the training"
                + " sources' mean score.")
        + (evaluation.noiseCeiling().rmse() == null
            ? ""
            : " The noise ceiling came from "
                + SplitHalves.SPLITS
                + " random split halves of the panel, with the Spearman-Brown correction.");
  }
}
