package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.ScoreMapping;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ClipPanel;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.pipeline.stimuli.Sources;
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
 * Predicts each clip's score from each metric's score of it, by a mapping that was fitted on the
 * other sources alone.
 */
public final class VoteHeldOut implements Predictions {
  private final ClipPanel panel;
  private final List<ScoredRival> scored;
  private final Map<String, String> obstacles = new LinkedHashMap<>();
  private final Map<String, Map<Stimulus, Double>> signals = new LinkedHashMap<>();
  private final Map<String, Map<Stimulus, Prediction>> predictions = new ConcurrentHashMap<>();

  public VoteHeldOut(Workspace work, ClipPanel panel, Rivals asked) {
    this.panel = panel;
    boolean hasRegions = panel.rated().objectFrames().values().stream().noneMatch(BitSet::isEmpty);
    Rivals rivals =
        new Rivals(
            asked.metrics().stream().filter(metric -> hasRegions || !metric.inRegion()).toList(),
            asked.own());
    scored = ScoredRival.all(panel, rivals, work.measurements().metrics());
    for (ScoredRival rival : scored) {
      rival
          .obstacle()
          .ifPresentOrElse(
              reason -> obstacles.put(rival.name(), reason),
              () ->
                  signals.put(
                      rival.name(), signal(stimulus -> rival.scores().apply(stimulus).value())));
    }
    if (rated().allMatch(stimulus -> stimulus.condition() != null)) {
      signals.put(QpBaseline.NAME, signal(stimulus -> Sources.flicker(stimulus).poorQp()));
    }
    Refusal.require(
        !models().isEmpty(),
        "--rivals leaves nothing to compare with the votes; name a metric that needs no region");
    signals.put(TrainingMean.NAME, signal(stimulus -> 0));
    Workers.map(work.threads(), panel.sources(), this::predict);
  }

  /** Turns a value on which higher is worse into one that runs the same way as the scores. */
  private Map<Stimulus, Double> signal(ToDoubleFunction<Stimulus> value) {
    double sign = panel.higherIsBetter() ? -1 : 1;
    return rated()
        .collect(
            Collectors.toMap(
                stimulus -> stimulus, stimulus -> sign * value.applyAsDouble(stimulus)));
  }

  private Stream<Stimulus> rated() {
    return panel.ratedBySource().values().stream().flatMap(List::stream);
  }

  private Source predict(Source source) {
    ClipPanel others = panel.without(source);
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
            signals.keySet().stream().filter(name -> !name.equals(TrainingMean.NAME)),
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

  @Override
  public List<String> approximated() {
    return ScoredRival.approximated(scored);
  }
}
