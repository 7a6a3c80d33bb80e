package flickerlab.app.page.opening;

import static flickerlab.report.text.Numbers.number;

import flickerlab.app.Fit;
import flickerlab.app.results.Standing;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.fit.Alternatives;
import flickerlab.pipeline.fit.Alternatives.Account;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Answers the two questions about the fit: what its parameters are, and whether the data need them.
 * A verdict gives a number only where the data support it.
 */
public record FitAnswers(Fit.Result fit) {
  static final String PARAMETERS = "What are γ and the speed threshold?";

  private static final String BESIDE_THE_PUBLISHED =
      "These values cannot be set directly beside the published ones. The paper omits the masking"
          + " model's constants and scales its activation in another way. It also does not allow"
          + " for the time that subjects take to reach their first rating, which raises γ.";

  /**
   * The speed rule is quoted at a third, two thirds and the whole of the speeds that were shown.
   */
  private static final int QUOTED_SPEEDS = 3;

  public List<Answer> both() {
    return List.of(
        new Answer(PARAMETERS, List.of(parameterVerdict()), parameterDetails()),
        new Answer(
            "Does it explain more than a plain speed rule?",
            speedRuleVerdicts(),
            alternativeDetails()));
  }

  private Fit.Alternative against(Account account) {
    return fit.alternatives().stream()
        .filter(each -> each.name().equals(account.key()))
        .findFirst()
        .orElseThrow();
  }

  private boolean beats(Account account) {
    return FittedPredictor.NAME.equals(against(account).better());
  }

  private boolean isTested() {
    return fit.provenance().subjects().size() >= Alternatives.MIN_SUBJECTS;
  }

  /** Whether the data were tested, and are explained as well without the model. */
  public boolean findsTheModelNeedless() {
    return isTested() && !beats(Account.SPEED_RULE);
  }

  private String parameterVerdict() {
    if (!isTested()) {
      return "That cannot be said from "
          + Prose.count(fit.provenance().subjects().size(), "subject")
          + ". It takes "
          + Alternatives.MIN_SUBJECTS
          + " to tell the fitted values from chance.";
    }
    if (findsTheModelNeedless()) {
      return "γ and the threshold belong to a model that these data do not need. Do not report the"
          + " fitted values as findings.";
    }
    return gammaVerdict()
        + " The threshold is "
        + brief("threshold", fit.threshold(), " px/frame")
        + (fit.threshold().fitted() && !beats(Account.NO_THRESHOLD)
            ? ", but the model was not shown to predict better with it than without."
            : ".");
  }

  private String gammaVerdict() {
    boolean anyFitted = fit.gamma().values().stream().anyMatch(Fit.Estimate::fitted);
    if (anyFitted && fit.response().approachFrom().equals("none")) {
      return "γ is mixed up with the time that subjects take to reach their first rating.";
    }
    List<String> gammas =
        fit.gamma().entrySet().stream()
            .map(entry -> brief("gamma" + entry.getKey(), entry.getValue(), ""))
            .toList();
    return "γ is "
        + (Set.copyOf(gammas).size() == 1 && !anyFitted ? gammas.get(0) : Prose.list(gammas))
        + " at QP "
        + Prose.list(List.copyOf(fit.gamma().keySet()))
        + (anyFitted && !beats(Account.NO_ADAPTATION)
            ? ", but a γ of 0 was not shown to predict worse."
            : ".");
  }

  private String brief(String name, Fit.Estimate estimate, String unit) {
    return switch (Standing.of(fit, name, estimate)) {
      case FITTED -> number(estimate.value(), 1) + unit;
      case HELD -> "held at " + number(estimate.value(), 1) + unit;
      case NOT_DETERMINED -> "not determined";
    };
  }

  private String parameterDetails() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (beats(Account.SPEED_RULE) ? "The" : "If the model is fitted anyway, the")
            + " adaptation rate γ is "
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
        .flatMap(entry -> doubtAboutGamma(entry.getKey(), entry.getValue()).stream())
        .distinct()
        .forEach(sentences::add);
    sentences.add(BESIDE_THE_PUBLISHED);
    return String.join(" ", sentences);
  }

  private Optional<String> doubtAboutGamma(String qp, Fit.Estimate gamma) {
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

  private List<String> speedRuleVerdicts() {
    if (!isTested()) {
      return List.of("That was not tested, as " + against(Account.SPEED_RULE).reason() + ".");
    }
    if (beats(Account.SPEED_RULE)) {
      return List.of(
          "Yes. It is better at predicting subjects who were left out of the fit."
              + (fit.response().approachFrom().equals("none")
                      || !fit.response().uncorrectedGamma().isEmpty()
                  ? " But the way in which they reached their first rating could also cause this;"
                      + " see the cautions."
                  : ""));
    }
    String no =
        against(Account.SPEED_RULE).better() == null
            ? "That was not shown."
            : "No. The speed rule predicts better.";
    return List.of(
        no
            + " "
            + (fit.speedMatters()
                ? speedRuleInWords()
                : "Visibility was not shown to change with speed at all."));
  }

  private String speedRuleInWords() {
    int last = fit.speedRule().size() - 1;
    double slowest = fit.speedRule().get(0).speed();
    List<Fit.ShareAtSpeed> quoted =
        IntStream.rangeClosed(1, QUOTED_SPEEDS)
            .mapToObj(i -> fit.speedRule().get(i * last / QUOTED_SPEEDS))
            .toList();
    return "By the rule, visibility is "
        + Prose.list(quoted.stream().map(point -> number(100 * point.share(), 0) + "%").toList())
        + (slowest < 0.5 ? " of that at rest" : " of that at " + number(slowest, 1) + " px/frame")
        + ", when the object moves at "
        + Prose.list(quoted.stream().map(point -> number(point.speed(), 1)).toList())
        + " px/frame.";
  }

  private String alternativeDetails() {
    if (!isTested()) {
      return "";
    }
    return "A plain speed rule lets visibility depend on the object's speed alone, with no masking,"
        + " threshold or adaptation. Each account was fitted without some of the subjects, and then"
        + " predicted their ratings. "
        + compared(Account.SPEED_RULE, "the speed rule")
        + compared(Account.CONSTANT, "constant visibility")
        + compared(Account.NO_ADAPTATION, "the model without adaptation")
        + compared(Account.NO_THRESHOLD, "the model without a threshold")
        + "The differences are small because one person's ratings are mostly noise.";
  }

  private String compared(Account account, String words) {
    Fit.Alternative test = against(account);
    if (test.rmseDifference() == null || test.ci95() == null) {
      return "The model predicts the same as " + words + ". ";
    }
    return "The model's RMSE less that of "
        + words
        + " is "
        + number(test.rmseDifference(), 3)
        + " (95% interval "
        + Numbers.interval(test.ci95(), 3)
        + "). ";
  }
}
