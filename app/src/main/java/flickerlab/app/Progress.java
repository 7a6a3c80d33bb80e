package flickerlab.app;

/** Hears what a step is doing. It may be called from several threads. */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = new Progress() {};

  /** Tells of a piece of work that is starting. */
  default void working(String what) {}

  /** Tells of something that the user should know about the result. */
  default void warning(String message) {}

  /**
   * Tells how much of a long piece of work is done. A step may have several such pieces, and one
   * may run in the middle of another. Each starts at 0, never goes back, and ends at 1 unless it
   * fails or is cancelled.
   */
  default void advanced(String what, double fraction) {}

  /**
   * Is asked often during the work that {@link #advanced} tells of. Once it is true, {@link
   * Step#run} throws a {@link java.util.concurrent.CancellationException}, unless the step has only
   * a little left to do. What was finished is kept, and the same step carries on from there.
   */
  default boolean isCancelled() {
    return false;
  }
}
