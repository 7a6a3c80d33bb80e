package flickerlab.workbench.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.messages.Message;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command that runs as a process of its own. A session needs another pulse rate than the
 * workbench has, OpenCV needs another GTK, and no crash of theirs can take the window down.
 */
public final class RunningCommand {
  /**
   * A command that has not stopped this long after it was cancelled is killed, which a study
   * survives.
   */
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Hears what the command is doing, on a thread of the command's own. */
  public interface Watcher {
    void working(String what);

    void warning(Message message);

    /** {@code left} is the time left in words, or empty while that is unknown. */
    void advanced(String what, double fraction, String left);
  }

  private final Process process;
  private final Duration patience;
  private volatile boolean cancelled;
  private @Nullable Message failure;

  public RunningCommand(List<String> program, CommandLine command) throws IOException {
    this(program, command, USUAL_PATIENCE);
  }

  /** {@code patience} is how long a cancelled command may take to stop by itself. */
  public RunningCommand(List<String> program, CommandLine command, Duration patience)
      throws IOException {
    this.patience = patience;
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

    try (BufferedReader errors = process.errorReader(UTF_8)) {
      errors.lines().forEach(line -> parsed(line).ifPresent(event -> hear(event, watcher)));
      int status = process.waitFor();
      return outcome(status, new String(output.get(), UTF_8));
    } catch (ExecutionException | UncheckedIOException e) {
      // Killing a process closes its streams under their readers.
      return outcome(process.waitFor(), "");
    }
  }

  private void hear(JsonNode event, Watcher watcher) {
    if (event.has("advanced")) {
      watcher.advanced(
          event.path("advanced").asText(),
          event.path("fraction").asDouble(),
          event.path("left").asText());
    } else if (event.has("working")) {
      watcher.working(event.path("working").asText());
    } else if (event.has("warning")) {
      watcher.warning(Results.read(event.get("warning"), Message.class));
    } else if (event.has("error")) {
      failure = Results.read(event.get("error"), Message.class);
    }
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
  private Outcome outcome(int status, String output) {
    Optional<JsonNode> result = parsed(output);
    if (result.isPresent()) {
      return new Outcome.Done(result.get());
    }
    if (cancelled) {
      return new Outcome.Cancelled();
    }
    return new Outcome.Failed(
        requireNonNullElse(
            failure,
            Message.of(
                "the work ended unexpectedly, with status "
                    + status
                    + "; what it had finished is kept, so try again")));
  }

  /** Asks the command to stop, and returns at once. */
  public void cancel() {
    cancelled = true;
    try {
      send("cancel");
    } catch (IOException alreadyGone) {
      // Its input can be broken only if it has ended.
    }
    CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS)
        .execute(process::destroyForcibly);
  }
}
