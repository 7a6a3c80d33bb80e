package flickerlab.app.page.methods;

import static flickerlab.report.text.Prose.count;
import static flickerlab.report.text.Prose.plain;

import flickerlab.analysis.SplitHalves;
import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.app.results.Standing;
import flickerlab.model.movie.Movie;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.evaluation.FlickerModel;
import flickerlab.pipeline.evaluation.FlickerModels;
import flickerlab.pipeline.evaluation.PublishedPredictor;
import flickerlab.pipeline.evaluation.RivalMetric;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The sentences of a methods paragraph that describe the fit and the comparison of models. */
public final class ModelMethods {
  private static final String UNTESTED =
      "No source could be held out, so prediction was not tested.";

  /** A parameter, with its name for {@code --hold} and the words for it. */
  private record Described(
      String holdName, String whenFitted, String whenFixed, Fit.Estimate estimate) {
    Described(String holdName, String words, Fit.Estimate estimate) {
      this(holdName, words, words, estimate);
    }
  }

  private ModelMethods() {}

  static String calibration(Fit.Result fit) {
    Fit.Provenance how = fit.provenance();
    List<Described> parameters = new ArrayList<>();
    for (Fit.ConditionGamma entry : fit.gammaByCondition()) {
      int qp = entry.qp().get(0);
      parameters.add(
          new Described(
              "gamma" + qp,
              "γ by condition",
              "γ at QP " + qp + " and " + plain(entry.hz()) + " Hz",
              entry.gamma()));
    }
    parameters.add(new Described("threshold", "the speed threshold", fit.threshold()));
    parameters.add(new Described("gain", "the gain", fit.gain()));
    parameters.add(new Described("delay", "a pure response delay", fit.delaySeconds()));
    parameters.add(new Described("tau", "a first-order hand lag", fit.tauSeconds()));
    parameters.add(new Described("lambda", "λ", fit.lambda()));
    List<String> free =
        new ArrayList<>(
            List.of(
                how.held().keySet().stream().anyMatch(name -> name.startsWith("level:"))
                    ? "an initial level for each clip whose level was not held"
                    : "an initial level for each clip"));
    List<String> fixed = new ArrayList<>();
    for (Described parameter : parameters) {
      String value = parameter.whenFixed + " at " + plain(parameter.estimate.value());
      switch (Standing.of(fit, parameter.holdName, parameter.estimate)) {
        case FITTED -> free.add(parameter.whenFitted);
        case HELD -> fixed.add(value);
        case NOT_DETERMINED -> fixed.add(value + " (not determined by the data)");
      }
    }
    return "The backward-masking model of Choi, Cormack and Bovik (2015), with "
        + (how.scaling().equals("paper")
            ? "its published scaling"
            : "activation taken relative to that of the still object")
        + ", was fitted to the mean scores from "
        + plain(how.fitFromSeconds())
        + " s on by weighted least squares, for "
        + Prose.list(free.stream().distinct().toList())
        + "."
        + (fixed.isEmpty() ? "" : " The fit held " + Prose.list(fixed) + ".")
        + approach(fit.response())
        + (parameters.stream().anyMatch(parameter -> parameter.estimate.ci95() != null)
            ? " Intervals are 95% percentile intervals, widened for the panel's size, from "
                + how.resamples()
                + " resamples of the subjects (seed "
                + how.seed()
                + "), and hold for these clips only."
            : "")
        + alternatives(fit);
  }

  private static String approach(Fit.Response response) {
    String multiplied =
        " The prediction was multiplied by the subjects' approach to their first rating, A(t),"
            + " which was estimated again in every resample and training set ";
    return switch (response.approachFrom()) {
      case "references" ->
          multiplied
              + "as (s − r(t)) / (s − r∞), from the slider's start s, the mean rating r(t) of the"
              + " hidden references, and its mean r∞ over the last two seconds.";
      case "random-starts" ->
          multiplied
              + "as one minus the slope of the ratings on the slider's random starts, within clips"
              + " and subjects.";
      default -> " The fit was not corrected for the subjects' approach to their first rating.";
    };
  }

  private static String alternatives(Fit.Result fit) {
    return fit.alternatives().stream().allMatch(test -> test.ci95() == null)
        ? ""
        : " The model was compared with constant visibility, with a sigmoid function of the"
            + " object's speed, and with itself without adaptation and without a threshold, by "
            + Alternatives.FOLDS
            + "-fold cross-validation over subjects and two-sided paired t-tests on each subject's"
            + " RMSE, taken over residuals that were centred within each trace and prewhitened"
            + " (coefficient 0.7 at 0.5 s).";
  }

