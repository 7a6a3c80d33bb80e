package flickerlab.app;

/** Hears what a step is doing. It may be called from several threads. */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = new Progress() {};

  /** A piece of work that is starting. */
  default void working(String what) {}

  /** Something that the user should know about the result. */
  default void warning(String message) {}
}
