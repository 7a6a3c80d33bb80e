package flickerlab.app;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Mean;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.Sweeps;
import flickerlab.data.Stimulus;
import flickerlab.model.flicker.Smoothing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Summarises a panel's continuous difference scores, and relates them to speed. */
final class ScoreSummary {
  private ScoreSummary() {}

  static Analyze.Result of(Panel panel, Measurements measurements) {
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
        panel.subjects(),
        Screening.limits(panel.protocol()));
  }

  private static Analyze.Stimulus describe(
      Stimulus stimulus, Panel panel, DifferenceScores standardised, ViewedSpeed speed) {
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
