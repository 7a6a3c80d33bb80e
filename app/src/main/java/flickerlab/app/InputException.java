package flickerlab.app;

import flickerlab.data.DataException;
import flickerlab.protocols.ProtocolException;
import flickerlab.studyrunner.SessionException;
import flickerlab.video.VideoException;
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
    super(file + ": " + problem);
  }

  private InputException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }

  /** Runs {@code work}, turning each module's own refusal into this one exception. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (ProtocolException | VideoException | DataException | SessionException e) {
      throw new InputException(e);
    }
  }
}
