package flickerlab.model.scoring;

import flickerlab.model.alignment.PairCheck;
import flickerlab.model.alignment.Thumbnail;
import flickerlab.video.Luma;
import flickerlab.video.ScaledLuma;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * One clip of a pair as it is read for scoring, which keeps a thumbnail of each frame that it
 * gives.
 */
final class ClipFrames implements AutoCloseable {
  /**
   * The check looks at this many frames, which is ten minutes at 30 fps, so that memory stays
   * bounded.
   */
  static final int MAX_CHECKED = 18_000;

  final VideoReader reader;
  private final ScaledLuma scaled;
  private final int mostSeen;
  private final List<Thumbnail> seen = new ArrayList<>();

  ClipFrames(VideoReader reader, Size size, OptionalInt field, boolean checked) {
    this.reader = reader;
    scaled = new ScaledLuma(reader, size, field);
    mostSeen = checked ? MAX_CHECKED : 0;
  }

  /** The reader's current frame. Call this once for a frame. */
  Luma take() {
    Luma luma = scaled.current();
    if (seen.size() < mostSeen) {
      seen.add(Thumbnail.of(reader.frameNumber(), luma));
    }
    return luma;
  }

  /** Reads to the end, and returns the number of frames. */
  int finish() {
    while (seen.size() < mostSeen && reader.next()) {
      take();
    }
    return reader.countFrames();
  }

  /** The frames taken so far whose numbers are wanted. */
  PairCheck.Seen seen(IntPredicate wanted) {
    return new PairCheck.Seen(
        reader, seen.stream().filter(frame -> wanted.test(frame.frame())).toList());
  }

  /** Says where the check stopped, if the clip has been read past that. */
  Optional<String> endOfCheck() {
    return mostSeen == 0 || reader.frameNumber() <= mostSeen
        ? Optional.empty()
        : Optional.of(
            reader.path()
                + " was checked against its reference only up to frame "
                + mostSeen
                + " of "
                + reader.frameNumber()
                + ", so a frame that is dropped or repeated later goes unnoticed; --align content"
                + " matches them all");
  }

  double periodSeconds() {
    return 1 / reader.format().rate().perSecond();
  }

  @Override
  public void close() {
    scaled.close();
  }
}
