package flickerlab.app;

import flickerlab.messages.Problem;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Bad input, or a step run too early. The study is as it was, and the message names the file, the
 * cause and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InputException(String message) {
    super(message);
  }

  InputException(Path file, String problem) {
    this(new Refusal(file, problem));
  }

  InputException(Problem cause) {
    super(cause.getMessage(), cause);
  }

  /** Runs {@code work}, turning each module's own refusal into this one exception. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (Problem e) {
      throw new InputException(e);
    }
  }
}
