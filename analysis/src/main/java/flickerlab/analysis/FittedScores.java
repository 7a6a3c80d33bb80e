package flickerlab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One score for each clip, from a fit to the whole panel, such as a JOD. No subject has a score of
 * their own to average, so a half or a resample of the panel is fitted anew.
 */
public final class FittedScores implements PanelScores {
  private final Set<String> subjects;
  private final Function<ToIntFunction<String>, Map<String, Double>> fit;
  private final Map<String, Double> scores;

  /**
   * {@code fit} gives each clip's score by name, with each subject counted so many times. It leaves
   * out a clip that then has none.
   */
  public FittedScores(
      Set<String> subjects, Function<ToIntFunction<String>, Map<String, Double>> fit) {
    this.subjects = subjects;
    this.fit = fit;
    scores = fit.apply(subject -> 1);
  }

  @Override
  public Set<String> stimuli() {
    return scores.keySet();
  }

  @Override
  public Set<String> subjects() {
    return subjects;
  }

  @Override
  public double[] meanTrace(String stimulus) {
    return new double[] {scores.getOrDefault(stimulus, Double.NaN)};
  }

  @Override
  public Function<String, double[]> meanTraces(ToIntFunction<String> copies) {
    Map<String, Double> again = fit.apply(copies);
    return stimulus -> new double[] {again.getOrDefault(stimulus, Double.NaN)};
  }

  /** The noise is taken out of each resample's errors as {@link SubjectBootstrap} explains. */
  @Override
  public Resampled resampled(Map<String, BitSet> windows, List<Map<String, Integer>> resamples) {
    List<String> clips = List.copyOf(windows.keySet());
    double[] observed = clips.stream().mapToDouble(clip -> meanTrace(clip)[0]).toArray();
    List<Pairs> refits = resamples.stream().map(copies -> refit(clips, observed, copies)).toList();
    // A resample's level and gain run through every clip, and are no part of a clip's own noise.
    List<double[]> residuals =
        refits.stream()
            .map(
                pairs ->
                    pairs.size() > 2
                        ? Line.residuals(pairs)
                        : MathArrays.ebeSubtract(pairs.y(), pairs.x()))
            .toList();
    return (stimulus, predictions) -> {
      int clip = clips.indexOf(stimulus);
      double noise =
          noise(residuals.stream().mapToDouble(ofResample -> ofResample[clip]).toArray());
      double[] again = refits.stream().mapToDouble(pairs -> pairs.y()[clip]).toArray();
      return predictions.stream()
          .map(predicted -> errors(predicted, observed[clip], again, noise))
          .toList();
    };
  }

  /** Pairs the scores with a resample's. A clip that the resample cannot score keeps its score. */
  private Pairs refit(List<String> clips, double[] observed, Map<String, Integer> copies) {
    Map<String, Double> again = fit.apply(subject -> copies.getOrDefault(subject, 0));
    return new Pairs(
        observed,
        IntStream.range(0, observed.length)
            .mapToDouble(i -> again.getOrDefault(clips.get(i), observed[i]))
            .toArray());
  }

  /**
   * The variance that resampling adds, plus the score's own, which is {@code n / (n − 1)} of that.
   */
  private double noise(double[] residuals) {
    double n = subjects.size();
    return residuals.length < 2 || n < 2 ? 0 : StatUtils.variance(residuals) * (1 + n / (n - 1));
  }

  private static SquaredErrors errors(
      double[] predicted, double score, double[] again, double noise) {
    if (predicted.length == 0 || Double.isNaN(predicted[0])) {
      return new SquaredErrors(0, 0, new double[again.length]);
    }
    return new SquaredErrors(
        1,
        Math.pow(predicted[0] - score, 2),
        Arrays.stream(again)
            .map(resampled -> Math.pow(predicted[0] - resampled, 2) - noise)
            .toArray());
  }
}
