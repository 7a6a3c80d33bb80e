package flickerlab.video;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;

/**
 * A clip that is kept as one picture for each frame.
 *
 * @param files the pictures, in the order of their numbers
 * @param gap a sentence on the first number that is missing, if there is one
 */
record PictureSequence(List<Path> files, Optional<String> gap) {
  private static final String EXTENSIONS = "png|jpe?g|bmp|tiff?|p[gp]m|dpx|tga|webp";

  private static final Pattern PICTURE = Pattern.compile("(?is)[^.].*\\.(" + EXTENSIONS + ")");

  /** A picture's name has these parts: a prefix, its last number, and the rest. */
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*?)(\\d{1,18})(\\D*)");

  /** The place of the number in a pattern, as FFmpeg or a shell writes it. */
  private static final Pattern PLACEHOLDER = Pattern.compile("%\\d{0,2}d|\\*");

  /**
   * Finds the pictures that a path stands for: those in a folder, those that fit a pattern such as
   * {@code frame_%04d.png}, or a single one. It is empty for any other path.
   */
  static Optional<PictureSequence> at(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(inOrder(path, picturesIn(path, name -> true)));
    }
    String name = String.valueOf(path.getFileName());
    if (!PICTURE.matcher(name).matches()) {
      return Optional.empty();
    }
    if (Files.exists(path)) {
      return Optional.of(new PictureSequence(List.of(path), Optional.empty()));
    }
    Matcher placeholder = PLACEHOLDER.matcher(name);
    Path folder = path.toAbsolutePath().resolveSibling("");
    if (!placeholder.find() || !Files.isDirectory(folder)) {
      return Optional.empty();
    }
    Pattern fitting =
        Pattern.compile(
            Pattern.quote(name.substring(0, placeholder.start()))
                + (placeholder.group().equals("*") ? ".*" : "\\d+")
                + Pattern.quote(name.substring(placeholder.end())));
    return Optional.of(inOrder(path, picturesIn(folder, fitting.asMatchPredicate())));
  }

  private static List<Path> picturesIn(Path folder, Predicate<String> wanted) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              file -> PICTURE.asMatchPredicate().and(wanted).test(file.getFileName().toString()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new VideoException(folder, "the folder cannot be read; check its permissions");
    }
  }

  private static PictureSequence inOrder(Path path, List<Path> pictures) {
    if (pictures.isEmpty()) {
      throw new VideoException(
          path,
          "holds no pictures; give a video file, or a folder of numbered PNG, TIFF, BMP, DPX or"
              + " JPEG files");
    }
    SortedMap<Long, Path> byNumber = new TreeMap<>();
    Map<String, Path> firstOfSeries = new LinkedHashMap<>();
    for (Path picture : pictures) {
      Matcher name = NUMBERED.matcher(picture.getFileName().toString());
      if (!name.matches()) {
        throw new VideoException(
            picture,
            "has no frame number in its name; move it away, or give a pattern such as frame_*.png");
      }
      firstOfSeries.putIfAbsent(name.group(1) + "%d" + name.group(3), picture);
      if (firstOfSeries.size() > 1) {
        throw new VideoException(
            path,
            "holds more than one series of pictures; give one of them as a pattern: "
                + firstOfSeries.entrySet().stream()
                    .map(series -> series.getValue().resolveSibling(series.getKey()).toString())
                    .collect(Collectors.joining(" or ")));
      }
      Path same = byNumber.put(Long.parseLong(name.group(2)), picture);
      if (same != null) {
        throw new VideoException(
            picture, "has the same number as " + same.getFileName() + "; move one away");
      }
    }
    return new PictureSequence(List.copyOf(byNumber.values()), firstGap(byNumber));
  }

  /** Numbers may rise by any steady step, as where every fifth frame was saved. */
  private static Optional<String> firstGap(SortedMap<Long, Path> byNumber) {
    List<Long> numbers = List.copyOf(byNumber.keySet());
    long step =
        IntStream.range(1, numbers.size())
            .mapToLong(i -> numbers.get(i) - numbers.get(i - 1))
            .min()
            .orElse(1);
    return IntStream.range(1, numbers.size())
        .filter(i -> numbers.get(i) - numbers.get(i - 1) > step)
        .mapToObj(
            i ->
                "has no picture numbered "
                    + (numbers.get(i - 1) + step)
                    + "; its "
                    + numbers.size()
                    + " pictures are read as frames that follow one another")
        .findFirst();
  }

  /**
   * Fills a packet with one picture's file, and returns FFmpeg's status, which is negative past the
   * last.
   */
  int read(int index, AVPacket packet) {
    if (index >= files.size()) {
      return avutil.AVERROR_EOF;
    }
    Path file = files.get(index);
    VideoFile.requireFile(file);
    // No picture within the limit on size needs more than sixteen bytes for each pixel.
    if (file.toFile().length() > 16L * Size.MAX_PIXELS) {
      throw damaged(index);
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (avcodec.av_new_packet(packet, bytes.length) < 0) {
        throw new OutOfMemoryError("no room for " + file);
      }
      packet.data().put(bytes);
      // Without this flag, the PNG decoder would add the picture to the one before.
      packet.flags(avcodec.AV_PKT_FLAG_KEY);
      return 0;
    } catch (IOException e) {
      throw new VideoException(file, "cannot be read; check its permissions");
    }
  }

  VideoException damaged(int index) {
    return new VideoException(files.get(index), "is not a readable picture; export it again");
  }
}
