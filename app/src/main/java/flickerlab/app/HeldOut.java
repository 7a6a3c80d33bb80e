package flickerlab.app;

import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.model.Workers;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Scaling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Predicts each source's scores with models that were screened, fitted and mapped on the other
 * sources alone.
 */
final class HeldOut implements Predictions {
  static final String FITTED = "flicker-model";
  static final String PUBLISHED = "flicker-model-published";

  private record Key(String model, String stimulus) {}

  private final Panel panel;
  private final Measurements measurements;
  private final FitSettings settings;
  private final List<Rival> rivals;
  private final Rival constant;
  private final Map<Key, Prediction> predictions = new HashMap<>();

  HeldOut(
      Panel panel,
      Measurements measurements,
      FitSettings settings,
      List<RivalMetric> metrics,
      OwnRivals own,
      int threads,
      Progress progress) {
    this.panel = panel;
    this.measurements = measurements;
    this.settings = settings;
    rivals = new Rivals(panel, measurements).of(metrics, own, progress);
    constant = new Rivals(panel, measurements).constant();
    progress.working("Predicting each source from the others");
    Workers.map(threads, panel.sources(), this::predict).forEach(predictions::putAll);
    for (Source source : panel.sources()) {
      if (prediction(FITTED, panel.stimuli(source).get(0)).isEmpty()) {
        progress.warning(
            "'" + source.name() + "' cannot be predicted, as no other source has scores to fit on");
      }
    }
  }

  private Map<Key, Prediction> predict(Source source) {
    Map<Key, Prediction> made = new HashMap<>();
    Panel others = panel.without(source);
    PanelFit fitted =
        PanelFit.sources(others).isEmpty() ? null : new PanelFit(others, measurements, settings);
    double tau = fitted == null ? Published.TAU_SECONDS : fitted.model().tauSeconds().value();
    if (fitted != null) {
      Map.of(FITTED, fitted, PUBLISHED, new PanelFit(others, measurements, publishedSettings(tau)))
          .forEach(
              (model, fit) ->
                  panel
                      .stimuli(source)
                      .forEach(
                          stimulus -> {
                            double[] scores = fit.predict(stimulus);
                            made.put(
                                new Key(model, stimulus.name()), new Prediction(scores, scores));
                          }));
    }
    for (Rival rival :
        Stream.concat(rivals.stream(), Stream.of(constant))
            .filter(rival -> rival.obstacle() == null)
            .toList()) {
      Function<Stimulus, double[]> trained = fitted == null ? null : rival.train(others, tau);
      for (Stimulus stimulus : panel.stimuli(source)) {
        made.put(
            new Key(rival.name(), stimulus.name()),
            new Prediction(
                rival.lagged(stimulus, tau), trained == null ? null : trained.apply(stimulus)));
      }
    }
    return made;
  }

  /** The paper's parameters and scaling. It published no levels, so those are still fitted. */
  private FitSettings publishedSettings(double tauSeconds) {
    Holds holds =
        Holds.DEFAULT
            .withThreshold(Published.THRESHOLD * panel.protocol().display().scale())
            .withTau(tauSeconds);
    for (Stimulus stimulus : panel.stimuli()) {
      int qp = Sources.flicker(stimulus).poorQp();
      holds = holds.withGamma(qp, Published.gamma(qp));
    }
    return new FitSettings(Scaling.PAPER, holds, 0, 0);
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public List<String> models() {
    return Stream.concat(Stream.of(FITTED, PUBLISHED), rivals.stream().map(Rival::name)).toList();
  }

  @Override
  public Optional<String> obstacle(String model) {
    return rivals.stream()
        .filter(rival -> rival.name().equals(model))
        .findFirst()
        .map(Rival::obstacle);
  }

  /**
   * NaN before the rated frames and without the object. No rating decides where a prediction ends.
   */
  @Override
  public Optional<Prediction> find(String model, Stimulus stimulus) {
    return Optional.ofNullable(predictions.get(new Key(model, stimulus.name())));
  }
}
