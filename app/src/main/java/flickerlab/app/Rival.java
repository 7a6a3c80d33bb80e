package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.ScoreMapping;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.model.flicker.Smoothing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Something other than the flicker model that could predict the scores.
 *
 * @param signals by stimulus, a smoothed value for each rated frame; higher should mean more
 *     visible flicker
 * @param byQp whether each poor QP gets a mapping of its own
 * @param obstacle why there are no signals; null if there are
 */
record Rival(String name, Map<String, double[]> signals, boolean byQp, @Nullable String obstacle) {
  /** The signals are smooth, so every fifth frame says all that they hold. */
  private static final int TRAINING_STEP = 5;

  /** The signal as a hand would follow it. */
  double[] lagged(Stimulus stimulus, double tauSeconds) {
    return Smoothing.handLag(
        requireNonNull(signals.get(stimulus.name())),
        tauSeconds,
        Sources.rate(stimulus.source()).nominal());
  }

  /**
   * Fits a mapping from the signal to the panel's scores, and returns what it predicts of any
   * stimulus.
   */
  Function<Stimulus, double[]> train(Panel panel, double tauSeconds) {
    Map<Integer, List<Pairs>> examples = new TreeMap<>();
    for (Source source : PanelFit.sources(panel)) {
      int[] window = panel.fitWindow(source).stream().toArray();
      BitSet frames = new BitSet();
      IntStream.iterate(TRAINING_STEP / 2, i -> i < window.length, i -> i + TRAINING_STEP)
          .forEach(i -> frames.set(window[i]));
      for (Stimulus stimulus : panel.stimuli(source)) {
        examples
            .computeIfAbsent(group(stimulus), key -> new ArrayList<>())
            .add(Pairs.at(frames, lagged(stimulus, tauSeconds), panel.meanTrace(stimulus)));
      }
    }
    Map<Integer, ScoreMapping> mappings = new TreeMap<>();
    examples.forEach(
        (group, pairs) -> mappings.put(group, ScoreMapping.train(Pairs.joined(pairs))));
    return stimulus -> {
      int nearest =
          Collections.min(
              mappings.keySet(),
              Comparator.comparingInt(group -> Math.abs(group - group(stimulus))));
      return Arrays.stream(lagged(stimulus, tauSeconds))
          .map(requireNonNull(mappings.get(nearest)))
          .toArray();
    };
  }

  private int group(Stimulus stimulus) {
    return byQp ? Sources.flicker(stimulus).poorQp() : 0;
  }
}
