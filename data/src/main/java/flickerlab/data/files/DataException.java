package flickerlab.data.files;

import flickerlab.messages.Message;
import flickerlab.messages.Problem;
import java.nio.file.Path;

/** A study or table that cannot be used. The message names the file, the cause and the remedy. */
public class DataException extends Problem {
  private static final long serialVersionUID = 1L;

  /** Takes a message that already names its files. */
  public DataException(String message) {
    super(Message.of(message));
  }

  public DataException(Message message) {
    super(message);
  }

  public DataException(Path file, Object... problem) {
    super(Message.about(file, problem));
  }

  public DataException(Path file, long line, String problem) {
    super(Message.of(file, ", line " + line + ": " + problem));
  }

  public DataException(String place, String problem) {
    super(Message.of(place + ": " + problem));
  }

  public static void require(boolean condition, Path file, Object... problem) {
    if (!condition) {
      throw new DataException(file, problem);
    }
  }
}
