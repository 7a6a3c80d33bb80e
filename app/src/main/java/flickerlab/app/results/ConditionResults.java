package flickerlab.app.results;

import flickerlab.analysis.ErrorComparison;
import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.Factor;
import flickerlab.app.Analyze;
import flickerlab.app.Mos;
import flickerlab.app.Scale;
import flickerlab.app.effects.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of some conditions, as {@code analyze}, {@code mos} and {@code scale} all give it.
 *
 * @param conditions in order, from the best or the highest down
 * @param contrasts every pair of them
 */
public record ConditionResults(
    List<Effects.Condition> conditions,
    Effects.@Nullable Overall overall,
    List<Effects.Contrast> contrasts) {
  public static final ConditionResults NONE = new ConditionResults(List.of(), null, List.of());

  /** What is known of the conditions beside their scores, by their names. */
  record Extras(Map<String, Double> mos, Map<String, Double> kbps) {
    static final Extras NONE = new Extras(Map.of(), Map.of());
  }

  public static ConditionResults in(Analyze.Result result) {
    return new ConditionResults(result.conditions(), result.overall(), result.contrasts());
  }

  public static ConditionResults in(Mos.Result result) {
    return new ConditionResults(result.conditions(), result.overall(), result.contrasts());
  }

  public static ConditionResults in(Scale.Result result) {
    return new ConditionResults(result.conditions(), result.overall(), result.contrasts());
  }

  static ConditionResults of(Factor factor, boolean highestFirst, Extras extras) {
    List<Effects.Condition> conditions =
        factor.conditions().stream()
            .map(name -> condition(name, factor.mean(name), extras))
            .sorted(Comparator.comparingDouble(each -> highestFirst ? -each.score() : each.score()))
            .toList();
    return new ConditionResults(
        conditions,
        ClaimFamily.describe(factor.overall()),
        contrasts(factor, conditions.stream().map(Effects.Condition::name).toList()));
  }

  private static Effects.Condition condition(String name, Effect mean, Extras extras) {
    return new Effects.Condition(
        name,
        mean.estimate(),
        mean.subjects(),
        mean.sources(),
        ClaimFamily.describe(mean, mean.onTheseClips(), Double.NaN),
        ClaimFamily.describe(mean, mean.onOtherFootage(), Double.NaN),
        extras.mos.get(name),
        extras.kbps.get(name));
  }

  private static List<Effects.Contrast> contrasts(Factor factor, List<String> ranked) {
    List<List<String>> pairs = new ArrayList<>();
    for (int first = 0; first < ranked.size(); first++) {
      for (String second : ranked.subList(first + 1, ranked.size())) {
        pairs.add(List.of(ranked.get(first), second));
      }
    }
    List<Optional<Effect>> differences =
        pairs.stream().map(pair -> factor.difference(pair.get(0), pair.get(1))).toList();
    ClaimFamily family = new ClaimFamily(differences);
    return IntStream.range(0, pairs.size())
        .mapToObj(
            i ->
                new Effects.Contrast(
                    pairs.get(i).get(0),
                    pairs.get(i).get(1),
                    differences.get(i).map(Effect::estimate).orElse(null),
                    differences.get(i).map(Effect::subjects).orElse(0),
                    differences.get(i).map(Effect::sources).orElse(0),
                    family.onTheseClips(i),
                    family.onOtherFootage(i)))
        .toList();
  }

  /** Whether a claim is made, at the 5% level after Holm's correction. */
  public static boolean isShown(Effects.Claim claim) {
    return claim.pHolm() != null && claim.pHolm() < ErrorComparison.ALPHA;
  }

  /** Whether there is anything to compare. */
  public boolean hasContrasts() {
    return !contrasts.isEmpty();
  }
}
