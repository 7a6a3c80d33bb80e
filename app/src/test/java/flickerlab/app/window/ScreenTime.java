package flickerlab.app.window;

import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** How time passes for the programs on a {@link VirtualScreen}. */
interface ScreenTime extends AutoCloseable {
  /**
   * The computer's own time, for benchmarks and for an installed flickerlab. Tests never use it.
   */
  ScreenTime REAL =
      new ScreenTime() {
        @Override
        public double nowMillis() {
          return System.nanoTime() / 1e6;
        }

        @Override
        public void pass(double millis) {
          for (double end = nowMillis() + millis; nowMillis() < end; ) {
            LockSupport.parkNanos((long) (1e6 * (end - nowMillis())));
          }
        }
      };

  double nowMillis();

  void pass(double millis);

  /** Returns once the window in front has handled the input that the X server holds for it. */
  default void deliverInput() {}

  /** The options that put a Java process on this time. */
  default List<String> javaOptions() {
    return List.of();
  }

  @Override
  default void close() {}
}
