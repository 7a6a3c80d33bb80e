package flickerlab.model.alignment;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds luma whose range belies its tag. */
public final class Levels {
  /** Limited range runs from 16 to 235. An encoder's ringing stays within these wider bounds. */
  private static final int FAR_BELOW = 8;

  private static final int FAR_ABOVE = 243;

  private static final double MAX_SHARE_BELOW = 0.01;

  /** Cameras record highlights above 235 on purpose, so more of them is allowed. */
  private static final double MAX_SHARE_ABOVE = 0.1;

  private static final double LIMITED_SPAN = 219 / 255.0;

  /** A conversion is believed if it leaves under this share of the squared error. */
  private static final double MAX_ERROR_LEFT = 0.7;

  /** An error below this, in squared grey levels, is too small to tell a conversion by. */
  private static final double MIN_ERROR = 4;

  private Levels() {}

  /** Whether much of a clip's luma could only be full range. */
  public static boolean lieOutsideLimitedRange(List<Thumbnail> frames) {
    int below = 0;
    int above = 0;
    int all = 0;
    for (int index : FewFrames.spreadOver(frames.size()).toArray()) {
      Thumbnail frame = frames.get(index);
      for (int i = 0; i < frame.patches().length; i++, all++) {
        below += frame.at(i) < FAR_BELOW ? 1 : 0;
        above += frame.at(i) > FAR_ABOVE ? 1 : 0;
      }
    }
    return below > MAX_SHARE_BELOW * all || above > MAX_SHARE_ABOVE * all;
  }

  /**
   * Names the conversion of range that turns the reference's levels into the distorted clip's, if
   * one does.
   */
  static Optional<String> conversion(List<FrameMatch.Match> matches) {
    double asStored = error(matches, level -> level);
    if (asStored < MIN_ERROR) {
      return Optional.empty();
    }
    if (error(matches, level -> 16 + level * LIMITED_SPAN) < MAX_ERROR_LEFT * asStored) {
      return Optional.of("squeezed from full range to limited");
    }
    return error(matches, level -> Math.max(0, Math.min(255, (level - 16) / LIMITED_SPAN)))
            < MAX_ERROR_LEFT * asStored
        ? Optional.of("stretched from limited range to full")
        : Optional.empty();
  }

  /** The mean squared error of the distorted clip's levels, after converting the reference's. */
  private static double error(List<FrameMatch.Match> matches, DoubleUnaryOperator conversion) {
    double squares = 0;
    int count = 0;
    for (int index : FewFrames.spreadOver(matches.size()).toArray()) {
      FrameMatch.Match match = matches.get(index);
      for (int i = 0; i < match.reference().patches().length; i++, count++) {
        double error = match.distorted().at(i) - conversion.applyAsDouble(match.reference().at(i));
        squares += error * error;
      }
    }
    return squares / count;
  }
}
