package flickerlab.model.alignment;

import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Whether a distorted clip shows its reference's pictures: the same way up, at the same times and
 * in the same range.
 */
public final class PairCheck {
  /** So many frames are looked at to tell how a clip is turned, in case it starts in the dark. */
  private static final int FRAMES_FOR_TURN = 60;

  /** A clip, and some of its frames in order. */
  public record Seen(VideoReader reader, List<Thumbnail> frames) {}

  /** How a command's user can mend each fault. Each is a clause that follows a semicolon. */
  public record Remedies(String forTiming, boolean hasRotationOption) {
    public static final Remedies OF_SCORE =
        new Remedies("give --align content to match their frames by their pictures", true);
    public static final Remedies WITHOUT_ROTATION = new Remedies(OF_SCORE.forTiming, false);
  }

  private final Seen reference;
  private final Seen distorted;
  private final Optional<Turn> turn;
  private final FrameMatch match;

  public PairCheck(Seen reference, Seen distorted, FrameMatch match) {
    this.reference = reference;
    this.distorted = distorted;
    this.match = match;
    turn = Turn.between(reference.frames, distorted.frames);
  }

  /** Checks frames that are about to be compared in the order in which they are listed. */
  public static PairCheck of(Seen reference, Seen distorted) {
    return new PairCheck(
        reference, distorted, FrameMatch.checking(reference.frames, distorted.frames));
  }

  /**
   * Why no pairing of frames would make the clips comparable, in words that follow the distorted
   * clip's name.
   */
  public Optional<String> obstacle(Remedies remedies) {
    if (turn.isPresent()) {
      return turn.map(found -> turned(found, reference.reader, distorted.reader, remedies));
    }
    return match.showsSamePictures()
        ? Optional.empty()
        : Optional.of(
            "does not seem to show the same pictures as "
                + reference.reader.path()
                + "; check that it was made from that clip");
  }

  /**
   * Refuses a pair whose sizes differ because one clip lies on its side. Scaling it to the other's
   * size would give a meaningless score.
   */
  public static void requireUnturned(
      VideoReader reference, VideoReader distorted, Remedies remedies) {
    Size size = reference.format().size();
    Size other = distorted.format().size();
    if (Integer.signum(size.width() - size.height())
            * Integer.signum(other.width() - other.height())
        >= 0) {
      return;
    }
    Turn.between(
            Preview.of(reference, size, FRAMES_FOR_TURN).frames(),
            Preview.of(distorted, size, FRAMES_FOR_TURN).frames())
        .ifPresent(
            turn -> {
              throw new VideoException(
                  distorted.path(), turned(turn, reference, distorted, remedies));
            });
  }

  private static String turned(
      Turn turn, VideoReader reference, VideoReader distorted, Remedies remedies) {
    return turn.describe(reference, distorted)
        + "; "
        + turn.option(reference, distorted)
            .filter(option -> remedies.hasRotationOption)
            .map(option -> "give --rotation " + option)
            .orElse("export both clips the same way up");
  }

  /** The obstacle or, failing one, how the clip is out of step. */
  public Optional<String> fault(Remedies remedies) {
    return obstacle(remedies)
        .or(
            () ->
                match.isInStep()
                    ? Optional.empty()
                    : Optional.of(match.describe() + "; " + remedies.forTiming));
  }

  /** Warnings of a range that is not the one that a clip is tagged with. */
  public List<String> rangeWarnings() {
    List<String> warnings = new ArrayList<>();
    boolean sameTags = isLimited(reference) == isLimited(distorted);
    boolean bothOutside =
        Levels.lieOutsideLimitedRange(reference.frames)
            && Levels.lieOutsideLimitedRange(distorted.frames);
    for (Seen clip : List.of(reference, distorted)) {
      // Two untagged clips that are both full range are compared rightly, and contradict no tag.
      if (isLimited(clip)
          && Levels.lieOutsideLimitedRange(clip.frames)
          && (!bothOutside || clip.reader.tags().taggedFullRange().isPresent())) {
        warnings.add(outsideItsRange(clip.reader.path()));
      }
    }
    if (sameTags) {
      Levels.conversion(match.matches())
          .ifPresent(
              conversion ->
                  warnings.add(
                      distorted.reader.path()
                          + " has its reference's luma "
                          + conversion
                          + ", although both are tagged with one range, and the scores count that"
                          + " as damage; export it again without converting the range"));
    }
    return warnings;
  }

  public static String outsideItsRange(Path clip) {
    return clip
        + " is tagged as limited range, or not at all, but its luma lies far outside 16 to 235; it"
        + " is probably full range";
  }

  private static boolean isLimited(Seen clip) {
    return !clip.reader.format().colour().fullRange();
  }
}
