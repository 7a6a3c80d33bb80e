package flickerlab.app.tables;

import flickerlab.app.Analyze;
import flickerlab.app.effects.Effects;
import flickerlab.app.results.ConditionResults;
import flickerlab.report.tables.ResultTable;
import flickerlab.report.tables.TableBuilder;
import flickerlab.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables that say what changed the scores. Each is left out where it would have no rows. */
public final class EffectTables {
  private static final String CLAIMS =
      "Each interval is a 95% interval. On these clips, the subjects are a random effect; on other"
          + " footage, the subjects and the sources are.";

  private EffectTables() {}

  /** The conditions in order, and then every pair of them. */
  public static List<ResultTable> of(ConditionResults results, boolean simulated) {
    return results.hasContrasts()
        ? List.of(conditions(results, simulated), contrasts(results, simulated))
        : List.of();
  }

  public static List<ResultTable> of(Analyze.Result result) {
    List<ResultTable> tables = new ArrayList<>(of(ConditionResults.in(result), result.simulated()));
    if (!result.effects().isEmpty()) {
      tables.add(effects(result));
    }
    return tables;
  }

  public static ResultTable conditions(ConditionResults results, boolean simulated) {
    return ResultTable.of(results.conditions())
        .text("condition", Effects.Condition::name)
        .number("score", 2, Effects.Condition::score)
        .interval("these clips", 2, condition -> condition.onTheseClips().ci95())
        .interval("other footage", 2, condition -> condition.onOtherFootage().ci95())
        .number("MOS", 2, Effects.Condition::mos)
        .number("kbit/s", 0, Effects.Condition::kbps)
        .whole("sources", Effects.Condition::sources)
        .titled(
            AnalysisTables.title("Conditions", simulated),
            CLAIMS + " Two conditions can differ although their intervals overlap.")
        .withoutEmptyColumns();
  }

  public static ResultTable contrasts(ConditionResults results, boolean simulated) {
    return withClaims(
            ResultTable.of(results.contrasts())
                .text("first", Effects.Contrast::first)
                .text("second", Effects.Contrast::second)
                .number("difference", 2, Effects.Contrast::difference),
            Effects.Contrast::onTheseClips,
            Effects.Contrast::onOtherFootage)
        .titled(
            AnalysisTables.title("Differences between conditions", simulated),
            Optional.ofNullable(results.overall())
                    .map(test -> "Over all conditions, " + overall(test) + ". ")
                    .orElse("")
                + CLAIMS
                + " Each p has Holm's correction for all the pairs, and the intervals have none.")
        .withoutEmptyColumns();
  }

  public static ResultTable effects(Analyze.Result result) {
    return withClaims(
            ResultTable.of(result.effects())
                .text("effect", Effects.Effect::name)
                .number("estimate", 2, Effects.Effect::estimate),
            Effects.Effect::onTheseClips,
            Effects.Effect::onOtherFootage)
        .titled(
            AnalysisTables.title("Effects", result.simulated()),
            result.effects().stream()
                    .map(
                        effect ->
                            "'"
                                + effect.name()
                                + "' is "
                                + effect.meaning()
                                + (effect.reason() == null ? "" : "; " + effect.reason())
                                + ". ")
                    .collect(Collectors.joining())
                + CLAIMS
                + " Each p has Holm's correction for these effects.");
  }

  private static <R> TableBuilder<R> withClaims(
      TableBuilder<R> table,
      Function<R, Effects.Claim> onTheseClips,
      Function<R, Effects.Claim> onOtherFootage) {
    return table
        .interval("these clips", 2, row -> onTheseClips.apply(row).ci95())
        .number("p, these clips", Numbers::probability, row -> onTheseClips.apply(row).pHolm())
        .interval("other footage", 2, row -> onOtherFootage.apply(row).ci95())
        .number("p, other footage", Numbers::probability, row -> onOtherFootage.apply(row).pHolm());
  }

  /** An overall test as a paper would report it. */
  public static String overall(Effects.Overall test) {
    return "F("
        + Numbers.upTo(test.df(), 2)
        + ", "
        + Numbers.upTo(test.errorDf(), 2)
        + ") = "
        + Numbers.number(test.f(), 2)
        + ", "
        + Numbers.pEquals(test.p())
        + " (Greenhouse-Geisser ε = "
        + Numbers.number(test.epsilon(), 2)
        + ")";
  }
}
