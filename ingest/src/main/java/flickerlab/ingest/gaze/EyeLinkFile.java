package flickerlab.ingest.gaze;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the ASC text that SR Research's converter makes. Two eyes are averaged. */
final class EyeLinkFile {
  private static final Pattern MARK =
      Pattern.compile(
          "(?m)^(\\*\\* CONVERTED FROM|SAMPLES\\s+(GAZE|HREF|PUPIL)|START\\s+\\d+.*(LEFT|RIGHT))");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Path file;
  private final GazeSamples samples = new GazeSamples();
  private long line;
  private int eyes;

  /**
   * The screen's left, top, right and bottom in the tracker's coordinates, or null until a message
   * gives them.
   */
  private double @Nullable [] screen;

  private boolean inPixels;

  private EyeLinkFile(Path file) {
    this.file = file;
  }

  static boolean isOne(String text) {
    return MARK.matcher(text.substring(0, Math.min(text.length(), 1 << 20))).find();
  }

  static GazeFile read(Path file, String text) {
    EyeLinkFile reader = new EyeLinkFile(file);
    text.lines().forEachOrdered(reader::take);
    return new GazeFile(
        "EyeLink ASC",
        reader.samples.finish(file, OptionalDouble.of(1)),
        !reader.inPixels,
        List.of());
  }

  private void take(String text) {
    line++;
    List<String> words = SPACE.splitAsStream(text.stripTrailing()).toList();
    if (words.isEmpty() || words.get(0).isEmpty()) {
      return;
    }
    if (Character.isDigit(words.get(0).charAt(0))) {
      sample(words);
    } else if (words.get(0).equals("START") || words.get(0).equals("SAMPLES")) {
      if (words.contains("HREF") || words.contains("PUPIL")) {
        throw new DataException(
            file,
            line,
            "the samples are not screen positions; convert the EDF file again with gaze samples");
      }
      eyes = (int) Stream.of("LEFT", "RIGHT").filter(words::contains).count();
    } else if (words.get(0).equals("MSG") && !inPixels) {
      // Samples are in GAZE_COORDS. If present, it follows DISPLAY_COORDS and so replaces it.
      int at = Math.max(words.indexOf("GAZE_COORDS"), words.indexOf("DISPLAY_COORDS"));
      List<String> corners =
          words.stream().skip(at + 1L).filter(word -> !word.equals("=")).toList();
      if (at > 0 && corners.size() == 4) {
        screen = corners.stream().mapToDouble(this::number).toArray();
      }
    }
  }

  private void sample(List<String> words) {
    if (eyes == 0 || words.size() < 1 + 3 * eyes) {
      throw new DataException(
          file, line, "is not a whole sample of a recording; convert the EDF file again");
    }
    double x = 0;
    double y = 0;
    int seen = 0;
    for (int eye = 0; eye < eyes; eye++) {
      double eyeX = number(words.get(1 + 3 * eye));
      double eyeY = number(words.get(2 + 3 * eye));
      if (!Double.isNaN(eyeX + eyeY)) {
        x += eyeX;
        y += eyeY;
        seen++;
      }
    }
    inPixels = screen == null;
    samples.add(number(words.get(0)), fraction(x / seen, 0), fraction(y / seen, 1));
  }

  private double fraction(double pixels, int axis) {
    return screen == null
        ? pixels
        : (pixels - screen[axis]) / Math.max(1, screen[axis + 2] - screen[axis] + 1);
  }

  /** Parses a number, or returns NaN for the lone dot that marks a missing value. */
  private double number(String word) {
    if (word.equals(".")) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(word.replace(',', '.'));
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // The word is refused below, as an infinite number is.
    }
    throw new DataException(
        file, line, "'" + word + "' is not a number; convert the EDF file again");
  }
}
