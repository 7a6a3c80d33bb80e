package flickerlab.studyrunner;

import java.util.ServiceLoader;
import java.util.function.DoubleSupplier;

/**
 * The source of a session's time. The tests of the real window supply their own as a service, so
 * that what they see does not depend on how busy the computer is. The product has no such service.
 */
public interface SessionClock {
  /** Starts a clock that counts milliseconds. */
  DoubleSupplier start();

  static SessionClock ofThisProcess() {
    return ServiceLoader.load(SessionClock.class).findFirst().orElse(SessionClock::steadyUnixTime);
  }

  /** A clock that starts at Unix time, and then ignores any change to the computer's clock. */
  static DoubleSupplier steadyUnixTime() {
    long startMillis = System.currentTimeMillis();
    long startNanos = System.nanoTime();
    return () -> startMillis + (System.nanoTime() - startNanos) / 1e6;
  }
}
