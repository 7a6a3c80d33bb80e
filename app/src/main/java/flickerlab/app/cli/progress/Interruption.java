package flickerlab.app.cli.progress;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl+C cancels long work and waits for it to tidy up. Java runs a shutdown hook
 * for that on every system, while the step's thread goes on. A study survives being killed, so the
 * wait need not succeed.
 */
public final class Interruption implements AutoCloseable {
  /** The exit status by which shells know that Ctrl+C ended a command. */
  public static final int STATUS = 130;

  private static final int PATIENCE_SECONDS = 15;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;

  public Interruption(CommandProgress progress) {
    hook = new Thread(() -> stop(progress));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop(CommandProgress progress) {
    try {
      if (progress.cancel() && !closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        progress.erase();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }
}
