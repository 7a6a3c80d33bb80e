package flickerlab.app.cli.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * The link to the workbench that started this process. Each line on it is one JSON value.
 *
 * <p>The arguments come as the first line of the input, since Windows would spoil any letter
 * outside its code page on a command line. The end of the input cancels the step, so it stops as
 * well if the workbench is killed. Progress goes to the error stream.
 */
public final class ParentWindow implements CommandProgress {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final BufferedReader input;
  private final PrintWriter err;
  private volatile boolean cancelled;
  private TimeLeft timeLeft = new TimeLeft();
  private String current = "";
  private long startNanos;

  public ParentWindow(InputStream input, PrintWriter err) {
    this.input = new BufferedReader(new InputStreamReader(input, UTF_8));
    this.err = err;
  }

  /** Returns the command's arguments, and from then on watches for the end of the input. */
  public String[] listen() {
    try {
      String[] arguments =
          JSON.readValue(requireNonNullElse(input.readLine(), "[]"), String[].class);
      Thread watcher = new Thread(this::cancelAtEndOfInput);
      watcher.setDaemon(true);
      watcher.start();
      return arguments;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void cancelAtEndOfInput() {
    try {
      input.transferTo(Writer.nullWriter());
    } catch (IOException broken) {
      // A broken pipe means the same as its end.
    }
    cancelled = true;
  }

  @Override
  public void working(String what) {
    err.println(JSON.createObjectNode().put("working", what));
  }

  @Override
  public void warning(String message) {
    err.println(JSON.createObjectNode().put("warning", message));
  }

  @Override
  public synchronized void advanced(String what, double fraction) {
    if (fraction == 0 || !what.equals(current)) {
      current = what;
      timeLeft = new TimeLeft();
      startNanos = System.nanoTime();
    }
    timeLeft.note((double) (System.nanoTime() - startNanos) / 1e9, fraction);
    err.println(
        JSON.createObjectNode()
            .put("advanced", what)
            .put("fraction", fraction)
            .put("left", timeLeft.words().orElse("")));
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void erase() {}

  @Override
  public boolean cancel() {
    cancelled = true;
    return true;
  }
}
