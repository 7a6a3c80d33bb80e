package flickerlab.model.scoring;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A metric's result for a clip.
 *
 * @param parts the named terms behind the value, for a metric that has them
 */
public record ClipScore(double value, Map<String, Double> parts, List<OfFrame> frames) {
  /** The result for one frame, numbered from 1. */
  public record OfFrame(int frame, double value, Map<String, Double> parts) {}

  /** Scores a clip by the mean of its frames, of which there must be at least one. */
  public static ClipScore meanOf(List<OfFrame> frames) {
    return new ClipScore(
        frames.stream().mapToDouble(OfFrame::value).average().orElseThrow(), Map.of(), frames);
  }

  /** The same scores under other frame numbers. */
  ClipScore renumbered(IntUnaryOperator number) {
    return new ClipScore(
        value,
        parts,
        frames.stream()
            .map(each -> new OfFrame(number.applyAsInt(each.frame), each.value, each.parts))
            .toList());
  }
}
