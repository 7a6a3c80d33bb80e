package flickerlab.pipeline.effects;

import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.Factor;
import flickerlab.analysis.effects.Observation;
import flickerlab.analysis.effects.RepeatedMeasures;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What changed the scores of a panel that rated continuously. None of it needs the model. */
public final class FlickerEffects {
  /**
   * One kind of flicker less another.
   *
   * @param overall the test of all the levels that lie between the two, where there are any
   */
  public record Difference(
      Flicker first, Flicker second, Effect effect, Optional<RepeatedMeasures> overall) {}

  private final ContinuousPanel panel;
  private final SpeedSlopes slopes;
  private final List<Flicker> kinds;

  public FlickerEffects(ContinuousPanel panel, Measurements measurements) {
    this.panel = panel;
    slopes = new SpeedSlopes(panel, measurements);
    kinds = panel.stimuli().stream().map(Sources::flicker).distinct().sorted().toList();
  }

  public ContinuousPanel panel() {
    return panel;
  }

  public SpeedSlopes slopes() {
    return slopes;
  }

  /** The kinds of flicker that differ only in QP, from the best quality to the poorest. */
  public List<Flicker> ladder() {
    return Flicker.ladder(kinds);
  }

  /** The slope on speed, averaged over each source's clips. It is empty if no speed varies. */
  public Optional<Effect> speed() {
    return Effect.of(Observation.averagingRepeats(slopes.slopes(kind -> true)));
  }

  /** That slope at the poorest quality, less that at the best. */
  public Optional<Difference> speedByQuality() {
    return lastLessFirst(ladder(), kind -> slopes.slopes(kind::equals));
  }

  /** The mean score at the highest QP, less that at the lowest. */
  public Optional<Difference> qp() {
    return lastLessFirst(ladder(), this::meanScores);
  }

  /** The mean score at the highest frequency, less that at the lowest. */
  public Optional<Difference> frequency() {
    return lastLessFirst(Flicker.frequencySeries(kinds), this::meanScores);
  }

  private static Optional<Difference> lastLessFirst(
      List<Flicker> series, Function<Flicker, List<Observation>> observe) {
    Map<String, List<Observation>> byLevel = new LinkedHashMap<>();
    series.forEach(kind -> byLevel.put(Sources.label(kind), observe.apply(kind)));
    byLevel.values().removeIf(List::isEmpty);
    List<Flicker> levels =
        series.stream().filter(kind -> byLevel.containsKey(Sources.label(kind))).toList();
    if (levels.size() < 2) {
      return Optional.empty();
    }
    Factor factor = new Factor(byLevel);
    Flicker last = levels.get(levels.size() - 1);
    return factor
        .difference(Sources.label(last), Sources.label(levels.get(0)))
        .map(
            effect ->
                new Difference(
                    last,
                    levels.get(0),
                    effect,
                    levels.size() > 2 ? factor.overall() : Optional.empty()));
  }

  /** Every kind of flicker as a condition, with the mean score over the fitted frames. */
  public Factor conditions(Listener progress) {
    Conditions conditions = new Conditions();
    for (Flicker kind : kinds) {
      for (Observation score : meanScores(kind)) {
        conditions.add(
            new ClipLabel(score.source(), Sources.label(kind)), score.subject(), score.value());
      }
    }
    return conditions.factor(progress);
  }

  private List<Observation> meanScores(Flicker kind) {
    List<Observation> means = new ArrayList<>();
    for (Source source : PanelFit.sources(panel)) {
      BitSet frames = panel.fitWindow(source);
      for (Stimulus stimulus : panel.stimuli(source)) {
        if (Sources.flicker(stimulus).equals(kind)) {
          panel
              .scores()
              .traces(stimulus.name())
              .forEach(
                  (subject, trace) ->
                      means.add(new Observation(subject, source.name(), mean(trace, frames))));
        }
      }
    }
    return means;
  }

  private static double mean(double[] trace, BitSet frames) {
    return frames.stream().mapToDouble(i -> trace[i]).average().orElseThrow();
  }
}
