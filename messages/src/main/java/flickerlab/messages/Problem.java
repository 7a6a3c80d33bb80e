package flickerlab.messages;

import static java.util.Objects.requireNonNullElse;

/** Bad input, or work that was asked for too early. Each module has its own kind. */
public abstract class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message message;

  protected Problem(Message message) {
    super(message.toString());
    this.message = message;
  }

  protected Problem(Problem cause) {
    super(cause.getMessage(), cause);
    message = cause.message;
  }

  /** The message of any failure, with its parts if it is a problem or was caused by one. */
  public static Message messageOf(Throwable failure) {
    if (failure instanceof Problem problem) {
      return problem.message;
    }
    return failure.getCause() instanceof Problem cause
        ? cause.message
        : Message.of(requireNonNullElse(failure.getMessage(), failure.toString()));
  }
}
