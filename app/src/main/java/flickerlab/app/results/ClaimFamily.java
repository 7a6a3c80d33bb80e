package flickerlab.app.results;

import flickerlab.analysis.Holm;
import flickerlab.analysis.Interval;
import flickerlab.analysis.effects.Claim;
import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.RepeatedMeasures;
import flickerlab.app.effects.Effects;
import flickerlab.pipeline.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some effects that are tested together, and so share Holm's correction under each claim. */
final class ClaimFamily {
  private final List<Effects.Claim> onTheseClips;
  private final List<Effects.Claim> onOtherFootage;

  /** An effect that is empty has no estimate, and does not count towards the correction. */
  ClaimFamily(List<Optional<Effect>> effects) {
    onTheseClips = corrected(effects, Effect::onTheseClips);
    onOtherFootage = corrected(effects, Effect::onOtherFootage);
  }

  Effects.Claim onTheseClips(int index) {
    return onTheseClips.get(index);
  }

  Effects.Claim onOtherFootage(int index) {
    return onOtherFootage.get(index);
  }

  private static List<Effects.Claim> corrected(
      List<Optional<Effect>> effects, Function<Effect, Optional<Claim>> claimOf) {
    double[] holm =
        Holm.adjustBeside(
            -1,
            effects.stream()
                .mapToDouble(effect -> effect.flatMap(claimOf).map(Claim::p).orElse(Double.NaN))
                .toArray());
    return IntStream.range(0, effects.size())
        .mapToObj(
            i ->
                effects
                    .get(i)
                    .map(effect -> describe(effect, claimOf.apply(effect), holm[i]))
                    .orElse(untested("there are no scores to test")))
        .toList();
  }

  /** {@code pHolm} is NaN for a claim that belongs to no family. */
  static Effects.Claim describe(Effect effect, Optional<Claim> claim, double pHolm) {
    return claim
        .map(
            test ->
                new Effects.Claim(
                    test.ci95().map(Interval::ends).orElse(null),
                    Json.orNull(test.t()),
                    Json.orNull(test.degrees()),
                    test.p(),
                    Json.orNull(pHolm),
                    test.ci95().isPresent()
                        ? null
                        : "the values do not vary, so there is no interval and p is the sign"
                            + " test's"))
        .orElse(untested("a test needs two " + (effect.subjects() < 2 ? "subjects" : "sources")));
  }

  private static Effects.Claim untested(String reason) {
    return new Effects.Claim(null, null, null, null, null, reason);
  }

  static Effects.@Nullable Overall describe(Optional<RepeatedMeasures> overall) {
    return overall
        .map(
            test ->
                new Effects.Overall(
                    test.subjects(),
                    test.f(),
                    test.epsilon(),
                    test.degrees(),
                    test.errorDegrees(),
                    test.p()))
        .orElse(null);
  }
}
