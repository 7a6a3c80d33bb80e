package flickerlab.model.scoring;

import static java.util.Objects.requireNonNullElse;

import flickerlab.model.alignment.PairCheck;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoFile;
import flickerlab.video.VideoReader;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How a reference and a distorted clip that differ are brought together.
 *
 * @param viewingHeights the viewing distance in picture heights
 * @param firstField score only the earlier field of each frame
 * @param evenlySpaced take both clips' frames as evenly spaced at one rate, whatever their
 *     timestamps say
 * @param checks the remedies to offer if the pair's pictures disagree; empty to leave them
 *     unchecked
 */
public record Matching(
    Scale scale,
    Align align,
    double viewingHeights,
    boolean firstField,
    boolean evenlySpaced,
    Rotation rotation,
    Optional<PairCheck.Remedies> checks) {
  /** The distance that the metrics' filters are taken to be made for. */
  public static final double USUAL_HEIGHTS = 3;

  /** Pairs frames as they are, for clips that are known to be alike. */
  public static final Matching NONE =
      new Matching(
          Scale.NEITHER,
          Align.EXACT,
          USUAL_HEIGHTS,
          false,
          true,
          Rotation.BY_TAGS,
          Optional.empty());

  /** Which clip is brought to the other's size and rate. */
  public enum Scale {
    NEITHER,
    REFERENCE,
    DISTORTED
  }

  /** How frames are paired. */
  public enum Align {
    EXACT,
    TIME,
    SHORTEST,
    CONTENT
  }

  /**
   * Which way up the clips are compared.
   *
   * @param quarterTurns how much further the distorted clip is turned clockwise
   */
  public record Rotation(boolean followsTags, int quarterTurns) {
    static final Rotation BY_TAGS = new Rotation(true, 0);
  }

  /** Parses the command line's options, each of which is null if it was not given. */
  public static Matching parse(
      @Nullable String match,
      @Nullable String align,
      @Nullable Double heights,
      @Nullable String field,
      @Nullable String rotation,
      boolean evenlySpaced) {
    if (heights != null && !(heights >= 0.5 && heights <= 50)) {
      throw new VideoException("--viewing-distance must be from 0.5 to 50 picture heights");
    }
    return new Matching(
        choice(
            "--match",
            match,
            Scale.NEITHER,
            Map.of("reference", Scale.REFERENCE, "distorted", Scale.DISTORTED)),
        choice(
            "--align",
            align,
            Align.EXACT,
            Map.of("time", Align.TIME, "shortest", Align.SHORTEST, "content", Align.CONTENT)),
        requireNonNullElse(heights, USUAL_HEIGHTS),
        choice("--field", field, false, Map.of("first", true)),
        evenlySpaced,
        choice(
            "--rotation",
            rotation,
            Rotation.BY_TAGS,
            Map.of(
                "ignore",
                new Rotation(false, 0),
                "90",
                new Rotation(true, 1),
                "180",
                new Rotation(true, 2),
                "270",
                new Rotation(true, 3))),
        Optional.of(PairCheck.Remedies.OF_SCORE));
  }

  /**
   * For a command that can only match frames by their pictures, and has none of the other options.
   */
  public static Matching withoutOptions(boolean byContent, boolean evenlySpaced) {
    return new Matching(
        Scale.NEITHER,
        byContent ? Align.CONTENT : Align.EXACT,
        USUAL_HEIGHTS,
        false,
        evenlySpaced,
        Rotation.BY_TAGS,
        Optional.of(PairCheck.Remedies.WITHOUT_ROTATION));
  }

  /**
   * Settles how both clips are read. Call it before anything else here, and before any frame is
   * taken.
   */
  public void prepare(VideoReader reference, VideoReader distorted) {
    reference.turn(rotation.followsTags ? reference.taggedQuarterTurns() : 0);
    distorted.turn(
        (rotation.followsTags ? distorted.taggedQuarterTurns() : 0) + rotation.quarterTurns);
    if (scale == Scale.DISTORTED) {
      distorted.allowChangesOfSize();
    }
    reference.completeFrom(distorted);
    distorted.completeFrom(reference);
  }

  private static <T> T choice(
      String flag, @Nullable String word, T otherwise, Map<String, T> choices) {
    T chosen = word == null ? otherwise : choices.get(word);
    if (chosen == null) {
      throw new VideoException(
          flag
              + " takes "
              + String.join(" or ", new TreeSet<>(choices.keySet()))
              + ", not '"
              + word
              + "'");
    }
    return chosen;
  }

  /** The size at which a pair is scored. */
  public Size scoredSize(VideoReader reference, VideoReader distorted) {
    Size size = reference.format().size();
    Size other = distorted.format().size();
    if (scale == Scale.NEITHER && !size.equals(other)) {
      checks.ifPresent(remedies -> PairCheck.requireUnturned(reference, distorted, remedies));
      throw new VideoException(
          distorted.path(),
          "is "
              + other
              + " but the reference is "
              + size
              + "; give --match reference or --match distorted");
    }
    Size common = scale == Scale.REFERENCE ? other : size;
    double zoom = USUAL_HEIGHTS / viewingHeights;
    return new Size(
        Math.max(1, (int) Math.round(zoom * common.width())),
        Math.max(
            1, (int) Math.round(zoom * (firstField ? common.height() >> 1 : common.height()))));
  }

  /**
   * The field of both clips that is scored: 0 for the top, 1 for the bottom, and empty for whole
   * frames. Encoders often drop the field order, so it is taken from the reference if that is
   * marked as interlaced, and otherwise from the distorted clip.
   */
  OptionalInt field(VideoReader reference, VideoReader distorted) {
    return firstField
        ? OptionalInt.of(
            (reference.isInterlaced() ? reference : distorted).isBottomFieldFirst() ? 1 : 0)
        : OptionalInt.empty();
  }

  /**
   * Whether frames are paired by their times and not by their numbers. Unequal rates are refused
   * unless an option says how to match them. A raw file's rate is only a name, so against a
   * container's it counts only with {@code --align time}.
   */
  public boolean pairsByTime(VideoReader reference, VideoReader distorted) {
    FrameRate rate = reference.format().rate();
    FrameRate other = distorted.format().rate();
    boolean alike =
        evenlySpaced
            || align == Align.CONTENT
            || VideoFile.isNamedRaw(reference.path()) != VideoFile.isNamedRaw(distorted.path())
            || Math.abs(rate.nominal() / other.nominal() - 1) < 0.002;
    if (!alike && align != Align.TIME && (scale == Scale.NEITHER || align == Align.SHORTEST)) {
      throw new VideoException(
          distorted.path(),
          "plays at "
              + other
              + " fps but the reference at "
              + rate
              + "; if it has the same frames, give --fps "
              + rate
              + " to pair them one by one; if its rate was converted, give --align time"
              + (align == Align.SHORTEST ? " in place of shortest" : " or --match reference"));
    }
    return align == Align.TIME || !alike;
  }

  /**
   * Whether the distorted clip's frames are the scored ones, and the reference is brought to its
   * rate.
   */
  boolean referenceFollows(VideoReader reference, VideoReader distorted) {
    return scale == Scale.REFERENCE && pairsByTime(reference, distorted);
  }

  /**
   * Whether a pair's reference frames are the same as for any other clip of that scored size, so
   * that their work can be shared.
   */
  public boolean sharesReference(VideoReader reference, VideoReader distorted) {
    return align != Align.SHORTEST
        && align != Align.CONTENT
        && field(reference, distorted).equals(field(reference, reference))
        && !referenceFollows(reference, distorted)
        && !(pairsByTime(reference, distorted) && StartTimes.differ(reference, distorted));
  }
}
