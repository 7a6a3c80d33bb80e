package flickerlab.pipeline;

import flickerlab.data.files.DataException;
import flickerlab.messages.Message;
import flickerlab.messages.Problem;
import flickerlab.protocols.ProtocolException;
import flickerlab.video.VideoException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Bad input, or work that was asked for too early. The message gives the cause and the remedy. */
public final class Refusal extends Problem {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(Message.of(message));
  }

  public Refusal(Message message) {
    super(message);
  }

  public Refusal(Path file, Object... problem) {
    super(Message.about(file, problem));
  }

  private Refusal(Problem cause) {
    super(cause);
  }

  public static void require(boolean condition, String problem) {
    if (!condition) {
      throw new Refusal(problem);
    }
  }

  public static void require(boolean condition, Path file, Object... problem) {
    if (!condition) {
      throw new Refusal(file, problem);
    }
  }

  public static void require(boolean condition, Message problem) {
    if (!condition) {
      throw new Refusal(problem);
    }
  }

  /** Runs {@code work}, turning the refusal of each module below into this one exception. */
  public static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (ProtocolException | VideoException | DataException e) {
      throw new Refusal(e);
    }
  }

  /** Runs work that the caller can do without, and turns its refusal into a warning. */
  public static void warnInstead(Listener progress, String consequence, Runnable work) {
    try {
      translating(
          () -> {
            work.run();
            return consequence;
          });
    } catch (Refusal e) {
      progress.warning(Message.of(consequence + ": ", messageOf(e)));
    }
  }
}
