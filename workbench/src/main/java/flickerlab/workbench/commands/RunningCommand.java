package flickerlab.workbench.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command that runs as a process of its own. A session needs another pulse rate than the
 * workbench has, OpenCV needs another GTK, and no crash of theirs can take the window down.
 */
public final class RunningCommand {
  /**
   * A command that has not stopped this long after it was cancelled is killed, which a study
   * survives.
   */
  private static final int PATIENCE_SECONDS = 10;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Hears what the command is doing, on a thread of the command's own. */
  public interface Watcher {
    void working(String what);

    void warning(String message);

    /** {@code left} is the time left in words, or empty while that is unknown. */
    void advanced(String what, double fraction, String left);
  }

  private final Process process;
  private volatile boolean cancelled;

  public RunningCommand(List<String> program, CommandLine command) throws IOException {
    process = new ProcessBuilder(program).start();
    send(command.asJson());
  }

  private void send(Object value) throws IOException {
    process.getOutputStream().write((JSON.writeValueAsString(value) + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Passes on what the command says until it has ended. */
  public Outcome await(Watcher watcher) throws IOException, InterruptedException {
    FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
    new Thread(output).start();
    StringBuilder other = new StringBuilder();
    try (BufferedReader errors = process.errorReader(UTF_8)) {
      errors
          .lines()
          .filter(line -> !told(line, watcher))
          .forEach(line -> other.append(line).append('\n'));
      int status = process.waitFor();
      return outcome(status, new String(output.get(), UTF_8), other.toString());
    } catch (ExecutionException | UncheckedIOException e) {
      // Killing a process closes its streams under their readers.
      return outcome(process.waitFor(), "", other.toString());
    }
  }

  private static boolean told(String line, Watcher watcher) {
    JsonNode event = parsed(line).orElseGet(JSON::createObjectNode);
    if (event.has("advanced")) {
      watcher.advanced(
          event.path("advanced").asText(),
          event.path("fraction").asDouble(),
          event.path("left").asText());
    } else if (event.has("working")) {
      watcher.working(event.path("working").asText());
    } else if (event.has("warning")) {
      watcher.warning(event.path("warning").asText());
    }
    return !event.isEmpty();
  }

  /** A graphics driver or Java itself may print something before the JSON, which is passed over. */
  private static Optional<JsonNode> parsed(String text) {
    Matcher start = Pattern.compile("(?m)^\\{").matcher(text);
    try {
      return start.find()
          ? Optional.of(JSON.readTree(text.substring(start.start())))
          : Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** A command that has printed its result is done, even if it was cancelled a moment too late. */
  private Outcome outcome(int status, String output, String errors) {
    Optional<JsonNode> result = parsed(output);
    if (result.isPresent()) {
      return new Outcome.Done(result.get());
    }
    if (cancelled) {
      return new Outcome.Cancelled();
    }
    Matcher error = Pattern.compile("(?ms)^error: (.*)").matcher(errors);
    return new Outcome.Failed(
        error.find()
            ? error.group(1).strip()
            : "the work ended unexpectedly, with status "
                + status
                + "; what it had finished is kept, so try again");
  }

  /** Asks the command to stop, and returns at once. */
  public void cancel() {
    cancelled = true;
    try {
      send("cancel");
    } catch (IOException alreadyGone) {
      // Its input can be broken only if it has ended.
    }
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
  }
}
