package flickerlab.analysis.response;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One subject's slider through one clip, on a time base that all clips share.
 *
 * @param start where the slider stood when the clip began
 * @param ratings the lag-shifted rating at each tick of 1/30 s, up to the end of the rated time
 */
public record SliderTrace(
    String subject, String clip, boolean isReference, double start, double[] ratings) {
  public static final double TICKS_PER_SECOND = 30;

  /** The slider is taken to have settled in the last two seconds. */
  private static final int SETTLED_TICKS = 60;

  /** A move of fewer points than this does not count. */
  private static final double TREMOR = 1;

  /** By these ticks most subjects have made their first rating. */
  private static final int FIRST_RATING_FROM = 105;

  private static final int FIRST_RATING_UNTIL = 135;

  /**
   * Resamples a slider's positions, of which there is one for each frame.
   *
   * @param ratedFrames how many frames have a rating after the shift; at least one
   */
  public static SliderTrace of(
      String subject,
      String clip,
      boolean isReference,
      double[] positions,
      int lagFrames,
      int ratedFrames,
      double framesPerSecond) {
    double framesPerTick = framesPerSecond / TICKS_PER_SECOND;
    double[] ratings = new double[1 + (int) ((ratedFrames - 1) / framesPerTick)];
    Arrays.setAll(ratings, tick -> positions[lagFrames + (int) Math.round(tick * framesPerTick)]);
    return new SliderTrace(subject, clip, isReference, positions[0], ratings);
  }

  public double seconds() {
    return ratings.length / TICKS_PER_SECOND;
  }

  /** The mean rating over the last two seconds, or over the last third of a shorter trace. */
  public double settled() {
    return Arrays.stream(
            ratings,
            Math.max(2 * ratings.length / 3, ratings.length - SETTLED_TICKS),
            ratings.length)
        .average()
        .orElseThrow();
  }

  /**
   * When the slider first left its start. The result is NaN if its first rating or the settled one
   * is within {@code leastDistance} of the start, since people put off a small move.
   */
  double firstMoveSeconds(double leastDistance) {
    double distance =
        Arrays.stream(ratings)
                .limit(FIRST_RATING_UNTIL)
                .skip(FIRST_RATING_FROM)
                .average()
                .orElse(settled())
            - start;
    if (Math.min(Math.abs(distance), Math.abs(settled() - start)) < leastDistance) {
      return Double.NaN;
    }
    return IntStream.range(0, ratings.length)
            .filter(tick -> Math.abs(ratings[tick] - start) >= TREMOR)
            .findFirst()
            .orElseThrow()
        / TICKS_PER_SECOND;
  }
}
