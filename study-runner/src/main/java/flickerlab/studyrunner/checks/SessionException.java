package flickerlab.studyrunner.checks;

import flickerlab.messages.Message;
import flickerlab.messages.Problem;

/** A session that cannot start. The message gives the cause and the remedy. */
public final class SessionException extends Problem {
  private static final long serialVersionUID = 1L;

  public SessionException(String message) {
    super(Message.of(message));
  }

  public SessionException(Message message) {
    super(message);
  }
}
