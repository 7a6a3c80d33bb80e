package flickerlab.model.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which frames of a distorted clip show which of its reference's, as their pictures tell. */
public final class FrameMatch {
  /** The offset that every pair is searched for. A wider search would slow every score down. */
  private static final int USUAL_REACH = 36;

  /** The offset that is searched for once a pair is known to be out of step. */
  private static final int WIDE_REACH = 300;

  /** Below this correlation, frames do not show the same picture, however badly they are coded. */
  private static final double MIN_CORRELATION = 0.5;

  private static final int MANY_FREEZES = 3;
  private static final int FRAMES_FOR_A_FREEZE = 30;

  /** Clips that share less than this share of the shorter one's frames are not worth scoring. */
  private static final double MIN_SHARED = 0.1;

  private static final int MAX_LISTED = 8;

  /** A frame of each clip that show the same picture. */
  public record Match(Thumbnail reference, Thumbnail distorted) {
    boolean follows(Match earlier) {
      return reference.frame() == earlier.reference.frame() + 1
          && distorted.frame() == earlier.distorted.frame() + 1;
    }
  }

  private final List<Thumbnail> reference;
  private final List<Thumbnail> distorted;
  private final int[] shown;

  private FrameMatch(List<Thumbnail> reference, List<Thumbnail> distorted, int reach, double pace) {
    this.reference = reference;
    this.distorted = distorted;
    int[] cautious = new FrameAligner(reference, distorted, reach, pace, 1).align();
    shown =
        hasManyRepeats(cautious)
            ? new FrameAligner(reference, distorted, reach, pace, FrameAligner.DISCOUNT_WHEN_MANY)
                .align()
            : cautious;
    markPadding();
  }

  /**
   * A lower frame rate in a faster file repeats a frame again and again, and each repeat is weak
   * evidence.
   */
  private static boolean hasManyRepeats(int[] shown) {
    long freezes =
        IntStream.range(2, shown.length)
            .filter(
                i ->
                    shown[i] != FrameAligner.OUTSIDE
                        && shown[i] == shown[i - 1]
                        && shown[i] != shown[i - 2])
            .count();
    return freezes >= Math.max(MANY_FREEZES, shown.length / FRAMES_FOR_A_FREEZE);
  }

  /**
   * Copies of the reference's first or last frame that pad the clip's ends lie outside it, and are
   * no repeats.
   */
  private void markPadding() {
    int firstOfLast = firstShowing(reference.size() - 1);
    if (firstOfLast >= 0) {
      Arrays.fill(shown, firstOfLast + 1, shown.length, FrameAligner.OUTSIDE);
    }
    int firstOfSecond = firstShowing(1);
    if (firstOfSecond > 0) {
      Arrays.fill(shown, 0, firstOfSecond - 1, FrameAligner.OUTSIDE);
    }
  }

  /** The first distorted frame that shows one of the reference's, or −1. */
  private int firstShowing(int index) {
    return IntStream.range(0, shown.length).filter(i -> shown[i] == index).findFirst().orElse(-1);
  }

  /** Matches clips that are expected to be in step. It is quick if they are. */
  public static FrameMatch checking(List<Thumbnail> reference, List<Thumbnail> distorted) {
    FrameMatch near = new FrameMatch(reference, distorted, USUAL_REACH, 1);
    return near.isInStep() ? near : new FrameMatch(reference, distorted, WIDE_REACH, 1);
  }

  /**
   * Matches clips of which nothing is expected. {@code rateRatio} is the reference's frame rate
   * over the other clip's, and is believed only if their lengths bear it out.
   */
  public static FrameMatch searching(
      List<Thumbnail> reference, List<Thumbnail> distorted, double rateRatio) {
    double lengthRatio = (double) reference.size() / distorted.size();
    boolean converted =
        Math.abs(rateRatio - 1) > 0.02
            && Math.abs(lengthRatio - rateRatio) < Math.abs(lengthRatio - 1);
    return new FrameMatch(reference, distorted, WIDE_REACH, converted ? rateRatio : 1);
  }

  /**
   * The frames that both clips show, in order. Of a frame that is repeated, the first showing is
   * taken.
   */
  public List<Match> matches() {
    return IntStream.range(0, shown.length)
        .filter(i -> shown[i] != FrameAligner.OUTSIDE && !isRepeat(i))
        .mapToObj(i -> new Match(reference.get(shown[i]), distorted.get(i)))
        .toList();
  }

