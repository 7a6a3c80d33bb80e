package flickerlab.model.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds which of the reference's frames each distorted frame shows, by dynamic programming. Every
 * departure from playing in step has a price, so one is found only where the pictures pay for it: a
 * still clip, in which any match is as good as another, stays in step.
 */
final class FrameAligner {
  /** Marks a distorted frame from before the reference's start or after its end. */
  static final int OUTSIDE = -1;

  // The prices are on the scale of MatchCosts. Coarse encodes of real footage stay in step at
  // these,
  // and a single dropped frame is still found.
  private static final double DROP = 0.8;
  private static final double REPEAT = 0.75;
  private static final double FURTHER_REPEAT = 0.35;
  private static final double OTHER_START = 0.5;
  private static final double OTHER_END = 0.25;
  private static final double EACH_OUTSIDE = 0.3;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final MatchCosts costs;
  private final int referenceFrames;
  private final int distortedFrames;
  private final double pace;
  private final int leastAhead;
  private final int mostAhead;

  /**
   * Prepares a search. {@code reach} is the largest offset that is looked for, and up to four times
   * as many frames are added to it where the clips' lengths differ. {@code pace} is the number of
   * the reference's frames that pass in one distorted frame.
   */
  FrameAligner(List<Thumbnail> reference, List<Thumbnail> distorted, int reach, double pace) {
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
      // A way ends where either clip does.
      int framesLeft = distortedFrames - 1 - frame;
      for (int shown = framesLeft == 0 ? row.first : referenceFrames - 1;
          shown < referenceFrames;
          shown++) {
        boolean together = framesLeft == 0 && shown == referenceFrames - 1;
        double total = row.total(shown) + EACH_OUTSIDE * framesLeft + (together ? 0 : OTHER_END);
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
    return shown;
  }

  private int firstCandidate(int frame) {
    return Math.max(0, (int) (pace * frame) + leastAhead);
  }

  private Row next(Row before, int frame) {
    int first = firstCandidate(frame);
    double[] totals =
        costs.row(frame, first, Math.min(referenceFrames, (int) (pace * frame) + mostAhead + 1));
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
    return new Row(first, totals, previous);
  }

  /** A way starts at the first frame of either clip. */
  private static double startingPrice(int frame, int shown) {
    if (frame > 0 && shown > 0) {
      return NEVER;
    }
    return EACH_OUTSIDE * frame + (frame == shown ? 0 : OTHER_START);
  }

  private double price(int step, boolean afterRepeat) {
    if (Math.abs(step - pace) < 1) {
      return 0;
    }
    if (step > 0) {
      return DROP;
    }
    return afterRepeat ? FURTHER_REPEAT : REPEAT;
  }
}