  static String ofRatings(Evaluate.Result evaluation, Protocol protocol) {
    List<String> models = predicting(evaluation);
    if (models.isEmpty()) {
      return UNTESTED + moviePath(evaluation);
    }
    List<String> fitted = FlickerModels.FITTED.stream().map(FlickerModel::name).toList();
    List<String> otherFitted =
        models.stream()
            .filter(fitted::contains)
            .filter(
                name -> !name.equals(FittedPredictor.NAME) && !name.equals(PublishedPredictor.NAME))
            .toList();
    return "Each source was then predicted from a screening and a fit on the other sources alone,"
        + " with its levels mapped from MS-SSIM"
        + (protocol.analysis().levelFromFirstFrame()
            ? " by way of the scores at the first rated frame"
            : "")
        + ". The model was compared with the published parameters and with "
        + Prose.list(models.stream().filter(name -> !fitted.contains(name)).toList())
        + (models.stream().anyMatch(name -> name.contains("movie"))
            ? " (MOVIE on every " + Movie.STRIDE_ON_FLICKER + "th frame)"
            : "")
        + ", which had the same one-second smoothing, approach, delay and hand lag, and each its"
        + " own logistic mapping fitted on the same training sources."
        + (otherFitted.isEmpty()
            ? ""
            : " It was also compared with "
                + Prose.list(otherFitted)
                + ", trained on those sources.")
        + moviePath(evaluation)
        + tests(evaluation);
  }

  /** Ends the paragraph of a study that gives each clip one score. */
  public static String afterClipScores(String opening, Evaluate.Result evaluation) {
    return MethodsParagraph.join(opening, ofClipScores(evaluation));
  }

  private static String ofClipScores(Evaluate.Result evaluation) {
    return "The scores were compared with "
        + Prose.list(
            evaluation.models().stream()
                .filter(model -> !model.stimuli().isEmpty())
                .map(Evaluate.Model::name)
                .toList())
        + " after a four-parameter logistic fitted to all clips."
        + moviePath(evaluation)
        + " "
        + (predicting(evaluation).isEmpty()
            ? UNTESTED
            : "Each source was also predicted by a logistic fitted on the other sources alone."
                + tests(evaluation));
  }

  private static String moviePath(Evaluate.Result evaluation) {
    Set<String> builtIn =
        RivalMetric.ALL.stream()
            .filter(rival -> rival.metric().needsNeighbouringFrames())
            .map(RivalMetric::name)
            .collect(Collectors.toSet());
    if (evaluation.models().stream()
        .noneMatch(model -> builtIn.contains(model.name()) && !model.stimuli().isEmpty())) {
      return "";
    }
    return evaluation.fast().isEmpty()
        ? " MOVIE was computed by the exact path, with filter responses at every pixel."
        : " MOVIE was computed by the fast path, with filter responses on every second row and"
            + " column and the optical flow at every pixel.";
  }

  private static List<String> predicting(Evaluate.Result evaluation) {
    return evaluation.models().stream()
        .filter(model -> model.rmse() != null)
        .map(Evaluate.Model::name)
        .toList();
  }

  private static String tests(Evaluate.Result evaluation) {
    String primary = evaluation.primaryRival();
    List<Evaluate.Comparison> tested =
        evaluation.comparisons().stream().filter(comparison -> comparison.p() != null).toList();
    long corrected =
        tested.stream().filter(comparison -> !comparison.rival().equals(primary)).count();
    return (evaluation.againstMeanOnTheseClips().ci95() == null
            ? ""
            : " For the rated clips, differences in held-out RMSE were given 95% intervals by"
                + " resampling the subjects with the predictions kept, and with the variance that"
                + " their noise adds taken out.")
        + (tested.isEmpty()
            ? ""
            : " For other footage, errors on the "
                + evaluation.againstMean().sources()
                + " held-out sources were compared by two-sided paired t-tests."
                + (primary == null
                    ? " Tests were made"
                    : " The protocol named "
                        + primary
                        + " as the primary rival, which was tested without correction; the other"
                        + " tests were made")
                + " with Holm's correction for "
                + count(corrected, "comparison")
                + " at the 5% level, and a model was called better only if it also beat the"
                + " training sources' mean score.")
        + (evaluation.noiseCeiling().rmse() == null
            ? ""
            : " The noise ceiling came from "
                + SplitHalves.SPLITS
                + " random split halves of the panel, with the Spearman-Brown correction.");
  }
}
