package flickerlab.model.metrics;

/** An objective quality metric. A new one is one class, and one line in {@link Metrics}. */
public interface Metric {
  String name();

  boolean higherIsBetter();

  /** The least width and height that the metric's windows fit in. */
  int minimumSide();

  default int minimumFrames() {
    return 1;
  }

  /**
   * Runs the metric's kernels on nothing, so that they are compiled by the time that frames come.
   */
  default void warmUp() {}

  /** Starts on one pair of clips. */
  Run start(Scoring scoring);

  /** Takes a pair of clips' frames in order, then flushes. */
  interface Run {
    void accept(FramePair pair);

    ClipScore flush();
  }
}
