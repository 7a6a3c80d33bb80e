package flickerlab.app.page.opening;

import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.app.results.Standing;
import flickerlab.pipeline.evaluation.QpAndSpeedBaseline;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers, in plain sentences, the three questions that a flicker study is run for. */
public final class Answers {
  /** What must be said wherever subjects were simulated from the model. */
  public static final String CIRCULAR =
      "The subjects follow the model itself, so this tests the fit, and the model's win over MOVIE"
          + " or any other rival is circular.";

  private Answers() {}

  public static List<Answer> of(Fit.@Nullable Result fit, Evaluate.Result evaluation) {
    String first = "What are γ and the speed threshold?";
    return List.of(
        fit == null
            ? new Answer(
                first,
                List.of("No model was fitted, as no source has scores late enough in the clip."),
                "")
            : new Answer(first, List.of(estimates(fit)), parameters(fit)),
        new Answer(
            "Does the model predict "
                + (evaluation.simulated() ? "the simulated subjects" : "people")
                + " on unseen clips?",
            Claims.ofChance(evaluation).verdicts(),
            prediction(evaluation)),
        againstMainRival(evaluation));
  }

  private static String estimates(Fit.Result fit) {
    List<String> gammas =
        fit.gamma().entrySet().stream()
            .map(entry -> brief(fit, "gamma" + entry.getKey(), entry.getValue(), ""))
            .toList();
    return "γ is "
        + (Set.copyOf(gammas).size() == 1
                && fit.gamma().values().stream().noneMatch(Fit.Estimate::fitted)
            ? gammas.get(0)
            : Prose.list(gammas))
        + " at QP "
        + Prose.list(List.copyOf(fit.gamma().keySet()))
        + ". The threshold is "
        + brief(fit, "threshold", fit.threshold(), " px/frame")
        + ".";
  }

  private static String brief(Fit.Result fit, String name, Fit.Estimate estimate, String unit) {
    return switch (Standing.of(fit, name, estimate)) {
      case FITTED -> number(estimate.value(), 1) + unit;
      case HELD -> "held at " + number(estimate.value(), 1) + unit;
      case NOT_DETERMINED -> "not determined";
    };
  }

  private static String parameters(Fit.Result fit) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The adaptation rate γ is "
            + Prose.list(
                fit.gamma().entrySet().stream()
                    .map(entry -> withInterval(entry.getValue(), "") + " at QP " + entry.getKey())
                    .toList())
            + ".");
    Fit.Estimate threshold = fit.threshold();
    sentences.add(
        Standing.of(fit, "threshold", threshold) != Standing.NOT_DETERMINED
            ? "The speed threshold is " + withInterval(threshold, " px/frame at 30 fps") + "."
            : "The speed threshold is " + threshold.reason() + ".");
    fit.gamma().entrySet().stream()
        .flatMap(entry -> doubtAboutGamma(fit, entry.getKey(), entry.getValue()).stream())
        .distinct()
        .forEach(sentences::add);
    return String.join(" ", sentences);
  }

  private static Optional<String> doubtAboutGamma(Fit.Result fit, String qp, Fit.Estimate gamma) {
    Optional<String> reason = Optional.ofNullable(gamma.reason());
    return switch (Standing.of(fit, "gamma" + qp, gamma)) {
      case FITTED -> reason.map(doubt -> "There is " + doubt + ".");
      case NOT_DETERMINED -> reason.map(why -> "A γ marked as not fitted is " + why + ".");
      case HELD -> Optional.empty();
    };
  }

  private static String withInterval(Fit.Estimate estimate, String unit) {
    String doubt =
        estimate.ci95() == null
            ? ""
            : " (95% interval " + Numbers.interval(estimate.ci95(), 2) + ")";
    return number(estimate.value(), 2) + unit + (estimate.fitted() ? doubt : " (not fitted)");
  }

  private static String prediction(Evaluate.Result evaluation) {
    Evaluate.Model model = evaluation.models().get(0);
    if (model.rmse() == null) {
      return "";
    }
    Evaluate.Ceiling ceiling = evaluation.noiseCeiling();
    return "On sources that it was not fitted on, it predicts the mean scores frame by frame with a"
        + " PLCC of "
        + number(model.plcc(), 2)
        + ", an SROCC of "
        + number(model.srocc(), 2)
        + " and an RMSE of "
        + number(model.rmse(), 1)
        + " points on the scale of 100. "
        + (ceiling.plcc() == null
            ? Prose.sentence(requireNonNull(ceiling.reason()))
            : "The panel's own noise allows at best a PLCC of "
                + number(ceiling.plcc(), 2)
                + " and an RMSE of "
                + number(ceiling.rmse(), 1)
                + ".")
        + " "
        + Claims.ofChance(evaluation).details()
        + Claims.of(evaluation, QpAndSpeedBaseline.NAME)
            .map(baseline -> " " + baseline.details())
            .orElse("");
  }

  private static Answer againstMainRival(Evaluate.Result evaluation) {
    List<Claims> rivals = Claims.ofMainRivals(evaluation);
    String unscored =
        Claims.of(evaluation, "movie").isPresent()
            ? ""
            : " MOVIE over the whole frame was not scored; 'flickerlab report' without --rivals"
                + " scores it.";
    if (rivals.isEmpty()) {
      return new Answer(
          "Is it better than MOVIE?", List.of("That was not tested."), unscored.strip());
    }
    String correction =
        evaluation.primaryRival() == null
            ? " Each p is corrected for the number of rivals."
            : " The protocol names "
                + evaluation.primaryRival()
                + " as the primary rival; the p of any other is corrected for their number.";
    return new Answer(
        "Is it better than " + rivals.get(0).rivalName() + "?",
        rivals.get(0).verdicts(),
        rivals.stream().map(Claims::details).collect(Collectors.joining(" "))
            + correction
            + " A claim on these clips holds for other people who rate the same clips. Only more"
            + " sources, and not more subjects, can carry it to other footage."
            + unscored);
  }
}
