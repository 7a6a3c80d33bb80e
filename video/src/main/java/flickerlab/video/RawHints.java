package flickerlab.video;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about headerless YUV files. What is null is taken from each file's name.
 */
public record RawHints(@Nullable Size size, @Nullable String pixelFormat) {
  public static final RawHints NONE = new RawHints(null, null);

  public RawHints withSize(String widthByHeight) {
    return new RawHints(Size.parse(widthByHeight), pixelFormat);
  }

  public RawHints withPixelFormat(String name) {
    return new RawHints(size, name);
  }

  /**
   * Decides how to read a path, and says so unless the user gave the size and the rate and the name
   * added nothing. The hints apply only to a file that is named as raw video.
   */
  public VideoFile file(Path path, @Nullable FrameRate rate, Consumer<String> warnings) {
    if (!VideoFile.isNamedRaw(path)) {
      return VideoFile.of(path);
    }
    VideoFile.requireFile(path);
    RawName named = RawName.of(path);
    Optional<Size> known = Optional.ofNullable(size).or(named::size);
    if (known.isEmpty()) {
      return VideoFile.of(path);
    }
    RawFormat format =
        new RawFormat(
            known.get(),
            pixelFormat == null ? layout(path, named, warnings) : pixelFormat,
            rate == null ? named.rate().orElse(null) : rate);
    if (size == null || rate == null || (pixelFormat == null && named.pixelFormat().isPresent())) {
      warnings.accept(
          path
              + " is read as "
              + format.size()
              + " "
              + format.pixelFormat()
              + (format.rate() == null ? "" : " at " + format.rate() + " fps")
              + "; --size, --pixel-format and --fps say otherwise");
    }
    return new VideoFile(path, format);
  }

  /** The layout in the name, or 8-bit 4:2:0, after checking its depth against the file's bytes. */
  private static String layout(Path path, RawName named, Consumer<String> warnings) {
    String layout = named.pixelFormat().orElse("yuv420p");
    Matcher planar = Pattern.compile("(yuv\\d+p|gray)(?:(1[02])le)?").matcher(layout);
    if (!planar.matches()) {
      return layout;
    }
    RawSamples samples = new RawSamples(path);
    if (planar.group(2) == null) {
      samples
          .plainlyDeep()
          .ifPresent(
              bits -> {
                throw new VideoException(
                    path,
                    "looks like "
                        + bits
                        + "-bit video, which its name does not say; give --pixel-format "
                        + layout
                        + bits
                        + "le");
              });
    } else if (!samples.fit(Integer.parseInt(planar.group(2)))) {
      // A decoder that writes 8 bits often keeps the name of a deeper source.
      warnings.accept(
          path
              + " holds samples too large for the "
              + planar.group(2)
              + " bits in its name, so it is taken to have 8");
      return planar.group(1);
    }
    return layout;
  }
}
