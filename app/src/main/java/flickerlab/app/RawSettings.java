package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.video.FrameRate;
import flickerlab.video.RawFormat;
import flickerlab.video.Size;
import flickerlab.video.VideoFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the user has said about headerless YUV files. */
final class RawSettings {
  private static final Pattern SIZE_IN_NAME =
      Pattern.compile("(\\d{2,5}x\\d{2,5})(?:[_@-](\\d{2,3}(?:\\.\\d+)?)(?:fps|[_.-]))?");

  /** A larger number after the size is a chroma tag such as 420. */
  private static final double MAX_NAMED_FPS = 240;

  private @Nullable Size size;
  private String pixelFormat = "yuv420p";

  void size(String widthByHeight) {
    size = Size.parse(widthByHeight);
  }

  void pixelFormat(String name) {
    pixelFormat = name;
  }

  /** How to read a path. The settings apply only to a file that is named as raw video. */
  VideoFile file(Path path, @Nullable FrameRate rate, Progress progress) {
    if (!VideoFile.isNamedRaw(path)) {
      return VideoFile.of(path);
    }
    Matcher named = SIZE_IN_NAME.matcher(String.valueOf(path.getFileName()));
    boolean inName = named.find();
    if (size == null && !inName) {
      return VideoFile.of(path);
    }
    boolean rateInName =
        inName && named.group(2) != null && Double.parseDouble(named.group(2)) <= MAX_NAMED_FPS;
    FrameRate assumed = rateInName ? FrameRate.parse(named.group(2)) : FrameRate.of(30);
    RawFormat format =
        new RawFormat(
            size == null ? Size.parse(named.group(1)) : size,
            pixelFormat,
            requireNonNullElse(rate, assumed));
    if (size == null || rate == null) {
      progress.warning(
          path
              + " is read as "
              + format.size()
              + " "
              + pixelFormat
              + " at "
              + format.rate()
              + " fps; --size and --fps say otherwise");
    }
    return new VideoFile(path, format);
  }
}
