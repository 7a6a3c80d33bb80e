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
  private static final double MAX_ERROR_LEFT = 0.5;

  /** Levels are compared on a grid of this many blocks each way. */
  private static final int BLOCKS = 6;

  /** An error below this, in squared grey levels, is too small to tell a conversion by. */
  private static final double MIN_ERROR = 3;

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

  /**
   * The mean squared error of the distorted clip's levels, after converting the reference's. It is
   * taken over large blocks, since blur too lowers the contrast of small ones.
   */
  private static double error(List<FrameMatch.Match> matches, DoubleUnaryOperator conversion) {
    double squares = 0;
    int count = 0;
    for (int index : FewFrames.spreadOver(matches.size()).toArray()) {
      FrameMatch.Match match = matches.get(index);
      int side = match.reference().side();
      double[] sums = new double[BLOCKS * BLOCKS];
      int[] patches = new int[sums.length];
      for (int i = 0; i < side * side; i++) {
        int block = i / side * BLOCKS / side * BLOCKS + i % side * BLOCKS / side;
        sums[block] += match.distorted().at(i) - conversion.applyAsDouble(match.reference().at(i));
        patches[block]++;
      }
      for (int block = 0; block < sums.length; block++) {
        squares += sums[block] * sums[block] / Math.max(1, patches[block]);
      }
      count += side * side;
    }
    return squares / count;
  }
}
