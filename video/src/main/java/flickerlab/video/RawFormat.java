package flickerlab.video;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * The frame size, pixel format and rate of a raw YUV file, which has no header to give them.
 *
 * @param rate null if neither the user nor the file's name gives one
 */
public record RawFormat(Size size, String pixelFormat, @Nullable FrameRate rate) {
  /** The rate at which a file plays if nothing gives one. */
  private static final FrameRate USUAL_RATE = FrameRate.of(30);

  private static final List<Size> COMMON_SIZES =
      Stream.of(
              "176x144",
              "352x288",
              "640x360",
              "640x480",
              "720x480",
              "720x576",
              "768x432",
              "854x480",
              "960x540",
              "1280x720",
              "1920x1080",
              "3840x2160")
          .map(Size::parse)
          .toList();

  /**
   * Returns the options for FFmpeg's raw reader, and refuses a file that does not hold a whole
   * number of frames.
   */
  Map<String, String> demuxerOptions(Path file) {
    int format = avutil.av_get_pix_fmt(pixelFormat);
    if (format < 0) {
      throw new VideoException(
          "'"
              + pixelFormat
              + "' is not a pixel format; use a name such as yuv420p, yuv420p10le or uyvy422");
    }
    long bytes = file.toFile().length();
    if (!holdsWholeFrames(bytes, format, size)) {
      List<Size> likely =
          COMMON_SIZES.stream().filter(other -> holdsWholeFrames(bytes, format, other)).toList();
      throw new VideoException(
          file,
          bytes
              + " bytes is not a whole number of "
              + size
              + " "
              + pixelFormat
              + " frames; check --size and --pixel-format"
              + (likely.isEmpty() ? "" : " (sizes that fit: " + likely + ")"));
    }
    FrameRate played = requireNonNullElse(rate, USUAL_RATE);
    return Map.of(
        "video_size",
        size.toString(),
        "pixel_format",
        pixelFormat,
        "framerate",
        played.numerator() + "/" + played.denominator());
  }

  private static boolean holdsWholeFrames(long bytes, int format, Size size) {
    int frameBytes = avutil.av_image_get_buffer_size(format, size.width(), size.height(), 1);
    return frameBytes > 0 && bytes % frameBytes == 0;
  }
}
