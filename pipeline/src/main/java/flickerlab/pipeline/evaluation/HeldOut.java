package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Predicts each source's continuous scores with models that were screened, fitted and mapped on the
 * other sources alone. A source's own ratings have no effect on its prediction, not even on the
 * frame at which the prediction ends.
 */
public final class HeldOut implements Predictions {
  private record Key(String model, String stimulus) {}

  private final ContinuousPanel panel;
  private final Measurements measurements;
  private final FitSettings settings;
  private final List<ScoredRival> scored;
  private final List<FlickerModel> models = new ArrayList<>(FlickerModels.FITTED);
  private final Map<Key, Prediction> predictions = new HashMap<>();

  public HeldOut(Workspace work, ContinuousPanel panel, FitSettings settings, Rivals rivals) {
    this(work, panel, settings, rivals, name -> true);
  }

  /** Predicts with the fitted model and one rival alone. */
  public static HeldOut against(
      String rival, Workspace work, ContinuousPanel panel, FitSettings settings) {
    return new HeldOut(
        work,
        panel,
        settings,
        Rivals.including(rival),
        name -> name.equals(FittedPredictor.NAME) || name.equals(rival));
  }

  private HeldOut(
      Workspace work,
      ContinuousPanel panel,
      FitSettings settings,
      Rivals rivals,
      Predicate<String> wanted) {
    this.panel = panel;
    this.settings = settings;
    measurements = work.measurements();
    scored = ScoredRival.all(panel, rivals, measurements.metrics());
    scored.forEach(rival -> models.add(new MetricModel(rival)));
    scored.stream()
        .filter(rival -> MetricAndSpeedModel.isOfferedFor(rival.name()))
        .forEach(rival -> models.add(new MetricAndSpeedModel(rival)));
    models.addAll(FlickerModels.BASELINES);
    models.removeIf(model -> !wanted.test(model.name()));
    // Measuring uses every thread itself, so it is done before the sources are shared out.
    panel.ratedBySource().keySet().forEach(measurements::motion);
    work.progress().working("Predicting each source from the others");
    Workers.map(work.threads(), panel.sources(), this::predict).forEach(predictions::putAll);
    for (Source source : panel.sources()) {
      if (prediction(models.get(0).name(), panel.stimuli(source).get(0)).isEmpty()) {
        work.progress()
            .warning(
                "'"
                    + source.name()
                    + "' cannot be predicted, as no other source has scores to fit on");
      }
    }
  }

  private Map<Key, Prediction> predict(Source source) {
    ContinuousPanel others = panel.without(source);
    Training training =
        PanelFit.sources(others).isEmpty()
            ? null
            : new Training(others, measurements, new PanelFit(others, measurements, settings));
    Map<Key, Prediction> made = new HashMap<>();
    for (FlickerModel model :
        Stream.concat(models.stream(), Stream.of(new TrainingMean())).toList()) {
      if (model.obstacle().isPresent()) {
        continue;
      }
      Function<Stimulus, Optional<Prediction>> predictor =
          training == null
              ? stimulus -> model.untrained(stimulus, measurements)
              : model.train(training).andThen(Optional::of);
      for (Stimulus stimulus : panel.stimuli(source)) {
        predictor
            .apply(stimulus)
            .ifPresent(prediction -> made.put(new Key(model.name(), stimulus.name()), prediction));
      }
    }
    return made;
  }

  @Override
  public ContinuousPanel panel() {
    return panel;
  }

  @Override
  public List<String> models() {
    return models.stream().map(FlickerModel::name).toList();
  }

  @Override
  public Optional<String> obstacle(String name) {
    return models.stream()
        .filter(model -> model.name().equals(name))
        .findFirst()
        .flatMap(FlickerModel::obstacle);
  }

  @Override
  public Optional<Prediction> find(String model, Stimulus stimulus) {
    return Optional.ofNullable(predictions.get(new Key(model, stimulus.name())));
  }

  @Override
  public List<String> approximated() {
    List<String> metrics = ScoredRival.approximated(scored);
    return models().stream()
        .filter(name -> metrics.contains(MetricAndSpeedModel.metricOf(name)))
        .toList();
  }
}
