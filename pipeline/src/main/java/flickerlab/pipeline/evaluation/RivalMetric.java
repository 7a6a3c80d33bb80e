package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.metrics.Metrics;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.MetricScores;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An objective metric as a rival of the flicker model, pooled over the frame or inside the object's
 * region.
 */
public record RivalMetric(Metric metric, boolean inRegion) {
  /** The metrics that see motion are the model's main rivals, so they come first. */
  public static final List<RivalMetric> ALL =
      Metrics.ALL.stream()
          .filter(Metric::isRival)
          .sorted(Comparator.comparing(metric -> !metric.needsNeighbouringFrames()))
          .flatMap(
              metric -> Stream.of(new RivalMetric(metric, false), new RivalMetric(metric, true)))
          .toList();

  /** Reads names, or {@code all} or {@code none}. */
  public static List<RivalMetric> named(List<String> names) {
    List<String> known = ALL.stream().map(RivalMetric::name).toList();
    for (String name : names) {
      Refusal.require(
          known.contains(name) || name.equals("all") || name.equals("none"),
          "'"
              + name
              + "' is not a rival; use all, primary, none, or some of "
              + String.join(", ", known));
    }
    return ALL.stream()
        .filter(rival -> names.contains("all") || names.contains(rival.name()))
        .toList();
  }

  public String name() {
    return metric.name() + (inRegion ? "-region" : "");
  }

  MetricScores.Wanted wanted() {
    return new MetricScores.Wanted(metric, inRegion ? Pooling.REGION : Pooling.FRAME);
  }

  /** Returns the factor, 1 or −1, that makes a higher value of the metric mean worse quality. */
  double sign() {
    return metric.higherIsBetter() ? -1 : 1;
  }

  Map<Stimulus, ClipScore> scores(MetricScores scores, Map<Source, List<Stimulus>> stimuli) {
    Map<Stimulus, ClipScore> all = new HashMap<>();
    stimuli.values().forEach(ofSource -> all.putAll(scores.of(wanted(), ofSource)));
    return all;
  }

  /**
   * Names the metric's parts, such as MOVIE's spatial and temporal indices, which are also compared
   * as rivals. A metric that is pooled in the region offers none.
   */
  List<String> parts() {
    return inRegion ? List.of() : metric.parts();
  }

  /** Why it cannot score all of these sources, if it cannot. */
  Optional<String> obstacle(List<Source> sources) {
    return sources.stream()
        .flatMap(source -> MetricScores.obstacle(metric, source).stream())
        .findFirst();
  }

  boolean isScored(MetricScores scores, Map<Source, List<Stimulus>> stimuli) {
    return stimuli.values().stream().allMatch(ofSource -> scores.isScored(wanted(), ofSource));
  }
}
