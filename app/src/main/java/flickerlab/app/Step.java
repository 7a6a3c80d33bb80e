package flickerlab.app;

import flickerlab.messages.Message;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One thing that flickerlab can do. Set it up, then call {@link #run}.
 *
 * @param <S> the step's own class
 * @param <R> its result, which is also what {@code --json} prints
 */
public abstract class Step<S extends Step<S, R>, R extends StepResult> {
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private Progress listener = Progress.SILENT;
  int threads = Runtime.getRuntime().availableProcessors();

  /** This passes each warning on once, and remembers it. */
  final Listener progress =
      new Listener() {
        @Override
        public void working(String what) {
          listener.working(what);
        }

        @Override
        public void advanced(String what, double fraction) {
          listener.advanced(what, fraction);
        }

        @Override
        public boolean isCancelled() {
          return listener.isCancelled();
        }

        @Override
        public void warning(String message) {
          warning(Message.of(message));
        }

        @Override
        public void warning(Message message) {
          if (!warnings.add(message.toString())) {
            return;
          }
          if (listener instanceof Message.Receiver receiver) {
            receiver.warning(message);
          } else {
            listener.warning(message.toString());
          }
        }
      };

  Step() {}

  public S progress(Progress value) {
    return with(() -> listener = value);
  }

  /**
   * Sets the number of threads. The default is one for each processor, and results do not depend on
   * it.
   */
  public S threads(int count) {
    require(count >= 1 && count <= 1024, "--threads must be from 1 to 1024");
    return with(() -> threads = count);
  }

  /**
   * Does the step.
   *
   * @throws InputException for bad input, or if an earlier step is missing
   * @throws java.util.concurrent.CancellationException if its {@link Progress} cancels it
   */
  public final R run() {
    warnings.clear();
    Meter.requireWanted(progress);
    return InputException.translating(this::execute);
  }

  abstract R execute();

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Makes a change to the settings and returns this step, for chaining. */
  @SuppressWarnings("unchecked") // Every step gives its own class as S.
  S with(Runnable change) {
    return InputException.translating(
        () -> {
          change.run();
          return (S) this;
        });
  }

  static void require(boolean condition, String problem) {
    if (!condition) {
      throw new InputException(problem);
    }
  }
}
