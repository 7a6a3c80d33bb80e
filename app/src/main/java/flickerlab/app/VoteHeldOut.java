package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.ScoreMapping;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.model.Workers;
import flickerlab.model.metrics.ClipScore;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Predicts each source's DMOS from each metric's score of the clip, by a mapping that was fitted on
 * the other sources alone.
 */
final class VoteHeldOut implements Predictions {
  private final VotePanel panel;
  private final Map<String, String> obstacles = new LinkedHashMap<>();
  private final Map<String, Map<Stimulus, Double>> signals = new LinkedHashMap<>();
  private final Map<String, Map<Stimulus, Prediction>> predictions = new ConcurrentHashMap<>();

  VoteHeldOut(
      VotePanel panel,
      MetricScores scores,
      List<RivalMetric> asked,
      OwnRivals own,
      int threads,
      Progress progress) {
    this.panel = panel;
    boolean hasRegions = panel.rated().objectFrames().values().stream().noneMatch(BitSet::isEmpty);
    List<RivalMetric> metrics =
        asked.stream().filter(metric -> hasRegions || !metric.inRegion()).toList();
    RivalMetric.prepare(metrics, scores, panel.ratedBySource(), progress);
    for (RivalMetric metric : metrics) {
      metric
          .obstacle(List.copyOf(panel.ratedBySource().keySet()))
          .ifPresentOrElse(
              reason -> obstacles.put(metric.name(), reason), () -> addSignals(metric, scores));
    }
    for (String name : own.byName().keySet()) {
      own.obstacle(name, panel)
          .ifPresentOrElse(
              reason -> obstacles.put(name, reason),
              () -> signals.put(name, signal(stimulus -> own.score(name, stimulus).value())));
    }
    if (rated().allMatch(stimulus -> stimulus.condition() != null)) {
      signals.put(Rivals.QP, signal(stimulus -> Sources.flicker(stimulus).poorQp()));
    }
    Step.require(
        !models().isEmpty(),
        "--rivals leaves nothing to compare with the votes; name a metric that needs no region");
    signals.put(MEAN, signal(stimulus -> 0));
    Workers.map(threads, panel.sources(), this::predict);
  }

  private void addSignals(RivalMetric metric, MetricScores scores) {
    Map<Stimulus, ClipScore> clips = metric.scores(scores, panel.ratedBySource());
    signals.put(
        metric.name(),
        signal(stimulus -> metric.sign() * requireNonNull(clips.get(stimulus)).value()));
    metric
        .parts()
        .forEach(
            part ->
                signals.put(
                    metric.name() + "-" + part,
                    signal(
                        stimulus ->
                            requireNonNull(
                                requireNonNull(clips.get(stimulus)).parts().get(part)))));
  }

  private Map<Stimulus, Double> signal(ToDoubleFunction<Stimulus> value) {
    return rated().collect(Collectors.toMap(stimulus -> stimulus, value::applyAsDouble));
  }

  private Stream<Stimulus> rated() {
    return panel.ratedBySource().values().stream().flatMap(List::stream);
  }

  private Source predict(Source source) {
    VotePanel others = panel.without(source);
    List<Stimulus> training = others.stimuli();
    signals.forEach(
        (model, signal) -> {
          ToDoubleFunction<Stimulus> valueOf = stimulus -> requireNonNull(signal.get(stimulus));
          ScoreMapping mapping =
              training.isEmpty()
                  ? null
                  : ScoreMapping.train(
                      new Pairs(
                          training.stream().mapToDouble(valueOf).toArray(),
                          training.stream()
                              .mapToDouble(stimulus -> others.meanTrace(stimulus)[0])
                              .toArray()));
          for (Stimulus stimulus : panel.stimuli(source)) {
            double value = valueOf.applyAsDouble(stimulus);
            predictions
                .computeIfAbsent(model, name -> new ConcurrentHashMap<>())
                .put(
                    stimulus,
                    new Prediction(
                        new double[] {value},
                        mapping == null ? null : new double[] {mapping.applyAsDouble(value)}));
          }
        });
    return source;
  }

  @Override
  public ScoredPanel panel() {
    return panel;
  }

  @Override
  public List<String> models() {
    return Stream.concat(
            signals.keySet().stream().filter(name -> !name.equals(MEAN)),
            obstacles.keySet().stream())
        .toList();
  }

  @Override
  public Optional<String> obstacle(String model) {
    return Optional.ofNullable(obstacles.get(model));
  }

  @Override
  public Optional<Prediction> find(String model, Stimulus stimulus) {
    return Optional.ofNullable(predictions.getOrDefault(model, Map.of()).get(stimulus));
  }
}
