package flickerlab.video;

import java.nio.file.Path;

/** A video or region that cannot be used. The message names the file, the cause and the remedy. */
public final class VideoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public VideoException(String message) {
    super(message);
  }

  public VideoException(Path file, String problem) {
    super(file + ": " + problem);
  }
}
