package flickerlab.app.page.opening;

import static flickerlab.app.results.ConditionResults.isShown;

import flickerlab.app.Effects;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.tables.EffectTables;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Says which conditions differ, and in what order they stand.
 *
 * @param score the name of the score, such as "DMOS"
 * @param direction how it is read, such as "lower is better"
 */
public record ConditionAnswers(ConditionResults results, String score, String direction) {
  /** With more conditions than this, a verdict counts the pairs that differ and names none. */
  private static final int MOST_NAMED = 8;

  /** Where no more pairs than this are in doubt, it is shorter to name those. */
  private static final int MOST_EXCEPTIONS = 2;

  public Answer answer() {
    return new Answer(
        "Which conditions differ?",
        List.of(
            ranking(),
            "On these clips: " + verdict(Effects.Contrast::onTheseClips),
            "On other footage: " + verdict(Effects.Contrast::onOtherFootage)),
        Optional.ofNullable(results.overall())
                .map(
                    test ->
                        "A repeated-measures ANOVA over all conditions gives "
                            + EffectTables.overall(test)
                            + ". ")
                .orElse("")
            + EffectAnswers.TWO_CLAIMS
            + " Where no difference was shown, there may still be one: its interval says how large"
            + " it could be.");
  }

  private String ranking() {
    List<String> ranked =
        results.conditions().stream()
            .map(each -> each.name() + " (" + Numbers.number(each.score(), 2) + ")")
            .toList();
    return "In order of mean "
        + score
        + ", where "
        + direction
        + ": "
        + (ranked.size() <= MOST_NAMED
            ? String.join("; ", ranked)
            : ranked.get(0) + " comes first, and " + ranked.get(ranked.size() - 1) + " last")
        + ".";
  }

  private String verdict(Function<Effects.Contrast, Effects.Claim> claimOf) {
    List<Effects.Contrast> all = results.contrasts();
    if (all.stream().map(claimOf).allMatch(claim -> claim.p() == null)) {
      return "that was not tested, as " + claimOf.apply(all.get(0)).reason() + ".";
    }
    List<Effects.Contrast> shown =
        all.stream().filter(pair -> isShown(claimOf.apply(pair))).toList();
    List<Effects.Contrast> doubtful =
        all.stream().filter(pair -> !isShown(claimOf.apply(pair))).toList();
    if (shown.isEmpty()) {
      return "no two conditions were shown to differ.";
    }
    if (doubtful.isEmpty()) {
      return "every condition differs from every other.";
    }
    if (doubtful.size() <= MOST_EXCEPTIONS && doubtful.size() < shown.size()) {
      return "no difference was shown "
          + doubtful.stream()
              .map(pair -> "between " + pair.first() + " and " + pair.second())
              .collect(Collectors.joining(", or "))
          + ". All other pairs differ.";
    }
    return results.conditions().size() <= MOST_NAMED
        ? byFirst(shown) + ". No other difference was shown."
        : shown.size() + " of the " + all.size() + " pairs differ; the table below lists them.";
  }

  private String byFirst(List<Effects.Contrast> shown) {
    List<String> ranked = results.conditions().stream().map(Effects.Condition::name).toList();
    List<String> clauses = new ArrayList<>();
    for (String first : ranked) {
      List<String> others =
          shown.stream()
              .filter(pair -> pair.first().equals(first))
              .map(Effects.Contrast::second)
              .toList();
      boolean areTheLast =
          others.size() > 2
              && others.equals(ranked.subList(ranked.size() - others.size(), ranked.size()));
      if (!others.isEmpty()) {
        clauses.add(
            first
                + " differs from "
                + (areTheLast ? others.get(0) + " and all after it" : Prose.list(others)));
      }
    }
    return String.join("; ", clauses);
  }
}
