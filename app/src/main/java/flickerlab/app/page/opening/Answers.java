package flickerlab.app.page.opening;

import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.pipeline.evaluation.QpAndSpeedBaseline;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers, in plain sentences, the questions that a flicker study is run for. */
public final class Answers {
  /** What must be said wherever subjects were simulated from the model. */
  public static final String CIRCULAR =
      "The subjects follow the model itself, so this tests the fit, and the model's win over MOVIE"
          + " or any other rival is circular.";

  private Answers() {}

  public static List<Answer> of(Fit.@Nullable Result fit, Evaluate.Result evaluation) {
    List<Answer> answers =
        new ArrayList<>(
            fit == null
                ? List.of(
                    new Answer(
                        FitAnswers.PARAMETERS,
                        List.of(
                            "No model was fitted, as no source has scores late enough in the"
                                + " clip."),
                        ""))
                : new FitAnswers(fit).both());
    answers.add(
        new Answer(
            "Does the model predict "
                + (evaluation.simulated() ? "the simulated subjects" : "people")
                + " on unseen clips?",
            Claims.ofChance(evaluation).verdicts(),
            prediction(evaluation)));
    answers.add(againstMainRival(evaluation));
    return answers;
  }

  /** Each question with its verdicts under it. */
  public static String asText(List<Answer> answers) {
    return answers.stream()
        .map(answer -> answer.question() + "\n  " + String.join("\n  ", answer.verdicts()) + "\n")
        .collect(Collectors.joining());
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
