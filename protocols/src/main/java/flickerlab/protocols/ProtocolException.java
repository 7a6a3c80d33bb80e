package flickerlab.protocols;

/** A protocol that cannot be used. The message names the file, the cause and the remedy. */
public final class ProtocolException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProtocolException(String message) {
    super(message);
  }
}
