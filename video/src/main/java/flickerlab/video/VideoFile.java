package flickerlab.video;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A local video file.
 *
 * @param raw the layout of a headerless file; null for every other kind
 */
public record VideoFile(Path path, @Nullable RawFormat raw) {
  public static VideoFile of(Path path) {
    return new VideoFile(path, null);
  }

  /** Whether the name is that of a headerless file. */
  public static boolean isNamedRaw(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(yuv|raw|uyvy|gray)");
  }

  /** Refuses a path that is not a readable file with something in it. */
  void requireReadable() {
    if (path.toString().matches("(?is)[a-z][a-z0-9+]+:[/\\\\].*") && !Files.exists(path)) {
      throw new VideoException(path, "only local files are opened; download the clip first");
    }
    if (!Files.exists(path)) {
      throw new VideoException(path, "no such file; check the path");
    }
    if (!Files.isRegularFile(path)) {
      throw new VideoException(path, "is not a file; give the path of a video");
    }
    if (!Files.isReadable(path)) {
      throw new VideoException(path, "cannot be read; check its permissions");
    }
    if (path.toFile().length() == 0) {
      throw new VideoException(path, "is empty; copy the clip again");
    }
    if (raw == null && isNamedRaw(path)) {
      throw new VideoException(path, "raw video does not say its size; give --size WxH");
    }
    if (raw != null && startsLikeContainer()) {
      throw new VideoException(
          path,
          "is an MP4, Matroska, AVI or Y4M file, not raw video; give it its proper extension");
    }
  }

  private boolean startsLikeContainer() {
    try (InputStream in = Files.newInputStream(path)) {
      String head = new String(in.readNBytes(12), StandardCharsets.ISO_8859_1);
      return head.startsWith("ftyp", 4)
          || head.startsWith("\032Eß£")
          || head.startsWith("YUV4MPEG2")
          || head.startsWith("AVI ", 8);
    } catch (IOException e) {
      throw new VideoException(path, "cannot be read: " + e.getMessage());
    }
  }
}
