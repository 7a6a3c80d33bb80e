package flickerlab.model.fit;

import flickerlab.model.flicker.Predictor;
import java.util.BitSet;
import java.util.Map;

/**
 * What the fit needs to know about one source clip and the stimuli made from it.
 *
 * @param frames the indices of the frames to fit on
 * @param approach the share A of the visibility that has reached the scores, on each frame
 * @param stimuli each rated stimulus's name, and its kind of flicker
 */
public record FitSource(
    Predictor predictor, BitSet frames, double[] approach, Map<String, Flicker> stimuli) {
  /** While half the panel is on its way, a score varies about seven times as much as at rest. */
  private static final double TIMING_NOISE = 25;

  /**
   * The weight of a frame in the least squares, {@code 1 / (1 + 25 A (1 − A))}. Subjects leave the
   * slider's start at different times, which adds a variance that goes as A (1 − A).
   */
  public double weight(int frame) {
    return 1 / (1 + TIMING_NOISE * Math.max(0, approach[frame] * (1 - approach[frame])));
  }

  public double totalWeight() {
    return frames.stream().mapToDouble(this::weight).sum();
  }

  double framesPerSecond() {
    return predictor.motion().framesPerSecond();
  }
}
