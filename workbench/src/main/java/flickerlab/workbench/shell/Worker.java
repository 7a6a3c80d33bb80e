package flickerlab.workbench.shell;

import flickerlab.messages.Message;
import flickerlab.messages.Problem;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.commands.Outcome;
import flickerlab.workbench.commands.ProgressWords;
import flickerlab.workbench.commands.RunningCommand;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.pages.Desk;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Does one piece of work at a time away from the window's thread, and shows it on the bar. */
final class Worker {
  /** What the bar says while a command has said nothing of its own. */
  private static final Map<String, String> OPENINGS =
      Map.of(
          "mark", "Mark the object in the window that opens, and then close it.",
          "run", "A session is running.");

  private final Host host;
  private final WorkBar bar = new WorkBar(this::cancel);
  private final BooleanProperty busy = new SimpleBooleanProperty();

  /**
   * Everything is read on this one thread, so a session cannot start until the reading has ended.
   */
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  private volatile boolean cancelled;
  private volatile @Nullable RunningCommand running;

  Worker(Host host) {
    this.host = host;
  }

  WorkBar bar() {
    return bar;
  }

  ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /** Whether a command opens a window of its own, in which it is also ended. */
  static boolean hasOwnWindow(CommandLine command) {
    return OPENINGS.containsKey(command.name());
  }

  void run(CommandLine command, WindowWords words, Consumer<Outcome> then) {
    host.log().accept("$ " + command);
    bar.begin(
        OPENINGS.getOrDefault(command.name(), "Working…"),
        command.toString(),
        !hasOwnWindow(command));
    start(
        () -> runToEnd(command, words), then, failure -> then.accept(new Outcome.Failed(failure)));
  }

  private Outcome runToEnd(CommandLine command, WindowWords words)
      throws IOException, InterruptedException {
    RunningCommand started = new RunningCommand(host.program(), command);
    running = started;
    if (cancelled) {
      started.cancel();
    }
    try {
      return started.await(
          new RunningCommand.Watcher() {
            private final ProgressWords progress = new ProgressWords();

            @Override
            public void working(String what) {
              progress.working(what);
              Platform.runLater(() -> bar.say(what));
            }

            @Override
            public void warning(Message message) {
              Platform.runLater(() -> bar.warn(words.of(message).text()));
            }

            @Override
            public void advanced(String what, double fraction, String left) {
              String said = progress.advanced(what, fraction, left);
              Platform.runLater(
                  () -> {
                    bar.advance(fraction);
                    bar.say(cancelled ? "Stopping…" : said);
                  });
            }
          });
    } finally {
      running = null;
    }
  }

  /** Reads something, with a bar. If that is cancelled, neither callback is called. */
  <T> void read(
      String what, Desk.Reading<T> reading, Consumer<T> then, Consumer<Message> onFailure) {
    bar.begin(what + "…", "", true);
    start(
        () ->
            reading.read(
                () -> !cancelled, fraction -> Platform.runLater(() -> bar.advance(fraction))),
        result -> unlessCancelled(() -> then.accept(result)),
        failure -> unlessCancelled(() -> onFailure.accept(failure)));
  }

  private void unlessCancelled(Runnable next) {
    end(cancelled ? "Stopped." : "Ready.");
    if (!cancelled) {
      next.run();
    }
  }

  /**
   * Does work that cannot be cancelled. The window is busy until one of the callbacks is called.
   */
  <T> void start(Callable<T> work, Consumer<T> then, Consumer<Message> onFailure) {
    cancelled = false;
    busy.set(true);
    thread.execute(
        () -> {
          Runnable next = attempt(work, then, onFailure);
          Platform.runLater(
              () -> {
                busy.set(false);
                next.run();
              });
        });
  }

  <T> void readQuietly(Supplier<T> reading, BooleanSupplier wanted, Consumer<T> then) {
    thread.execute(
        () -> {
          Runnable next =
              attempt(reading::get, then, failure -> bar.say("That could not be read: " + failure));
          Platform.runLater(
              () -> {
                if (wanted.getAsBoolean()) {
                  next.run();
                }
              });
        });
  }

  /** Does the work, and returns what the window's thread is to do about it. */
  private static <T> Runnable attempt(
      Callable<T> work, Consumer<T> then, Consumer<Message> onFailure) {
    try {
      T result = work.call();
      return () -> then.accept(result);
    } catch (Exception | LinkageError | OutOfMemoryError e) {
      return () -> onFailure.accept(Problem.messageOf(e));
    }
  }

  /** Says how the work ended, on the bar and in the log. */
  void end(String outcome) {
    bar.end(outcome);
    host.log().accept(outcome);
  }

  void cancel() {
    cancelled = true;
    bar.say("Stopping…");
    RunningCommand command = running;
    if (command != null) {
      command.cancel();
    }
  }

  void shutDown() {
    thread.shutdown();
  }
}
