package flickerlab.protocols;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study's design, as read from {@code protocol.toml}. The ready-made files explain each setting.
 *
 * @param text the file as it was written, which each session stores
 * @param goodQp the QP of the good runs, which all conditions share
 * @param conditions the kinds of flicker; a study of the lab's own clips may have none
 */
public record Protocol(
    String text,
    String name,
    RatingMethod method,
    long seed,
    int goodQp,
    List<Condition> conditions,
    Display display,
    Session session,
    Pairs pairs,
    Timing timing,
    LagTest lagTest,
    Gaze gaze,
    Details details,
    Texts texts,
    Analysis analysis,
    Screening screening) {

  /** The lab's screen and where the subject sits. */
  public record Display(
      double pixelPitchMillimetres, double viewingDistanceCentimetres, double refreshHertz) {
    public static final Display PAPER = new Display(0.27, 87, 60);

    /** The pitch of a screen's pixels, from the width of its picture. */
    public static double pitchMillimetres(double widthCentimetres, int pixels) {
      return 10 * widthCentimetres / pixels;
    }

    /** Whether the pitch and the distance are still the paper's, whatever the refresh rate is. */
    public boolean hasSizeOfPaper() {
      return equals(
          new Display(PAPER.pixelPitchMillimetres, PAPER.viewingDistanceCentimetres, refreshHertz));
    }

    public double pixelsPerDegree() {
      return 10 * viewingDistanceCentimetres * Math.tan(Math.toRadians(1)) / pixelPitchMillimetres;
    }

    /** Returns this display's pixels per degree divided by those of the paper's display. */
    public double scale() {
      return pixelsPerDegree() / PAPER.pixelsPerDegree();
    }
  }

  /**
   * How trials are rated.
   *
   * @param categories whether a vote is one of the labels, counted from 1, and not a point from 0
   *     to 100
   * @param startRating where the slider stands as a trial begins; empty if that is drawn for each
   *     trial
   */
  public record Session(
      List<String> scaleLabels,
      boolean categories,
      OptionalDouble startRating,
      double keyStep,
      double keyPointsPerSecond,
      int trainingClips,
      double breakAfterMinutes,
      double breakSeconds) {
    /**
     * Where a trial's slider starts: at the protocol's rating, or else at a whole number from 10 to
     * 90.
     */
    public double drawStart(Random random) {
      return startRating.orElseGet(() -> random.nextInt(10, 91));
    }

    /**
     * Returns the index of the label at a rating from 0 to 100. Each label takes an equal share of
     * the scale.
     */
    public int category(double rating) {
      return Math.min(scaleLabels.size() - 1, (int) (rating / 100 * scaleLabels.size()));
    }
  }

  /**
   * How trials of two clips are made.
   *
   * @param gapSeconds how long mid grey stands between two clips that play in turn
   * @param perSource how many of a source's pairs one subject compares; 0 for all
   * @param chosenIsBetter whether the question asks for the better clip, and not for the worse
   */
  public record Pairs(
      boolean sideBySide, double gapSeconds, int perSource, boolean chosenIsBetter) {}

  /** When a trial counts as badly shown, and what is done about it. */
  public record Timing(
      double lateFrameMillis,
      double maxLateShare,
      double maxStallMillis,
      int maxRepeats,
      int patchPixels) {}

  /** The reaction-lag measurement. */
  public record LagTest(
      int measurements,
      double flickerHertz,
      List<Double> flickerSeconds,
      double minRestSeconds,
      double maxRestSeconds,
      double earliestMillis,
      double latestMillis) {}

  /** Eye tracking. */
  public record Gaze(boolean check, double latencyMillis, double toleranceDegrees) {}

  /** The form for a new subject. */
  public record Details(
      String heading,
      String note,
      Question age,
      Question acuity,
      Question colourVision,
      String photosensitivity,
      String consent,
      String keys,
      String start) {}

  /** A question with a choice of answers. */
  public record Question(String title, List<String> answers) {}

  /** What the subject reads. */
  public record Texts(Map<String, String> byKey) {
    public String get(String key) {
      return requireNonNull(byKey.get(key), key);
    }
  }

  /**
   * Which frames count, and how levels are read from them.
   *
   * @param levelFromFirstFrame whether the initial-visibility mapping is trained on the score at
   *     the first rated frame, as in the paper, and not on the fitted level
   * @param primaryRival the one rival that is named beforehand, so that the test against it needs
   *     no correction
   * @param p910 whether votes are scored by ITU-T P.910 Annex E, and not by their mean
   */
  public record Analysis(
      double ratedFromSeconds,
      double fitFromSeconds,
      boolean levelFromFirstFrame,
      String primaryRival,
      boolean p910) {}

  /** The limits past which a subject is left out. */
  public record Screening(
      double maxLagMillis,
      double maxUntouchedShare,
      double maxLateShare,
      double minCorrelation,
      double minOnTargetShare,
      boolean bt500,
      double maxSideShare,
      double maxWrongShare) {}

  /** The task that was asked for, which must be one of the method's. Null asks for the default. */
  public Task task(@Nullable Task asked) {
    List<Task> tasks = method.tasks();
    if (asked != null && !tasks.contains(asked)) {
      throw new ProtocolException(
          "the protocol '"
              + name
              + "' has no "
              + asked.key()
              + " task; "
              + (tasks.size() == 1
                  ? "leave --task out"
                  : tasks.stream().map(Task::key).collect(Collectors.joining(" or ", "use ", ""))));
    }
    return requireNonNullElse(asked, tasks.get(0));
  }

  /** Returns every QP that a source is encoded at, in rising order. */
  public List<Integer> qps() {
    return conditions.stream()
        .flatMap(condition -> Stream.of(condition.goodQp(), condition.poorQp()))
        .distinct()
        .sorted()
        .toList();
  }
}
