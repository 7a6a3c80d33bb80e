package flickerlab.video;

import flickerlab.messages.Message;
import flickerlab.messages.Problem;
import java.nio.file.Path;

/** A video or region that cannot be used. The message names the file, the cause and the remedy. */
public final class VideoException extends Problem {
  private static final long serialVersionUID = 1L;

  public VideoException(String message) {
    super(Message.of(message));
  }

  public VideoException(Message message) {
    super(message);
  }

  public VideoException(Path file, Object... problem) {
    super(Message.about(file, problem));
  }
}
