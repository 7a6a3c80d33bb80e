package flickerlab.stimuligen;

import flickerlab.video.Frame;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a clip's decoded samples: each frame's Y, U and V planes in turn. */
public final class PixelDigest {
  private final MessageDigest digest;

  public PixelDigest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String of(Path clip) {
    try (VideoReader reader = VideoReader.open(clip)) {
      return of(reader);
    }
  }

  /** Reads a clip to its end. */
  public static String of(VideoReader reader) {
    PixelDigest digest = new PixelDigest();
    while (reader.next()) {
      digest.add(reader.frame());
    }
    return digest.finish();
  }

  public void add(Frame frame) {
    digest.update(frame.y());
    digest.update(frame.u());
    digest.update(frame.v());
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
