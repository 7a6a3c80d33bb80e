package flickerlab.app.cli.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.messages.Message;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * The link to the workbench that started this process. Each line on it is one JSON value.
 *
 * <p>The arguments come as the first line of the input, since Windows would spoil any letter
 * outside its code page on a command line. Any further line cancels the step, and so does the
 * workbench's death. Progress, warnings and a failure go to the error stream.
 */
public final class ParentWindow implements CommandProgress, Message.Receiver {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final long NANOS_BETWEEN_LOOKS = 50_000_000;

  private final Optional<ProcessHandle> workbench = ProcessHandle.current().parent();
  private final BufferedReader input;
  private final PrintWriter err;
  private boolean cancelled;
  private long lastLookNanos = System.nanoTime();
  private TimeLeft timeLeft = new TimeLeft();
  private String current = "";
  private long startNanos;

  public ParentWindow(InputStream input, PrintWriter err) {
    this.input = new BufferedReader(new InputStreamReader(input, UTF_8));
    this.err = err;
  }

  /** Reads the command's arguments. */
  public String[] arguments() {
    try {
      return JSON.readValue(requireNonNullElse(input.readLine(), "[]"), String[].class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void working(String what) {
    err.println(JSON.createObjectNode().put("working", what));
  }

  @Override
  public void warning(String message) {
    warning(Message.of(message));
  }

  @Override
  public void warning(Message message) {
    err.println(JSON.createObjectNode().set("warning", JSON.valueToTree(message)));
  }

  /** Says why the command has failed. */
  public void failed(Message message) {
    err.println(JSON.createObjectNode().set("error", JSON.valueToTree(message)));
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
  public synchronized boolean isCancelled() {
    long now = System.nanoTime();
    if (!cancelled && now - lastLookNanos > NANOS_BETWEEN_LOOKS) {
      lastLookNanos = now;
      cancelled = hasInput() || !ProcessHandle.current().parent().equals(workbench);
    }
    return cancelled;
  }

  /**
   * No thread may wait on the input. On Windows that would block the loading of OpenBLAS, whose
   * Fortran runtime looks at the same pipe.
   */
  private boolean hasInput() {
    try {
      return input.ready();
    } catch (IOException broken) {
      return true;
    }
  }

  @Override
  public void erase() {}

  @Override
  public synchronized boolean cancel() {
    cancelled = true;
    return true;
  }
}
