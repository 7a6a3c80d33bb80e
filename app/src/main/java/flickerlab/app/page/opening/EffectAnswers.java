package flickerlab.app.page.opening;

import static flickerlab.app.results.ConditionResults.isShown;
import static flickerlab.report.text.Numbers.number;
import static java.util.Objects.requireNonNull;

import flickerlab.app.effects.Effects;
import flickerlab.app.results.EffectSummary;
import flickerlab.app.tables.EffectTables;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whether motion hides flicker, and what else changed the scores. */
public record EffectAnswers(List<Effects.Effect> effects) {
  static final String TWO_CLAIMS =
      "A claim on these clips holds for other people who rate the same clips. A claim on other"
          + " footage also holds for other sources like these; it needs more sources, and more"
          + " subjects help it little.";

  public List<Answer> all() {
    List<Answer> answers = new ArrayList<>(List.of(speed()));
    List<Effects.Effect> others =
        Stream.of(EffectSummary.QP, EffectSummary.FREQUENCY, EffectSummary.TASK)
            .flatMap(name -> named(name).stream())
            .toList();
    if (!others.isEmpty()) {
      answers.add(
          new Answer(
              "What else changed the scores?",
              List.of(others.stream().map(EffectAnswers::verdict).collect(Collectors.joining(" "))),
              details(others)));
    }
    return answers;
  }

  private Optional<Effects.Effect> named(String name) {
    return effects.stream().filter(effect -> effect.name().equals(name)).findFirst();
  }

  private Answer speed() {
    String question = "Does motion hide flicker?";
    Effects.Effect speed = named(EffectSummary.SPEED).orElseThrow();
    if (speed.estimate() == null || speed.onTheseClips().p() == null) {
      String why = speed.estimate() == null ? speed.reason() : speed.onTheseClips().reason();
      return new Answer(question, List.of("That was not tested, as " + why + "."), "");
    }
    Optional<Effects.Effect> byQuality = named(EffectSummary.SPEED_BY_QUALITY);
    boolean falls = isShown(speed.onTheseClips()) && speed.estimate() < 0;
    List<String> verdicts = new ArrayList<>(List.of(speedVerdict(speed, speed.estimate())));
    byQuality.filter(any -> falls).ifPresent(effect -> verdicts.add(qualityVerdict(effect)));
    return new Answer(
        question,
        verdicts,
        "This needs no model. "
            + details(Stream.concat(Stream.of(speed), byQuality.stream()).toList())
            + " "
            + TWO_CLAIMS);
  }

  private static String speedVerdict(Effects.Effect speed, double slope) {
    if (!isShown(speed.onTheseClips())) {
      return "That was not shown. The score does not clearly change with the object's speed.";
    }
    return (slope < 0 ? "Yes, " : "No. It does the opposite, ")
        + reach(speed)
        + ". The score "
        + (slope < 0 ? "falls" : "rises")
        + " by "
        + number(Math.abs(slope), 2)
        + " points for each px/frame of speed."
        + (speed.reason() == null ? "" : " But " + speed.reason() + ".");
  }

  private static String qualityVerdict(Effects.Effect effect) {
    return isShown(effect.onTheseClips())
        ? "It falls "
            + (requireNonNull(effect.estimate()) < 0 ? "more" : "less")
            + " steeply at poor quality, "
            + reach(effect)
            + "."
        : "It was not shown to fall more steeply at poor quality.";
  }

  private static String reach(Effects.Effect effect) {
    return isShown(effect.onOtherFootage())
        ? "on these clips and on other footage"
        : "on these clips (not shown for other footage)";
  }

  private static String verdict(Effects.Effect effect) {
    String more =
        switch (effect.name()) {
          case EffectSummary.QP -> "at the highest QP than at the lowest";
          case EffectSummary.FREQUENCY -> "at the highest frequency than at the lowest";
          default -> "when following the object than in free viewing";
        };
    if (!isShown(effect.onTheseClips())) {
      return "Scores were not shown to be higher or lower " + more + ".";
    }
    double estimate = requireNonNull(effect.estimate());
    return "Scores are "
        + number(Math.abs(estimate), 1)
        + (estimate > 0 ? " points higher " : " points lower ")
        + more
        + ", "
        + reach(effect)
        + (effect.reason() == null ? "." : ", but " + effect.reason() + ".");
  }

  private static String details(List<Effects.Effect> some) {
    return some.stream().map(EffectAnswers::details).collect(Collectors.joining(" "));
  }

  private static String details(Effects.Effect effect) {
    return Prose.sentence(
        effect.meaning()
            + ", is "
            + number(effect.estimate(), 2)
            + " ("
            + figures("on these clips", effect.onTheseClips())
            + "; "
            + figures("on other footage", effect.onOtherFootage())
            + ")"
            + (effect.overall() == null
                ? ""
                : ". Over all its levels, " + EffectTables.overall(effect.overall())));
  }

  private static String figures(String where, Effects.Claim claim) {
    return where
        + (claim.pHolm() == null
            ? ", " + claim.reason()
            : (claim.ci95() == null ? "" : ", 95% interval " + Numbers.interval(claim.ci95(), 2))
                + ", corrected "
                + Numbers.pEquals(claim.pHolm()));
  }
}
