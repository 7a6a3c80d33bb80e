package flickerlab.model.alignment;

import flickerlab.video.VideoReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What has to be done to a distorted clip's pictures to stand as its reference's do.
 *
 * @param quarterTurns how far they are turned clockwise, after any mirroring
 */
public record Turn(int quarterTurns, boolean mirrored) {
  private static final Turn NONE = new Turn(0, false);

  /** A turn is believed only if it makes the pictures this alike. */
  private static final double MIN_CORRELATION = 0.8;

  /**
   * A turn must also raise the correlation by this much, which it does not for a symmetrical
   * picture.
   */
  private static final double MIN_GAIN = 0.1;

  /**
   * Finds the turn between two clips by their pictures. It is empty if they stand alike, or if none
   * makes them alike.
   */
  public static Optional<Turn> between(List<Thumbnail> reference, List<Thumbnail> distorted) {
    List<FrameMatch.Match> frames =
        IntStream.range(0, Math.min(reference.size(), distorted.size()))
            .mapToObj(i -> new FrameMatch.Match(reference.get(i), distorted.get(i)))
            .toList();
    double needed = Math.max(MIN_CORRELATION, NONE.correlation(frames) + MIN_GAIN);
    if (Double.isNaN(needed) || needed > 1) {
      return Optional.empty();
    }
    return IntStream.range(1, 8)
        .mapToObj(i -> new Turn(i % 4, i >= 4))
        .max(Comparator.comparingDouble(turn -> turn.correlation(frames)))
        .filter(turn -> turn.correlation(frames) >= needed);
  }

  private double correlation(List<FrameMatch.Match> frames) {
    return FrameMatch.correlation(
        frames,
        picture -> {
          Thumbnail moved = mirrored ? picture.mirrored() : picture;
          for (int i = 0; i < quarterTurns; i++) {
            moved = moved.turned();
          }
          return moved;
        });
  }

  /** Says how the distorted clip stands, and names the rotation tags if they are the cause. */
  public String describe(VideoReader reference, VideoReader distorted) {
    if (mirrored) {
      return "is a mirror image of its reference";
    }
    String turned =
        "is turned by " + 90 * (4 - quarterTurns) + " degrees clockwise from its reference";
    return reference.taggedQuarterTurns() == distorted.taggedQuarterTurns()
        ? turned
        : turned
            + ": its rotation tag is "
            + 90 * distorted.taggedQuarterTurns()
            + " degrees and the reference's "
            + 90 * reference.taggedQuarterTurns();
  }

  /** The value of {@code --rotation} that undoes the turn. There is none for a mirror image. */
  public Optional<String> option(VideoReader reference, VideoReader distorted) {
    if (mirrored) {
      return Optional.empty();
    }
    int betweenStored =
        Math.floorMod(
            distorted.reading().quarterTurns() + quarterTurns - reference.reading().quarterTurns(),
            4);
    int afterTags =
        Math.floorMod(
            betweenStored + reference.taggedQuarterTurns() - distorted.taggedQuarterTurns(), 4);
    return afterTags == 0
        ? Optional.empty()
        : Optional.of(betweenStored == 0 ? "ignore" : Integer.toString(90 * afterTags));
  }
}
