package flickerlab.model.scoring;

import flickerlab.model.alignment.TagWarnings;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Pairs a reference's frames with those of its distorted clips, which must all be scored at one
 * size.
 */
public final class MatchedClips implements FrameSource, AutoCloseable {

  private final Matching matching;
  private final Size size;
  private final ClipFrames reference;
  private final List<ClipFrames> distorted;
  private final List<Pairing> pairings;

  /** The clip whose frames are the scored ones. */
  private final ClipFrames leader;

  /** The leader's number for each pair so far. The threads that draw maps read it as it grows. */
  private final List<Integer> frameNumbers = Collections.synchronizedList(new ArrayList<>());

  private List<List<String>> pairingWarnings = List.of();

  /**
   * The caller must still close the readers. Several clips may be given only if {@link
   * Matching#sharesReference} holds for each, and they lead to one reading of the reference.
   */
  public MatchedClips(VideoReader original, List<VideoReader> clips, Matching matching) {
    this.matching = matching;
    clips.forEach(clip -> matching.prepare(original, clip));
    size = clips.stream().map(clip -> matching.scoredSize(original, clip)).toList().get(0);
    OptionalInt field = matching.field(original, clips.get(0));
    boolean checked = matching.checks().isPresent() && matching.align() != Matching.Align.CONTENT;
    reference = new ClipFrames(original, size, field, checked);
    distorted = clips.stream().map(clip -> new ClipFrames(clip, size, field, checked)).toList();
    leader = matching.referenceFollows(original, clips.get(0)) ? distorted.get(0) : reference;
    pairings = distorted.stream().map(this::pairing).toList();
  }

  private Pairing pairing(ClipFrames clip) {
    if (matching.align() == Matching.Align.CONTENT) {
      return new PairingByContent(reference, clip, matching.checks().orElseThrow(), size);
    }
    return matching.pairsByTime(reference.reader, clip.reader)
        ? new PairingByTime(reference, clip, leader.equals(reference), matching, size)
        : new PairingByNumber(reference, clip, matching);
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public int clips() {
    return distorted.size();
  }

  @Override
  public Path referencePath() {
    return reference.reader.path();
  }

  /** The number of frames paired so far. */
  public int frames() {
    return frameNumbers.size();
  }

  /**
   * The leading clip's number for a pair. Both count from 1, and they differ once a frame is left
   * out.
   */
  @Override
  public int frameNumber(int pair) {
    return frameNumbers.get(pair - 1);
  }

  /** Whether the scored frames and their pixels are the reference's own. */
  public boolean keepsReference() {
    return leader.equals(reference) && size.equals(reference.reader.format().size());
  }

  /**
   * Returns the next frame of every clip, or empty at the end. Clips of unequal length are refused
   * only then, once their lengths are known.
   */
  @Override
  public Optional<Frames> next() {
    while (leader.reader.next()) {
      Luma led = leader.take();
      if (pairings.stream().allMatch(Pairing::covers)) {
        List<Luma> partners =
            pairings.stream().flatMap(pairing -> Stream.ofNullable(pairing.partner())).toList();
        if (partners.size() < pairings.size()) {
          break;
        }
        frameNumbers.add(leader.reader.frameNumber());
        return Optional.of(
            leader.equals(reference)
                ? new Frames(led, partners)
                : new Frames(partners.get(0), List.of(led)));
      }
    }
    pairingWarnings = pairings.stream().map(Pairing::finish).toList();
    return Optional.empty();
  }

  /**
   * The warnings about one distorted clip and its reference. Call this only after they have been
   * read to the end.
   */
  public List<String> warnings(int index) {
    VideoReader original = reference.reader;
    VideoReader clip = distorted.get(index).reader;
    return Stream.of(
            Stream.of(original, clip).flatMap(reader -> reader.damage().stream()).toList(),
            TagWarnings.ofFields(original, clip, matching.firstField()),
            TagWarnings.ofColour(original, clip),
            pairingWarnings.get(index),
            distorted.get(index).endOfCheck().stream().toList())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void close() {
    reference.close();
    distorted.forEach(ClipFrames::close);
  }
}
