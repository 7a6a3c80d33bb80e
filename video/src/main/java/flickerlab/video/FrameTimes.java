package flickerlab.video;

import flickerlab.messages.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Collects a clip's timestamps, to time its frames and to tell a steady frame rate from a variable
 * one.
 */
final class FrameTimes {
  /**
   * An interval is irregular if it differs from the frame period by more than this share.
   * Matroska's rounding of timestamps stays well within that.
   */
  private static final double TOLERANCE = 0.25;

  /** Up to this share of irregular intervals is a glitch in a steady clip. */
  private static final double GLITCH_SHARE = 0.02;

  private final List<Double> seconds = new ArrayList<>();

  private double sinceFirst;

  /** Notes the next frame's timestamp, or NaN if it has none. */
  void add(double timestamp, FrameRate rate) {
    if (!seconds.isEmpty()) {
      double stamped = timestamp - seconds.get(0);
      // A missing stamp, or one out of order, is taken to come one frame after the last.
      sinceFirst = stamped > sinceFirst ? stamped : sinceFirst + 1 / rate.perSecond();
    }
    seconds.add(timestamp);
  }

  /** When the latest frame is shown, from the first. */
  double sinceFirst() {
    return sinceFirst;
  }

  /** Refuses a variable frame rate, and returns a warning for a rare gap in a steady one. */
  Optional<String> requireSteady(Path file, FrameRate rate, int firstFrame) {
    // Some files stamp reordered frames in decoding order, which sorting undoes.
    double[] times =
        seconds.stream()
            .mapToDouble(t -> t)
            .filter(Double::isFinite)
            .sorted()
            .skip(firstFrame - 1)
            .toArray();
    long irregular =
        IntStream.range(1, times.length)
            .filter(i -> Math.abs((times[i] - times[i - 1]) * rate.perSecond() - 1) > TOLERANCE)
            .count();
    if (irregular > Math.max(2, GLITCH_SHARE * times.length)) {
      throw new VideoException(
          file,
          "has a variable frame rate ("
              + irregular
              + " of "
              + (times.length - 1)
              + " intervals are irregular); ",
          Input.FPS.give(),
          " to play its frames at one rate");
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
