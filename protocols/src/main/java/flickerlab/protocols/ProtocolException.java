package flickerlab.protocols;

import flickerlab.messages.Message;
import flickerlab.messages.Problem;

/** A protocol that cannot be used. The message names the file, the cause and the remedy. */
public final class ProtocolException extends Problem {
  private static final long serialVersionUID = 1L;

  ProtocolException(String message) {
    super(Message.of(message));
  }

  ProtocolException(Message message) {
    super(message);
  }
}
