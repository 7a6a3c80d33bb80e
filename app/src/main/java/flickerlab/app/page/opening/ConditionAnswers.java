package flickerlab.app.page.opening;

import static flickerlab.app.results.ConditionResults.isShown;

import flickerlab.app.effects.Effects;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.tables.EffectTables;
import flickerlab.report.StudyResults.Answer;
import flickerlab.report.text.Numbers;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Says which conditions differ, and in what order they stand.
 *
 * @param score the name of the score, such as "DMOS"
 * @param direction how it is read, such as "lower is better"
 */
public record ConditionAnswers(ConditionResults results, String score, String direction) {
  /** With more conditions than this, the ranking names only the first and the last. */
  private static final int MOST_NAMED = 10;

  /** A verdict that would have more letters than this only counts the pairs that differ. */
  private static final int LONGEST_VERDICT = 260;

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
    String named =
        shown.size() > doubtful.size()
            ? "all pairs differ, except " + clauses(doubtful, firsts -> " against ") + "."
            : clauses(shown, firsts -> firsts == 1 ? " differs from " : " differ from ")
                + ". No other difference was shown.";
    return named.length() <= LONGEST_VERDICT
        ? named
        : shown.size()
            + " of the "
            + all.size()
            + " pairs differ; the table of differences lists them.";
  }

  /**
   * Words some pairs, with one clause for all the conditions that are paired with the same others.
   */
  private static String clauses(List<Effects.Contrast> pairs, IntFunction<String> linkByCount) {
    Map<String, List<String>> othersOf = new LinkedHashMap<>();
    pairs.forEach(
        pair ->
            othersOf.computeIfAbsent(pair.first(), first -> new ArrayList<>()).add(pair.second()));
    Map<List<String>, List<String>> firstsOf = new LinkedHashMap<>();
    othersOf.forEach(
        (first, others) -> firstsOf.computeIfAbsent(others, same -> new ArrayList<>()).add(first));
    return firstsOf.entrySet().stream()
        .map(
            clause ->
                Prose.list(clause.getValue())
                    + linkByCount.apply(clause.getValue().size())
                    + Prose.list(clause.getKey()))
        .collect(Collectors.joining("; "));
  }
}
