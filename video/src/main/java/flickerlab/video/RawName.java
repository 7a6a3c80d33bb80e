package flickerlab.video;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the name of a headerless file says about it, as in {@code
 * Tango_3840x2160_60fps_10bit_420.yuv}. A part that the name leaves out is empty.
 *
 * @param pixelFormat FFmpeg's name for the layout
 */
record RawName(Optional<Size> size, Optional<FrameRate> rate, Optional<String> pixelFormat) {
  private static final String SIZE = "(\\d{2,5}x\\d{2,5})";

  private static final String NUMBER = "(\\d{1,5}(?:\\.\\d+)?)";

  /** A larger number beside the size is a chroma tag such as 420, or a bit rate. */
  private static final double MAX_FPS = 240;

  private static final Map<String, String> RATES_WITHOUT_POINT =
      Map.of(
          "2398", "23.976", "23976", "23.976", "2997", "29.97", "5994", "59.94", "11988", "119.88");

  private static final Map<String, String> NAMED_SIZES =
      Map.of("qcif", "176x144", "cif", "352x288", "4cif", "704x576");

  private static final Map<String, String> PACKED_FORMATS =
      Map.of("uyvy", "uyvy422", "yuyv", "yuyv422", "nv12", "nv12", "p010", "p010le");

  static RawName of(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return new RawName(size(name), rate(name), pixelFormat(name));
  }

  /**
   * A name such as {@code 720p} is no size: decoded clips are often enlarged, and keep their names.
   */
  private static Optional<Size> size(String name) {
    return find(name, SIZE)
        .or(() -> word(name, "([q4]?cif)").map(NAMED_SIZES::get))
        .map(Size::parse);
  }

  /** Hertz count only beside the size, since elsewhere they may be those of a flicker. */
  private static Optional<FrameRate> rate(String name) {
    return Stream.of(
            word(name, NUMBER + "fps"),
            word(name, "fps" + NUMBER),
            word(name, "(?:360|480|576|720|1080|2160)p" + NUMBER),
            find(name, "\\dx\\d{2,5}[_@p-](\\d{2,5}(?:\\.\\d+)?)(?:fps|hz|[_.-](?!bit))"))
        .flatMap(Optional::stream)
        .map(number -> RATES_WITHOUT_POINT.getOrDefault(number, number))
        .filter(number -> Double.parseDouble(number) >= 1 && Double.parseDouble(number) <= MAX_FPS)
        .findFirst()
        .map(FrameRate::parse);
  }

  private static Optional<String> pixelFormat(String name) {
    Optional<String> packed =
        word(name, "(uyvy|yuyv|nv12|p010)(?:422|le)?").map(PACKED_FORMATS::get);
    // A bare 400 is more often a bit rate than grey.
    Optional<String> planes =
        word(name, "(?:yuv|[pi])?(42[02]|444)(?:p\\d{0,2}(?:[lb]e)?)?")
            .map(chroma -> "yuv" + chroma + "p")
            .or(
                () ->
                    word(name, "((?:yuv|p)400p?)")
                        .or(() -> find(name, "\\.(gray)$"))
                        .map(grey -> "gray"));
    Optional<String> depth =
        word(name, "(8|10|12|16)(?:[_-]?bits?|b)")
            .or(() -> find(name, "4(?:20|22|44)p(10|12|16)(?!\\d)"));
    if (packed.isPresent() || (planes.isEmpty() && depth.isEmpty())) {
      return packed;
    }
    String byteOrder = find(name, "p1[026](be)").orElse("le");
    return Optional.of(
        planes.orElse("yuv420p")
            + depth.filter(bits -> !bits.equals("8")).map(bits -> bits + byteOrder).orElse(""));
  }

  /** Finds a pattern that stands between separators, and returns its first group. */
  private static Optional<String> word(String name, String pattern) {
    return find(name, "(?<![a-z0-9])" + pattern + "(?![a-z0-9])");
  }

  private static Optional<String> find(String name, String pattern) {
    return Pattern.compile(pattern)
        .matcher(name)
        .results()
        .findFirst()
        .map(match -> match.group(1));
  }
}
