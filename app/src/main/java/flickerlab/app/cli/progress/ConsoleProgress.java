package flickerlab.app.cli.progress;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/**
 * Shows what a step is doing on the error stream. Long work gets a bar that is redrawn in place on
 * a terminal, and in a log a plain line now and then.
 */
public final class ConsoleProgress implements CommandProgress {
  /** Work that is over sooner than this shows nothing. */
  private static final double FIRST_BAR_SECONDS = 0.5;

  private static final double REDRAW_SECONDS = 0.2;

  /** The gap between a log's lines doubles from the first of these to the second. */
  private static final double FIRST_LINE_SECONDS = 5;

  private static final double LONGEST_GAP_SECONDS = 60;

  private static final int BAR = 20;

  /** A line that wrapped could not be drawn over, and no terminal starts out narrower than this. */
  private static final int COLUMNS = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private volatile boolean cancelled;
  private volatile boolean busy;
  private TimeLeft timeLeft = new TimeLeft();
  private String current = "";
  private long startNanos;
  private double nextSeconds;
  private int drawn;

  public ConsoleProgress(PrintWriter err, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
  }

  /**
   * Whether the error stream is a terminal. Java can tell only whether the input and the output
   * are, so the launcher says, where it can.
   */
  public static boolean isOnTerminal() {
    String told = System.getProperty("flickerlab.terminal");
    return told == null ? hasConsole() : Boolean.parseBoolean(told);
  }

  /**
   * Java 22 to 24 have a console even where the output is redirected, and a method that says so.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    try {
      return System.console() != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  @Override
  public synchronized void working(String what) {
    erase();
    err.println(what);
  }

  @Override
  public void warning(String message) {
    working("warning: " + message);
  }

  @Override
  public synchronized void advanced(String what, double fraction) {
    busy = fraction < 1;
    if (fraction == 0 || !what.equals(current)) {
      current = what;
      timeLeft = new TimeLeft();
      startNanos = nanos.getAsLong();
      nextSeconds = terminal ? FIRST_BAR_SECONDS : FIRST_LINE_SECONDS;
    }
    double seconds = (double) (nanos.getAsLong() - startNanos) / 1e9;
    timeLeft.note(seconds, fraction);
    if (!busy) {
      erase();
    } else if (seconds >= nextSeconds) {
      show(
          what,
          fraction,
          (int) (100 * fraction) + "%" + timeLeft.words().map(", "::concat).orElse(""));
      nextSeconds = seconds + (terminal ? REDRAW_SECONDS : Math.min(seconds, LONGEST_GAP_SECONDS));
    }
  }

  private void show(String what, double fraction, String state) {
    if (!terminal) {
      err.println(what + ": " + state);
      return;
    }
    int filled = (int) (BAR * fraction);
    String bar = " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + state;
    String line = what.substring(0, Math.min(what.length(), COLUMNS - bar.length())) + bar;
    // Windows' older console knows no escape codes, so spaces cover what is left of a longer line.
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }

  /** Takes the bar off the screen, if it is there. */
  @Override
  public synchronized void erase() {
    if (drawn > 0) {
      // The terminal may have echoed "^C" after the bar.
      err.print("\r" + " ".repeat(Math.min(COLUMNS, drawn + 2)) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  @Override
  public boolean cancel() {
    cancelled = true;
    return busy;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
