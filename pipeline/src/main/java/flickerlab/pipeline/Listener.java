package flickerlab.pipeline;

import flickerlab.messages.Message;

/** Hears what a piece of work is doing. It may be called from several threads. */
public interface Listener {
  /** A listener that ignores everything. */
  Listener SILENT = new Listener() {};

  /** Tells of a piece of work that is starting. */
  default void working(String what) {}

  /** Tells of something that the user should know about the result. */
  default void warning(String message) {}

  /** The same, for a message that names a file, an input or an action. */
  default void warning(Message message) {
    warning(message.toString());
  }

  /** Tells how much of a long piece of work is done, from 0 to 1. */
  default void advanced(String what, double fraction) {}

  /** Whether the work should stop. */
  default boolean isCancelled() {
    return false;
  }

  /** A listener that hears nothing, but is cancelled when this one is. */
  default Listener muted() {
    return new Listener() {
      @Override
      public boolean isCancelled() {
        return Listener.this.isCancelled();
      }
    };
  }
}
