package flickerlab.model.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds which of the reference's frames each distorted frame shows, by dynamic programming. Every
 * departure from playing in step has a price, so one is found only where the pictures pay for it: a
 * still clip, in which any match is as good as another, stays in step.
 */
final class FrameAligner {
  /** Marks a distorted frame from before the reference's start or after its end. */
  static final int OUTSIDE = -1;

  // The prices are on the scale of MatchCosts. At these, coarse encodes of real footage stay in
  // step and a single dropped frame is still found.
  private static final double DROP = 0.8;
  private static final double REPEAT = 0.75;
  private static final double FURTHER_REPEAT = 0.35;
  private static final double OTHER_START = 0.5;
  private static final double OTHER_END = 0.25;
  private static final double EACH_OUTSIDE = 0.3;

  /**
   * A frame that clearly shows the middle of the reference costs up to this much more to leave
   * outside it.
   */
  private static final double MAX_MISFIT_OUTSIDE = 1.5;

  /** Drops and repeats cost this share of their price in a clip that is known to have many. */
  static final double DISCOUNT_WHEN_MANY = 0.2;

  /**
   * A stretch that only seems late, and then catches up, fits better by less than this for each
   * frame.
   */
  private static final double MAX_GAIN_BY_LAG = 0.15;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final MatchCosts costs;
  private final int referenceFrames;
  private final int distortedFrames;
  private final double pace;
  private final int leastAhead;
  private final int mostAhead;
  private final double discount;

  /** The price of leaving all the frames so far before the reference's start. */
  private double leading;

  /** The price of leaving all the frames so far after the reference's end. */
  private double trailing;

  /**
   * Prepares a search. {@code reach} is the largest offset that is looked for, and up to four times
   * as many frames are added to it where the clips' lengths differ. {@code pace} is the number of
   * the reference's frames that pass in one distorted frame. The prices of drops and repeats are
   * multiplied by {@code discount}.
   */
  FrameAligner(
      List<Thumbnail> reference,
      List<Thumbnail> distorted,
      int reach,
      double pace,
      double discount) {
    this.discount = discount;
    costs = new MatchCosts(reference, distorted);
    referenceFrames = reference.size();
    distortedFrames = distorted.size();
    this.pace = pace;
    int excess =
        (int) Math.max(-4 * reach, Math.min(4 * reach, referenceFrames - pace * distortedFrames));
    leastAhead = Math.min(0, excess) - reach;
    mostAhead = Math.max(0, excess) + reach;
  }

  /**
   * The cheapest ways to reach one distorted frame, for each frame of the reference from {@code
   * first} on.
   *
   * @param previous the reference's frame that the distorted frame before it shows on that way
   */
  private record Row(int first, double[] totals, int[] previous) {
    double total(int frame) {
      return frame >= first && frame < first + totals.length ? totals[frame - first] : NEVER;
    }

    boolean isRepeat(int frame) {
      return total(frame) < NEVER && previous[frame - first] == frame;
    }
  }

  /**
   * For each distorted frame, the index of the reference's frame that it shows, or {@link
   * #OUTSIDE}.
   */
  int[] align() {
    List<int[]> ways = new ArrayList<>();
    Row row = new Row(0, new double[0], new int[0]);
    double cheapest = NEVER;
    int lastFrame = 0;
    int lastShown = 0;
    for (int frame = 0;
        frame < distortedFrames && firstCandidate(frame) < referenceFrames;
        frame++) {
      row = next(row, frame);
      ways.add(row.previous);
      // A way ends where either clip does. The later it ends, the more of the price of trailing
      // frames it is spared.
      int framesLeft = distortedFrames - 1 - frame;
      for (int shown = framesLeft == 0 ? row.first : referenceFrames - 1;
          shown < referenceFrames;
          shown++) {
        boolean together = framesLeft == 0 && shown == referenceFrames - 1;
        double total = row.total(shown) - trailing + (together ? 0 : OTHER_END);
        if (total < cheapest) {
          cheapest = total;
          lastFrame = frame;
          lastShown = shown;
        }
      }
    }
    int[] shown = new int[distortedFrames];
    Arrays.fill(shown, OUTSIDE);
    for (int frame = lastFrame, at = lastShown; at != OUTSIDE; frame--) {
      shown[frame] = at;
      at = ways.get(frame)[at - firstCandidate(frame)];
    }
    if (pace == 1 && discount == 1) {
      forgiveEncodersLag(shown);
    }
    return shown;
  }

  /**
   * An encoder that is short of bits follows slow movement a frame behind, and catches up at its
   * next good frame. Such a stretch is put back in step unless its pictures are clearly late.
   */
  private void forgiveEncodersLag(int[] shown) {
    int start = 0;
    for (int frame = 0; frame < shown.length; frame++) {
      if (shown[frame] == frame) {
        if (start < frame && isSlightlyLate(shown, start, frame)) {
          IntStream.range(start, frame).forEach(i -> shown[i] = i);
        }
        start = frame + 1;
      }
    }
  }

  private boolean isSlightlyLate(int[] shown, int start, int end) {
    double gain = 0;
    for (int frame = Math.max(1, start); frame < end; frame++) {
      if (shown[frame] != frame - 1) {
        return false;
      }
      double[] lateAndInStep = costs.row(frame, frame - 1, frame + 1);
      gain += lateAndInStep[1] - lateAndInStep[0];
    }
    return gain < MAX_GAIN_BY_LAG * (end - start);
  }

  private int firstCandidate(int frame) {
    return Math.max(0, (int) (pace * frame) + leastAhead);
  }

  private Row next(Row before, int frame) {
    int first = firstCandidate(frame);
    double[] totals =
        costs.row(frame, first, Math.min(referenceFrames, (int) (pace * frame) + mostAhead + 1));
    double beforeStart = priceOutside(totals, -first);
    trailing += priceOutside(totals, referenceFrames - 1 - first);
    int[] previous = new int[totals.length];
    int bestEarlier = before.first;
    for (int shown = first; shown < first + totals.length; shown++) {
      if (before.total(shown - 2) < before.total(bestEarlier)) {
        bestEarlier = shown - 2;
      }
      double least = startingPrice(frame, shown);
      int from = OUTSIDE;
      for (int candidate :
          new int[] {
            shown - 1,
            shown - (int) pace,
            shown - (int) Math.ceil(pace),
            shown,
            Math.min(bestEarlier, shown)
          }) {
        double total =
            before.total(candidate) + price(shown - candidate, before.isRepeat(candidate));
        if (total < least) {
          least = total;
          from = candidate;
        }
      }
      totals[shown - first] += least;
      previous[shown - first] = from;
    }
    leading += beforeStart;
    return new Row(first, totals, previous);
  }

  /**
   * A frame from beyond an end of the reference is most like the frame at that end, or like none.
   */
  private static double priceOutside(double[] costs, int end) {
    return EACH_OUTSIDE
        + (end >= 0 && end < costs.length
            ? Math.min(MAX_MISFIT_OUTSIDE, costs[end])
            : MAX_MISFIT_OUTSIDE);
  }

  /** A way starts at the first frame of either clip. */
  private double startingPrice(int frame, int shown) {
    if (frame > 0 && shown > 0) {
      return NEVER;
    }
    return leading + (frame == shown ? 0 : OTHER_START);
  }

  private double price(int step, boolean afterRepeat) {
    if (Math.abs(step - pace) < 1) {
      return 0;
    }
    if (step > 0) {
      return discount * DROP;
    }
    return discount * (afterRepeat ? FURTHER_REPEAT : REPEAT);
  }
}
