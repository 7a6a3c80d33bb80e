package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The time of a window on a driven {@link VirtualMonitor}. A pulse that swapped the buffers lasts
 * until the refresh that the monitor's log gives for it, and any other lasts one step of JavaFX's
 * timer.
 */
final class MonitorTimeline implements WindowLink.Timeline {
  static final String HERTZ = "link.hertz";
  static final String SWAP_LOG = "link.swaps";

  private static final double TIMER_MILLIS = 2;

  private final double periodMillis = 1000 / Double.parseDouble(System.getProperty(HERTZ));
  private final Path log = Path.of(System.getProperty(SWAP_LOG));
  private final double startMillis = System.currentTimeMillis();
  private BufferedReader swaps;
  private long lastRefresh;
  private double elapsedMillis;
  private double untilMillis;

  @Override
  public double nowMillis() {
    return startMillis + elapsedMillis;
  }

  @Override
  public void begin(int ticks, boolean stalls) {
    untilMillis = elapsedMillis + ticks * WindowLink.TICK_MILLIS - TIMER_MILLIS;
  }

  @Override
  public boolean onPulse() {
    long refreshes = refreshesSinceLastPulse();
    elapsedMillis =
        refreshes == 0
            ? elapsedMillis + TIMER_MILLIS
            : periodMillis * (Math.floor(elapsedMillis / periodMillis + 1e-6) + refreshes);
    return elapsedMillis >= untilMillis;
  }

  private long refreshesSinceLastPulse() {
    long before = lastRefresh;
    try {
      if (swaps == null && Files.exists(log)) {
        swaps = Files.newBufferedReader(log, UTF_8);
      }
      while (swaps != null && swaps.ready()) {
        lastRefresh = Long.parseLong(swaps.readLine().split(" ", -1)[0]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lastRefresh - before;
  }

  @Override
  public boolean waitsForTheTest() {
    return true;
  }
}
