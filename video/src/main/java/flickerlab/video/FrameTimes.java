package flickerlab.video;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Collects a clip's timestamps to tell a steady frame rate from a variable one. */
public final class FrameTimes {
  /**
   * An interval this far from the usual one is irregular; Matroska's rounding stays well inside.
   */
  private static final double TOLERANCE = 0.25;

  /** Up to this share of irregular intervals is a glitch in a steady clip. */
  private static final double GLITCH_SHARE = 0.02;

  private final List<Double> seconds = new ArrayList<>();

  /** Notes the reader's current frame. */
  public void add(VideoReader reader) {
    reader.seconds().ifPresent(seconds::add);
  }

  /** Refuses a variable frame rate, and returns a warning for a rare gap in a steady one. */
  public Optional<String> requireSteady(Path file, FrameRate rate) {
    // Some files stamp reordered frames in decoding order, which sorting undoes.
    double[] times = seconds.stream().mapToDouble(t -> t).sorted().toArray();
    long irregular =
        IntStream.range(1, times.length)
            .filter(i -> Math.abs((times[i] - times[i - 1]) * rate.perSecond() - 1) > TOLERANCE)
            .count();
    if (irregular > Math.max(1, GLITCH_SHARE * times.length)) {
      throw new VideoException(
          file,
          "has a variable frame rate ("
              + irregular
              + " of "
              + (times.length - 1)
              + " intervals are irregular); give --fps to play its frames at one rate");
    }
    return irregular == 0
        ? Optional.empty()
        : Optional.of(
            file
                + " has "
                + irregular
                + " irregular frame interval(s); its frames are taken as evenly spaced at "
                + rate
                + " fps");
  }
}
