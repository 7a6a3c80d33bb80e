package flickerlab.model.scoring;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * An objective quality metric. A new one is one class, and one line in {@code
 * model.metrics.Metrics}.
 */
public interface Metric {
  String name();

  boolean higherIsBetter();

  /** The least width and height that the metric's windows fit in. */
  int minimumSide();

  default int minimumFrames() {
    return 1;
  }

  /** The names of the terms behind its value, if it has any. */
  default List<String> parts() {
    return List.of();
  }

  /** Whether it gives a {@link MapSink} anything. */
  default boolean hasMaps() {
    return false;
  }

  /**
   * Runs the metric's kernels on nothing, so that they are compiled by the time that frames come.
   */
  default void warmUp() {}

  /** Whether a study sets it beside the flicker model. A close variant of another metric is not. */
  default boolean isRival() {
    return true;
  }

  /**
   * Whether a frame's score depends on the frames around it. Such a metric must see a flicker clip
   * itself, where any other can be spliced from the scores of the two encodes.
   */
  default boolean needsNeighbouringFrames() {
    return minimumFrames() > 1;
  }

  /**
   * Roughly how long it takes on a flicker stimulus, where SSIM takes 1. The time left is told from
   * this.
   */
  default double cost() {
    return 1;
  }

  /** Its quicker approximation, under the same name, or itself if it has none. */
  default Metric fast() {
    return this;
  }

  /** Whether this is such an approximation. */
  default boolean isApproximate() {
    return false;
  }

  /** The step between scored frames on a flicker stimulus, where its usual one would not do. */
  default OptionalInt strideOnFlicker() {
    return OptionalInt.empty();
  }

  /** Starts on a reference and its distorted clips. */
  Run start(Scoring scoring);

  /** Takes frames in order, then flushes. */
  interface Run {
    void accept(FrameSet frames);

    /** Finishes the work, and returns each clip's score for each pooling that was asked for. */
    List<Map<Pooling, ClipScore>> flush();
  }
}
