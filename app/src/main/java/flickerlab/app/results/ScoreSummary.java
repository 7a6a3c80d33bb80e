package flickerlab.app.results;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Mean;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.Sweeps;
import flickerlab.app.Analyze;
import flickerlab.data.records.Stimulus;
import flickerlab.model.flicker.Smoothing;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.effects.TaskEffect;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.pipeline.scores.ViewedSpeed;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Summarises a panel's continuous difference scores, and relates them to speed. */
public final class ScoreSummary {
  private ScoreSummary() {}

  public static Analyze.Result of(FlickerEffects effects, Panels panels) {
    ContinuousPanel panel = effects.panel();
    Measurements measurements = panels.work().measurements();
    ConditionResults compared =
        ConditionResults.of(
            effects.conditions(panels.work().progress()), true, ConditionResults.Extras.NONE);
    Protocol.Screening limits = panel.protocol().screening();
    DifferenceScores standardised = panel.scores().zScored();
    return new Analyze.Result(
        panel.isSimulated(),
        panel.rated().task().key(),
        "higher means more visible flicker",
        panel.stimuli().stream()
            .map(
                stimulus ->
                    describe(
                        stimulus,
                        panel,
                        standardised,
                        ViewedSpeed.of(panel, List.of(stimulus), measurements)))
            .toList(),
        panel.verdicts().stream()
            .map(verdict -> subject(verdict, verdict.conduct().untouchedShare(), null))
            .toList(),
        new Analyze.Limits(
            limits.maxLagMillis(),
            limits.maxUntouchedShare(),
            limits.maxLateShare(),
            limits.minCorrelation(),
            limits.minOnTargetShare(),
            null,
            null),
        EffectSummary.of(effects, TaskEffect.of(panels, panel)),
        compared.conditions(),
        compared.overall(),
        compared.contrasts());
  }

  /**
   * Describes one subject. {@code untouchedShare} is null for a subject who had no slider, and
   * {@code choices} for one who compared no pairs.
   */
  static Analyze.Subject subject(
      Verdict verdict, @Nullable Double untouchedShare, Analyze.@Nullable Choices choices) {
    Verdict.Conduct conduct = verdict.conduct();
    return new Analyze.Subject(
        verdict.name(),
        verdict.subject().isSimulated(),
        verdict.rejected(),
        verdict.reason(),
        conduct.trials(),
        Json.orNull(conduct.lagMillis()),
        untouchedShare,
        conduct.lateShare(),
        conduct.onTargetShare(),
        Json.orNull(verdict.correlation()),
        choices);
  }

  private static Analyze.Stimulus describe(
      Stimulus stimulus, ContinuousPanel panel, DifferenceScores standardised, ViewedSpeed speed) {
    SortedMap<Integer, Mean> means = panel.scores().means(stimulus.name());
    Map<Integer, Mean> zMeans = standardised.means(stimulus.name());
    List<Analyze.Point> points = new ArrayList<>();
    means.forEach(
        (index, mean) -> {
          Mean z = zMeans.get(index);
          points.add(
              new Analyze.Point(
                  index + 1,
                  mean.value(),
                  Json.orNull(mean.ci95()),
                  mean.n(),
                  z == null ? null : z.value(),
                  z == null ? null : Json.orNull(z.ci95())));
        });
    double[] trace = panel.meanTrace(stimulus);
    double[] pixels = speed.pixelsPerFrame();
    List<Analyze.Sweep> sweeps =
        Sweeps.between(
                Smoothing.overOneSecond(pixels, Sources.rate(stimulus.source()).nominal()),
                means.firstKey(),
                means.lastKey())
            .stream()
            .map(
                sweep ->
                    new Analyze.Sweep(
                        sweep.first() + 1,
                        sweep.last() + 1,
                        correlation(pixels, trace, sweep.first(), sweep.last())))
            .toList();
    Double correlation = correlation(pixels, trace, means.firstKey(), means.lastKey());
    List<String> reasons = new ArrayList<>();
    if (points.get(0).ci95() == null) {
      reasons.add("an interval needs two subjects");
    }
    if (correlation == null
        || sweeps.stream().anyMatch(sweep -> sweep.speedCorrelation() == null)) {
      reasons.add("a correlation needs three frames over which both the score and the speed vary");
    }
    if (zMeans.isEmpty()) {
      reasons.add("Z-scores need a subject whose scores vary");
    }
    return new Analyze.Stimulus(
        stimulus.name(),
        stimulus.source().name(),
        stimulus.treatment(),
        points.stream().mapToDouble(Analyze.Point::score).average().orElseThrow(),
        correlation,
        speed.atGaze() ? "gaze" : "object",
        sweeps,
        null,
        null,
        reasons.isEmpty() ? null : String.join("; ", reasons),
        points);
  }

  private static @Nullable Double correlation(
      double[] speed, double[] scores, int first, int last) {
    return Json.orNull(
        Pairs.complete(
                Arrays.copyOfRange(speed, first, last + 1),
                Arrays.copyOfRange(scores, first, last + 1))
            .pearson());
  }
}
