package flickerlab.model.scoring;

import static java.util.Objects.requireNonNull;

import flickerlab.model.alignment.FrameMatch;
import flickerlab.model.alignment.PairCheck;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs frames by their timestamps. Each frame of the follower goes with the leader's frame that is
 * nearest in time, and is held until the next, as a display would hold it.
 */
final class PairingByTime implements Pairing {
  /** Matroska rounds times to milliseconds. */
  private static final double ROUNDING_SECONDS = 0.0011;

  /** A reference that is this many times as fast has frames that the pairing passes over. */
  private static final double LOWER_RATE = 1.1;

  /**
   * In a coarse encode, this share of the frames may look more like a neighbour than like their
   * own.
   */
  private static final double MAX_SHARE_MISTIMED = 0.15;

  private final ClipFrames leader;
  private final ClipFrames follower;
  private final boolean referenceLeads;
  private final Matching matching;
  private final StartTimes start;

  /** How much later than the leader's frame a frame may come, and still be the nearest. */
  private final double slackSeconds;

  // These are the frames at which the follower shows something new, which are the ones that are
  // checked.
  private final BitSet leaderFrames = new BitSet();
  private final BitSet followerFrames = new BitSet();

  private @Nullable Luma held;
  private int heldFrame;
  private double heldSeconds;
  private boolean hasNext;
  private int leaderFramesSkipped;

  PairingByTime(
      ClipFrames reference,
      ClipFrames distorted,
      boolean referenceLeads,
      Matching matching,
      Size size) {
    leader = referenceLeads ? reference : distorted;
    follower = referenceLeads ? distorted : reference;
    this.referenceLeads = referenceLeads;
    this.matching = matching;
    start = StartTimes.of(leader.reader, follower.reader, size);
    double period = Math.min(leader.periodSeconds(), follower.periodSeconds());
    // A frame that falls halfway between two goes with the later one, whichever way its time was
    // rounded.
    slackSeconds = Math.max(period / 4, period / 2 - ROUNDING_SECONDS);
  }

  /** The leader's current time on the follower's clock. */
  private double now() {
    return leader.reader.seconds() - start.delaySeconds();
  }

  @Override
  public boolean covers() {
    boolean started = now() + slackSeconds >= 0;
    leaderFramesSkipped += started ? 0 : 1;
    return started;
  }

  @Override
  public Luma partner() {
    if (held == null) {
      hasNext = follower.reader.next();
    }
    while (hasNext && follower.reader.seconds() <= now() + slackSeconds) {
      held = follower.take();
      heldFrame = follower.reader.frameNumber();
      heldSeconds = follower.reader.seconds();
      hasNext = follower.reader.next();
    }
    if (!followerFrames.get(heldFrame)
        && Math.max(heldFrame, leader.reader.frameNumber()) <= ClipFrames.MAX_CHECKED) {
      followerFrames.set(heldFrame);
      leaderFrames.set(leader.reader.frameNumber());
    }
    return requireNonNull(held);
  }

  @Override
  public List<String> finish() {
    List<String> warnings = new ArrayList<>(start.note().stream().toList());
    if (leaderFramesSkipped > 0) {
      warnings.add(
          leader.reader.path()
              + " starts first, and is scored from its frame "
              + (leaderFramesSkipped + 1));
    }
    follower.reader.countFrames();
    if (hasNext && follower.reader.seconds() + slackSeconds >= now() + leader.periodSeconds()) {
      warnings.add(follower.reader.path() + " goes on longer, and the rest of it is not scored");
    } else if (!hasNext && now() + slackSeconds >= heldSeconds + follower.periodSeconds()) {
      warnings.add(follower.reader.path() + " ends first, so its last frame is held");
    }
    if (!leaderFrames.isEmpty()) {
      matching.checks().ifPresent(remedies -> warnings.addAll(check(remedies)));
    }
    return warnings;
  }

  private List<String> check(PairCheck.Remedies remedies) {
    ClipFrames reference = referenceLeads ? leader : follower;
    ClipFrames clip = referenceLeads ? follower : leader;
    double rateRatio = clip.periodSeconds() / reference.periodSeconds();
    if (rateRatio > LOWER_RATE) {
      return checkAtLowerRate(
          reference.seen(frame -> true), clip.seen(frame -> true), rateRatio, remedies);
    }
    PairCheck.Seen led = leader.seen(leaderFrames::get);
    PairCheck.Seen followed = follower.seen(followerFrames::get);
    PairCheck check = referenceLeads ? PairCheck.of(led, followed) : PairCheck.of(followed, led);
    Path distorted = clip.reader.path();
    return Stream.concat(
            check.fault(remedies).map(fault -> distorted + " " + fault).stream(),
            check.rangeWarnings().stream())
        .toList();
  }

  /**
   * A converter that lowers the rate often keeps another frame than the one nearest in time, so all
   * of the reference's frames are looked at.
   */
  private List<String> checkAtLowerRate(
      PairCheck.Seen reference,
      PairCheck.Seen clip,
      double rateRatio,
      PairCheck.Remedies remedies) {
    int[] referenceFrames = (referenceLeads ? leaderFrames : followerFrames).stream().toArray();
    int[] clipFrames = (referenceLeads ? followerFrames : leaderFrames).stream().toArray();
    FrameMatch match = FrameMatch.searching(reference.frames(), clip.frames(), rateRatio);
    List<String> mistimed = new ArrayList<>();
    for (FrameMatch.Match pair : match.matches()) {
      int at = Arrays.binarySearch(clipFrames, pair.distorted().frame());
      if (at >= 0 && referenceFrames[at] != pair.reference().frame()) {
        mistimed.add(
            "its frame "
                + clipFrames[at]
                + " shows the reference's frame "
                + pair.reference().frame()
                + ", not "
                + referenceFrames[at]);
      }
    }
    PairCheck check = new PairCheck(reference, clip, match);
    Optional<String> fault =
        check
            .obstacle(remedies)
            .or(
                () ->
                    mistimed.size() <= MAX_SHARE_MISTIMED * clipFrames.length
                        ? Optional.empty()
                        : Optional.of(
                            "has "
                                + mistimed.size()
                                + " frames that show another moment than their times say: "
                                + mistimed.get(0)
                                + "; "
                                + remedies.forTiming()));
    return Stream.concat(
            fault.map(found -> clip.reader().path() + " " + found).stream(),
            check.rangeWarnings().stream())
        .toList();
  }
}
