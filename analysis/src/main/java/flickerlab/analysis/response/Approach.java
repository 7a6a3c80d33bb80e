package flickerlab.analysis.response;

import java.util.Arrays;

/**
 * How far a panel's sliders have come, at each moment, from their starts to what the subjects see:
 * {@code A(t) = 1 − β(t)}, for the {@linkplain StartShare start's share} β. A difference score is A
 * times the difference in visibility, so it grows as the subjects close in even if nothing changes.
 *
 * @param onClips β at each tick on the test clips, and 0 after the last
 * @param onReferences the same on the hidden references
 */
public record Approach(double[] onClips, double[] onReferences) {
  /** Subjects who are at their rating from the first frame on. */
  public static final Approach INSTANT = new Approach(new double[0], new double[0]);

  /** Scores are divided by A, so it is kept from coming nearer to zero than this. */
  private static final double LEAST = 0.02;

  /** Returns A on each of a clip's frames. */
  public double[] onFrames(int frames, double framesPerSecond) {
    return Arrays.stream(startShare(false, frames, framesPerSecond))
        .map(share -> Math.max(LEAST, 1 - share))
        .toArray();
  }

  /** Returns β on each frame of a reference, or of a test clip. */
  public double[] startShare(boolean isReference, int frames, double framesPerSecond) {
    double[] byTick = isReference ? onReferences : onClips;
    double[] byFrame = new double[frames];
    for (int i = 0; i < frames; i++) {
      int tick = (int) Math.round(i / framesPerSecond * SliderTrace.TICKS_PER_SECOND);
      byFrame[i] = tick < byTick.length ? byTick[tick] : 0;
    }
    return byFrame;
  }
}
