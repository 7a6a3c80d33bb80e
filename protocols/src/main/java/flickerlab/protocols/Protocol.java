package flickerlab.protocols;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study's design, as read from {@code protocol.toml}. The ready-made file explains each setting.
 *
 * @param text the file as it was written, which each session stores
 */
public record Protocol(
    String text,
    String name,
    long seed,
    List<Condition> conditions,
    Display display,
    Session session,
    LagTest lagTest,
    Texts texts,
    Analysis analysis,
    Screening screening) {

  /** The lab's screen and where the subject sits. */
  public record Display(
      double pixelPitchMillimetres, double viewingDistanceCentimetres, double refreshHertz) {
    public static final Display PAPER = new Display(0.27, 87, 60);

    public double pixelsPerDegree() {
      return 10 * viewingDistanceCentimetres * Math.tan(Math.toRadians(1)) / pixelPitchMillimetres;
    }

    /** Pixels here for each pixel of the paper's display at the same visual angle. */
    public double scale() {
      return pixelsPerDegree() / PAPER.pixelsPerDegree();
    }
  }

  /** How trials are shown and judged. */
  public record Session(
      List<String> scaleLabels,
      double startRating,
      int trainingClips,
      double lateFrameMillis,
      double maxLateShare) {}

  /** The reaction-lag measurement. */
  public record LagTest(
      int measurements,
      double flickerHertz,
      List<Double> flickerSeconds,
      double minRestSeconds,
      double maxRestSeconds,
      double earliestMillis,
      double latestMillis) {}

  /** What the subject reads. */
  public record Texts(Map<String, String> byKey) {
    public String get(String key) {
      return requireNonNull(byKey.get(key), key);
    }
  }

  /**
   * Which frames count, and how levels are read from them.
   *
   * @param levelFromFirstFrame train the initial-visibility mapping on the score at the first rated
   *     frame, as the paper does, and not on the fitted level
   */
  public record Analysis(
      double ratedFromSeconds, double fitFromSeconds, boolean levelFromFirstFrame) {}

  /** The limits past which a subject is left out. */
  public record Screening(
      double maxLagMillis, double maxUntouchedShare, double maxLateShare, double minCorrelation) {}

  /** The QP of the good runs, which all conditions share. */
  public int goodQp() {
    return conditions.get(0).goodQp();
  }

  /** Every QP that a source is encoded at, from the best. */
  public List<Integer> qps() {
    return Stream.concat(Stream.of(goodQp()), conditions.stream().map(Condition::poorQp))
        .distinct()
        .sorted()
        .toList();
  }
}
