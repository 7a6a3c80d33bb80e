package flickerlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures fixed predictions against resamples of a panel's subjects, to find their error against
 * the scores that an endless panel would give.
 *
 * <p>A mean score's noise adds its variance to every squared error, and resampling adds it once
 * more, so both are taken out. That holds only for the noise that is left beside each subject's own
 * level and gain. Those two run through every clip, and so have shaped the predictions as much as
 * the scores.
 */
public final class SubjectBootstrap implements PanelScores.Resampled {
  private final DifferenceScores scores;
  private final Map<String, BitSet> windows;
  private final List<Map<String, Integer>> copies;
  private final Map<String, Line> habits = new HashMap<>();

  SubjectBootstrap(
      DifferenceScores scores, Map<String, BitSet> windows, List<Map<String, Integer>> copies) {
    this.scores = scores;
    this.windows = windows;
    this.copies = copies;
    Map<String, List<Pairs>> againstMean = new HashMap<>();
    windows.forEach(
        (stimulus, window) -> {
          double[] mean = scores.meanTrace(stimulus);
          scores
              .traces(stimulus)
              .forEach(
                  (subject, own) ->
                      againstMean
                          .computeIfAbsent(subject, name -> new ArrayList<>())
                          .add(Pairs.at(window, mean, own)));
        });
    againstMean.forEach(
        (subject, parts) ->
            habits.put(
                subject,
                Optional.of(Pairs.joined(parts))
                    .filter(pairs -> pairs.size() > 2)
                    .map(Line::fit)
                    .orElse(new Line(0, 1))));
  }

  /** Draws as many subjects as there are, with replacement, and returns how often each came up. */
  public static Map<String, Integer> draw(List<String> subjects, Random random) {
    Map<String, Integer> copies = new HashMap<>();
    random
        .ints(subjects.size(), 0, subjects.size())
        .forEach(drawn -> copies.merge(subjects.get(drawn), 1, Integer::sum));
    return copies;
  }

  @Override
  public List<SquaredErrors> errors(String stimulus, List<double[]> predictions) {
    double[] mean = scores.meanTrace(stimulus);
    double[] noise = noise(stimulus, mean);
    List<int[]> samples =
        predictions.stream()
            .map(
                predicted ->
                    requireNonNull(windows.get(stimulus)).stream()
                        .filter(i -> i < predicted.length && !Double.isNaN(predicted[i] + mean[i]))
                        .toArray())
            .toList();
    double[][] resampled = new double[predictions.size()][copies.size()];
    for (int number = 0; number < copies.size(); number++) {
      Map<String, Integer> drawn = copies.get(number);
      double[] again = scores.meanTrace(stimulus, subject -> drawn.getOrDefault(subject, 0));
      for (int model = 0; model < predictions.size(); model++) {
        double[] predicted = predictions.get(model);
        for (int i : samples.get(model)) {
          // A resample can lose every subject who rated a stimulus.
          double error = predicted[i] - (Double.isNaN(again[i]) ? mean[i] : again[i]);
          resampled[model][number] += error * error - noise[i];
        }
      }
    }
    return IntStream.range(0, predictions.size())
        .mapToObj(
            model ->
                new SquaredErrors(
                    samples.get(model).length,
                    Arrays.stream(samples.get(model))
                        .mapToDouble(i -> Math.pow(predictions.get(model)[i] - mean[i], 2))
                        .sum(),
                    resampled[model]))
        .toList();
  }

  /**
   * At each sample, the variance of the mean, {@code s² / n}, plus the {@code (n − 1) / n} of it
   * that resampling adds.
   */
  private double[] noise(String stimulus, double[] mean) {
    double[] noise = new double[mean.length];
    requireNonNull(windows.get(stimulus)).stream()
        .forEach(
            i -> {
              double[] residuals =
                  scores.traces(stimulus).entrySet().stream()
                      .mapToDouble(
                          own ->
                              own.getValue()[i]
                                  - requireNonNull(habits.get(own.getKey())).applyAsDouble(mean[i]))
                      .filter(Double::isFinite)
                      .toArray();
              double n = residuals.length;
              noise[i] = n < 2 ? 0 : StatUtils.variance(residuals) / n * (1 + (n - 1) / n);
            });
    return noise;
  }
}
