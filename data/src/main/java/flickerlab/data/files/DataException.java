package flickerlab.data.files;

import java.nio.file.Path;

/** A study or table that cannot be used. The message names the file, the cause and the remedy. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that already names its files. */
  public DataException(String message) {
    super(message);
  }

  public DataException(Path file, String problem) {
    super(file + ": " + problem);
  }

  public DataException(Path file, long line, String problem) {
    super(file + ", line " + line + ": " + problem);
  }

  public DataException(String place, String problem) {
    super(place + ": " + problem);
  }

  public static void require(boolean condition, Path file, String problem) {
    if (!condition) {
      throw new DataException(file, problem);
    }
  }
}