  /**
   * The longest run of matches that follow one another in both clips, among the reference's frames
   * {@code first} to {@code last}.
   */
  public List<Match> longestRun(int first, int last) {
    List<Match> all =
        matches().stream()
            .filter(match -> match.reference.frame() >= first && match.reference.frame() <= last)
            .toList();
    List<Match> longest = List.of();
    for (int start = 0, end = 1; end <= all.size(); end++) {
      if (end == all.size() || !all.get(end).follows(all.get(end - 1))) {
        longest = end - start > longest.size() ? all.subList(start, end) : longest;
        start = end;
      }
    }
    return longest;
  }

  private boolean isRepeat(int frame) {
    return frame > 0 && shown[frame] != FrameAligner.OUTSIDE && shown[frame] == shown[frame - 1];
  }

  /**
   * Whether each frame shows the reference's frame of its own number, for as long as both clips
   * last.
   */
  public boolean isInStep() {
    return IntStream.range(0, Math.min(shown.length, reference.size()))
        .allMatch(i -> shown[i] == i);
  }

  /**
   * Whether the matched frames are alike at all. Flat frames are given the benefit of the doubt.
   */
  public boolean showsSamePictures() {
    double correlation = correlation(matches(), picture -> picture);
    return Double.isNaN(correlation) || correlation >= MIN_CORRELATION;
  }

  /** The usual correlation of some matches, after a change to their distorted frames. */
  static double correlation(List<Match> matches, UnaryOperator<Thumbnail> change) {
    return FewFrames.median(
        FewFrames.spreadOver(matches.size())
            .mapToObj(matches::get)
            .mapToDouble(match -> change.apply(match.distorted).correlation(match.reference))
            .toArray());
  }

  /**
   * By how many frames the distorted clip is late where it starts. It is negative if the clip is
   * early.
   */
  int framesLate() {
    int first =
        IntStream.range(0, shown.length)
            .filter(i -> shown[i] != FrameAligner.OUTSIDE)
            .findFirst()
            .orElseThrow();
    return first - shown[first];
  }

  /** The numbers of the reference's frames that the distorted clip passes over. */
  List<Integer> dropped() {
    return IntStream.range(1, shown.length)
        .filter(i -> shown[i - 1] != FrameAligner.OUTSIDE)
        .flatMap(i -> IntStream.range(shown[i - 1] + 1, shown[i]))
        .mapToObj(i -> reference.get(i).frame())
        .toList();
  }

  /** The numbers of the distorted frames that show nothing new. */
  List<Integer> repeated() {
    return IntStream.range(0, shown.length)
        .filter(this::isRepeat)
        .mapToObj(i -> distorted.get(i).frame())
        .toList();
  }

  /** Says how the distorted clip is out of step, in words that follow its name. */
  public String describe() {
    List<String> faults = new ArrayList<>();
    int late = framesLate();
    if (late != 0) {
      faults.add(
          "is "
              + Math.abs(late)
              + (Math.abs(late) == 1 ? " frame " : " frames ")
              + (late > 0 ? "late" : "early"));
    }
    if (!dropped().isEmpty()) {
      faults.add("has dropped " + list(dropped()) + " of its reference");
    }
    if (!repeated().isEmpty()) {
      faults.add("has a repeated picture at its " + list(repeated()));
    }
    return faults.isEmpty() ? "is in step with its reference" : String.join(", and ", faults);
  }

  /** Lists frames with their runs joined, as in "frames 3, 7 to 9". */
  private static String list(List<Integer> frames) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < frames.size(); i++) {
      if (i + 1 == frames.size() || frames.get(i + 1) != frames.get(i) + 1) {
        runs.add(
            start == i ? frames.get(i).toString() : frames.get(start) + " to " + frames.get(i));
        start = i + 1;
      }
    }
    return (frames.size() == 1 ? "frame " : "frames ")
        + runs.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
        + (runs.size() > MAX_LISTED ? " and more (" + frames.size() + " in all)" : "");
  }

  /** Whether so few frames match that a score of them would say nothing of the clip. */
  public boolean sharesTooLittle() {
    return matches().size() < MIN_SHARED * Math.min(reference.size(), distorted.size());
  }
}
