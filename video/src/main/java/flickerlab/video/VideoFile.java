package flickerlab.video;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A local video file, or a folder or pattern of numbered pictures.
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

  /** The files on the disk that hold a clip, which are many for a sequence of pictures. */
  public static List<Path> partsOf(Path path) {
    return PictureSequence.at(path).map(PictureSequence::files).orElse(List.of(path));
  }

  /** Refuses a file that is not what its name says. */
  void requireReadable() {
    requireFile(path);
    if (raw == null && isNamedRaw(path)) {
      throw new VideoException(path, "raw video does not say its size; give --size WxH");
    }
    if (raw != null && startsLikeContainer()) {
      throw new VideoException(
          path,
          "is an MP4, Matroska, AVI or Y4M file, not raw video; give it its proper extension");
    }
  }

  /** Refuses a path that is not a readable file with something in it. */
  static void requireFile(Path path) {
    if (path.toString().matches("(?is)[a-z][a-z0-9+]+:[/\\\\].*") && !Files.exists(path)) {
      throw new VideoException(path, "only local files are opened; download the clip first");
    }
    if (!Files.isRegularFile(path)) {
      boolean isPipe = Files.exists(path) || path.toString().matches("-|/dev/(stdin|fd/\\d+)");
      throw new VideoException(
          path,
          isPipe
              ? "is a pipe or a device, and a clip may have to be read twice; save it as a Y4M file"
                  + " first"
              : "no such file; check the path");
    }
    if (!Files.isReadable(path)) {
      throw new VideoException(path, "cannot be read; check its permissions");
    }
    if (path.toFile().length() == 0) {
      throw new VideoException(path, "is empty; copy the clip again");
    }
  }

  private boolean startsLikeContainer() {
    String head = new String(bytesAt(path, 0, 12), StandardCharsets.ISO_8859_1);
    return head.startsWith("ftyp", 4)
        || head.startsWith("\032Eß£")
        || head.startsWith("YUV4MPEG2")
        || head.startsWith("AVI ", 8);
  }

  /** Reads up to {@code count} bytes, after skipping some. */
  static byte[] bytesAt(Path path, long skipped, int count) {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(skipped);
      return in.readNBytes(count);
    } catch (IOException e) {
      throw new VideoException(path, "cannot be read: " + e.getMessage());
    }
  }
}
