package flickerlab.pipeline;

import flickerlab.model.Workers;
import flickerlab.video.VideoReader;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Counts one long piece of work for a {@link Listener}, and stops it if that asks. Any thread may
 * use it.
 */
public final class Meter {
  /** A smaller advance than this is not worth telling. */
  private static final double LEAST_STEP = 0.001;

  private final Listener listener;
  private final String what;
  private final double total;
  private double done;
  private double told;

  /** Starts on {@code total} units of work, or on an unknown amount if that is 0. */
  public Meter(Listener listener, String what, double total) {
    this.listener = listener;
    this.what = what;
    this.total = total;
    requireWanted(listener);
    listener.advanced(what, 0);
  }

  /** Does work that takes about the same time for each frame that it reads. */
  public static <T> T reading(
      VideoReader reader, Listener listener, String what, Supplier<T> work) {
    return reading(reader, reader.expectedFrames(), listener, what, work);
  }

  /** The same, for work that reads so many frames and not the whole clip. */
  public static <T> T reading(
      VideoReader reader, long frames, Listener listener, String what, Supplier<T> work) {
    Meter meter = new Meter(listener, what, (double) frames);
    reader.watch(frame -> meter.advance(1));
    T result = work.get();
    reader.watch(frame -> {});
    meter.finish();
    return result;
  }

  /** Applies {@code work} to each item on several threads, and keeps the items' order. */
  public static <T, R> List<R> map(
      int threads, List<T> items, Listener listener, String what, Function<T, R> work) {
    Meter meter = new Meter(listener, what, items.size());
    List<R> results =
        Workers.map(
            threads,
            items,
            item -> {
              R result = work.apply(item);
              meter.advance(1);
              return result;
            });
    meter.finish();
    return results;
  }

  /**
   * Counts some units as done. The total is only an estimate, so the fraction stays under 1 until
   * {@link #finish}.
   *
   * @throws CancellationException if the listener wants the work stopped
   */
  public synchronized void advance(double units) {
    requireWanted(listener);
    done += units;
    double fraction = total > 0 ? Math.min(done / total, 1 - LEAST_STEP) : 0;
    if (fraction >= told + LEAST_STEP) {
      told = fraction;
      listener.advanced(what, fraction);
    }
  }

  public synchronized void finish() {
    listener.advanced(what, 1);
  }

  /** Throws a {@link CancellationException} if the listener wants the work stopped. */
  public static void requireWanted(Listener listener) {
    if (listener.isCancelled()) {
      throw new CancellationException("stopped before it was done");
    }
  }
}
