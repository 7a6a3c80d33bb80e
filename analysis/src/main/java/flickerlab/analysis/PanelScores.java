package flickerlab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A panel's scores, which can be worked out again for a half or a resample of its subjects. */
public interface PanelScores {
  /** The names of the stimuli that have scores. */
  Set<String> stimuli();

  /** The names of the subjects who add to a score. */
  Set<String> subjects();

  /** The whole panel's score at each sample of a stimulus. */
  double[] meanTrace(String stimulus);

  /**
   * Each stimulus's trace when each subject counts {@code copies} times. NaN marks a missing score.
   */
  Function<String, double[]> meanTraces(ToIntFunction<String> copies);

  /**
   * Prepares to measure predictions against resamples.
   *
   * @param windows the samples of each stimulus that are compared
   * @param resamples how often each subject came up, in each resample
   */
  Resampled resampled(Map<String, BitSet> windows, List<Map<String, Integer>> resamples);

  /** Measures fixed predictions against the scores, and against the resamples. */
  interface Resampled {
    /**
     * The errors of some models' predictions of one stimulus. A sample without a prediction is NaN.
     */
    List<SquaredErrors> errors(String stimulus, List<double[]> predictions);
  }
}
