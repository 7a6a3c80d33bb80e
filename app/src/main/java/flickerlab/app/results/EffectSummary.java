package flickerlab.app.results;

import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.RepeatedMeasures;
import flickerlab.analysis.response.ApproachEstimator;
import flickerlab.app.effects.Effects;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.effects.TaskEffect;
import flickerlab.pipeline.stimuli.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the effects of a study of continuous ratings into the form of {@link Analyze}'s result. */
public final class EffectSummary {
  public static final String SPEED = "speed";
  public static final String SPEED_BY_QUALITY = "speed-by-quality";
  public static final String QP = "qp";
  public static final String FREQUENCY = "frequency";
  public static final String TASK = "task";

  private record Entry(
      String name,
      String meaning,
      Optional<Effect> effect,
      Optional<RepeatedMeasures> overall,
      @Nullable String reason) {}

  private EffectSummary() {}

  /** Speed is always listed. Any other effect is left out if the design does not have it. */
  static List<Effects.Effect> of(FlickerEffects effects, Optional<TaskEffect> task) {
    String doubt = doubtAboutSpeed(effects.panel().approach());
    Optional<Effect> speed = effects.speed();
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            SPEED,
            "the slope of the score on the object's speed, in points per px/frame at 30 fps",
            speed,
            Optional.empty(),
            speed.isPresent()
                ? doubt
                : "no object's speed varies enough on the frames after fit_from_seconds"));
    effects
        .speedByQuality()
        .ifPresent(found -> entries.add(entry(SPEED_BY_QUALITY, "that slope", found, doubt)));
    effects.qp().ifPresent(found -> entries.add(entry(QP, "the mean score", found, null)));
    effects
        .frequency()
        .ifPresent(found -> entries.add(entry(FREQUENCY, "the mean score", found, null)));
    task.ifPresent(found -> entries.add(entry(found)));

    ClaimFamily family = new ClaimFamily(entries.stream().map(Entry::effect).toList());
    return IntStream.range(0, entries.size())
        .mapToObj(i -> describe(entries.get(i), family.onTheseClips(i), family.onOtherFootage(i)))
        .toList();
  }

  /** A clip's score grows as the subjects close in on it, which only the approach A takes out. */
  private static @Nullable String doubtAboutSpeed(ApproachEstimator approach) {
    String consequence = ", which can pass for an effect of speed";
    if (approach.basis() == ApproachEstimator.Basis.NONE) {
      return "the time that subjects take to reach their first rating could not be allowed for"
          + consequence;
    }
    return approach.unequalFirstMoves().isPresent()
        ? "subjects reach their first rating at another pace on the hidden references" + consequence
        : null;
  }

  private static Entry entry(
      String name, String quantity, FlickerEffects.Difference found, @Nullable String reason) {
    return new Entry(
        name,
        quantity
            + " at "
            + Sources.label(found.first())
            + ", less that at "
            + Sources.label(found.second()),
        Optional.of(found.effect()),
        found.overall(),
        reason);
  }

  private static Entry entry(TaskEffect task) {
    return new Entry(
        TASK,
        "the mean score when following the object, less that in free viewing",
        Optional.of(task.effect()),
        Optional.empty(),
        task.hasBothOrders()
            ? null
            : "the tasks are not known to have been done in both orders, so practice or fatigue"
                + " could also explain a difference");
  }

  private static Effects.Effect describe(
      Entry entry, Effects.Claim onTheseClips, Effects.Claim onOtherFootage) {
    return new Effects.Effect(
        entry.name,
        entry.meaning,
        entry.effect.map(Effect::estimate).orElse(null),
        entry.effect.map(Effect::subjects).orElse(0),
        entry.effect.map(Effect::sources).orElse(0),
        onTheseClips,
        onOtherFootage,
        ClaimFamily.describe(entry.overall),
        entry.reason);
  }
}
