package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import flickerlab.model.signal.Plane;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One frame of a reference and its distorted clips at some scale, with the weights of each pooling.
 */
record ScaledFrames(Plane reference, List<Plane> distorted, List<Weights> weights) {
  static ScaledFrames of(FrameSet frames, List<Weights> weights) {
    ScaledFrames even =
        frames.shared(
            ScaledFrames.class,
            Weights.EVEN,
            () ->
                new ScaledFrames(
                    Plane.of(frames.reference()),
                    frames.distorted().stream().map(Plane::of).toList(),
                    List.of()));
    return new ScaledFrames(even.reference, even.distorted, weights);
  }

  /** Takes them all to the next scale. */
  ScaledFrames after(UnaryOperator<Plane> change) {
    return new ScaledFrames(
        change.apply(reference),
        distorted.stream().map(change).toList(),
        weights.stream().map(each -> each.after(change)).toList());
  }
}
