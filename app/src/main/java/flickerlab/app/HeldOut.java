package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Pairs;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Scaling;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Predicts each source's scores with models that were fitted on the other sources alone. */
final class HeldOut {
  static final String FITTED = "flicker-model";
  static final String PUBLISHED = "flicker-model-published";

  private final Panel panel;
  private final Map<String, Map<String, double[]>> predictions = new LinkedHashMap<>();

  HeldOut(Panel panel, Measurements measurements, FitSettings settings, Progress progress) {
    this.panel = panel;
    Stream.of(FITTED, PUBLISHED).forEach(model -> predictions.put(model, new LinkedHashMap<>()));
    for (Source source : panel.sources()) {
      Panel others = panel.without(source);
      if (PanelFit.sources(others).isEmpty()) {
        progress.warning(
            "'" + source.name() + "' cannot be predicted, as no other source has scores to fit on");
        continue;
      }
      progress.working("Predicting '" + source.name() + "' from the other sources");
      PanelFit fitted = new PanelFit(others, measurements, settings);
      PanelFit published = new PanelFit(others, measurements, publishedSettings(fitted));
      for (Stimulus stimulus : panel.stimuli(source)) {
        put(FITTED, stimulus, fitted.predict(stimulus));
        put(PUBLISHED, stimulus, published.predict(stimulus));
      }
    }
  }

  /** The paper's parameters and scaling. It published no levels, so those are still fitted. */
  private static FitSettings publishedSettings(PanelFit fitted) {
    Map<Integer, Double> gamma = new TreeMap<>();
    fitted
        .model()
        .gamma()
        .keySet()
        .forEach(kind -> gamma.put(kind.poorQp(), Published.gamma(kind.poorQp())));
    double threshold = Published.THRESHOLD * fitted.panel().protocol().display().scale();
    return new FitSettings(
        Scaling.PAPER,
        new Holds(
            gamma,
            OptionalDouble.of(threshold),
            OptionalDouble.empty(),
            OptionalDouble.of(fitted.model().tauSeconds().value()),
            Published.LAMBDA),
        0,
        0);
  }

  private void put(String model, Stimulus stimulus, double[] trace) {
    BitSet window = panel.window(stimulus.source());
    requireNonNull(predictions.get(model))
        .put(
            stimulus.name(),
            IntStream.range(0, trace.length)
                .mapToDouble(i -> window.get(i) ? trace[i] : Double.NaN)
                .toArray());
  }

  Set<String> models() {
    return predictions.keySet();
  }

  /** A value for each frame, NaN outside the rated ones; empty where no model could be fitted. */
  Optional<double[]> prediction(String model, Stimulus stimulus) {
    return Optional.ofNullable(requireNonNull(predictions.get(model)).get(stimulus.name()));
  }

  /** A prediction as x against the mean scores as y, on some of the rated frames. */
  Optional<Pairs> pairs(String model, Stimulus stimulus, BitSet frames) {
    double[] scores = panel.scores().meanTrace(stimulus.name());
    return prediction(model, stimulus)
        .map(
            trace ->
                new Pairs(
                    frames.stream().mapToDouble(i -> trace[i]).toArray(),
                    frames.stream().mapToDouble(i -> scores[i]).toArray()));
  }
}
