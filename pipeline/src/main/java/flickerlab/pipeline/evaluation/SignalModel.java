package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.ScoreMapping;
import flickerlab.analysis.response.Approach;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Flicker;
import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A model that has a fixed signal for each stimulus, and learns only a mapping from that signal to
 * the scores. The signal gets the same smoothing and hand as the flicker predictor's inputs, and
 * its mapping is multiplied by the same approach.
 */
abstract class SignalModel implements FlickerModel {
  /**
   * The mapping is trained on one frame in this many. The signals are smooth, so the frames between
   * would add nothing.
   */
  private static final int TRAINING_STEP = 5;

  /**
   * A score is divided by its factor, but by no less than this, or its noise would swamp the rest.
   */
  private static final double LEAST_FACTOR = 0.1;

  /** A new array with a value for each frame. Higher should mean more visible flicker. */
  abstract double[] signal(Stimulus stimulus, Measurements measurements);

  /**
   * Returns the kind of flicker that stands for a stimulus's group. Stimuli of one group share a
   * mapping, and a group that was never rated uses the nearest one's, by QP and then by frequency.
   */
  Flicker group(Stimulus stimulus) {
    return new Flicker(0, 0, 0);
  }

  /** What the mapped signal is multiplied by on each frame, to give the scores. */
  Function<Stimulus, double[]> factors(Training training) {
    return stimulus -> training.fit().response().on(stimulus.source());
  }

  @Override
  public Function<Stimulus, Prediction> train(Training training) {
    Function<Stimulus, double[]> followed =
        stimulus ->
            followed(
                stimulus,
                training.measurements(),
                training.hand(),
                training.fit().response().whole());
    Function<Stimulus, double[]> factors = factors(training);
    Map<Flicker, ScoreMapping> mappings = new TreeMap<>();
    examples(training.panel(), followed, factors)
        .forEach((group, pairs) -> mappings.put(group, ScoreMapping.train(Pairs.joined(pairs))));
    return stimulus -> {
      Flicker own = group(stimulus);
      Flicker nearest =
          Collections.min(
              mappings.keySet(),
              Comparator.<Flicker>comparingInt(group -> Math.abs(group.poorQp() - own.poorQp()))
                  .thenComparingDouble(group -> Math.abs(group.hertz() - own.hertz()))
                  .thenComparingInt(group -> Math.abs(group.goodQp() - own.goodQp())));
      ScoreMapping mapping = requireNonNull(mappings.get(nearest));
      double[] signal = followed.apply(stimulus);
      double[] factor = factors.apply(stimulus);
      double[] scores = new double[signal.length];
      Arrays.setAll(scores, i -> factor[i] * mapping.applyAsDouble(signal[i]));
      return new Prediction(signal, scores);
    };
  }

  @Override
  public Optional<Prediction> untrained(Stimulus stimulus, Measurements measurements) {
    return Optional.of(
        new Prediction(followed(stimulus, measurements, Hand.USUAL, Approach.INSTANT), null));
  }

  /** The signal against the score over its factor, for each training stimulus, by group. */
  private Map<Flicker, List<Pairs>> examples(
      ContinuousPanel panel,
      Function<Stimulus, double[]> signalOf,
      Function<Stimulus, double[]> factorsOf) {
    Map<Flicker, List<Pairs>> examples = new TreeMap<>();
    for (Source source : PanelFit.sources(panel)) {
      int[] window = panel.fitWindow(source).stream().toArray();
      BitSet frames = new BitSet();
      IntStream.iterate(TRAINING_STEP / 2, i -> i < window.length, i -> i + TRAINING_STEP)
          .forEach(i -> frames.set(window[i]));
      for (Stimulus stimulus : panel.stimuli(source)) {
        double[] mean = panel.meanTrace(stimulus);
        double[] unscaled = factorsOf.apply(stimulus);
        Arrays.setAll(unscaled, i -> mean[i] / Math.max(LEAST_FACTOR, unscaled[i]));
        examples
            .computeIfAbsent(group(stimulus), key -> new ArrayList<>())
            .add(Pairs.at(frames, signalOf.apply(stimulus), unscaled));
      }
    }
    return examples;
  }

  /**
   * Returns the signal as a subject's hand would follow it: smoothed over a second, then delayed
   * and lagged. It is NaN before the rated frames and where the object is absent.
   */
  private double[] followed(
      Stimulus stimulus, Measurements measurements, Hand hand, Approach approach) {
    Source source = stimulus.source();
    ObjectMotion motion = measurements.motion(source);
    double[] values = signal(stimulus, measurements);
    Arrays.setAll(values, i -> motion.isPresent(i) ? values[i] : Double.NaN);
    double[] smooth = Smoothing.overOneSecond(values, motion.framesPerSecond());
    Arrays.fill(
        smooth,
        0,
        Sources.frameIndex(measurements.protocol().analysis().ratedFromSeconds(), source),
        Double.NaN);
    return hand.follow(
        smooth,
        approach.onFrames(source.frames(), source.framesPerSecond()),
        Sources.rate(source).nominal());
  }
}
