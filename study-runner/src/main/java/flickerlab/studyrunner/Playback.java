package flickerlab.studyrunner;

import flickerlab.data.Samples;

/**
 * Decides by the clock which frame is on the screen, and records the slider for each. After a stall
 * it drops frames and keeps time, so a rating always belongs to the frame that was due.
 */
final class Playback {
  private final Samples samples;
  private final double frameMillis;
  private final double halfRefreshMillis;
  private double startMillis;
  private int index = -1;
  private double rating;
  private double ratingAtLastTick;

  Playback(int frames, double framesPerSecond, double refreshHertz, double startRating) {
    samples = Samples.allocate(frames);
    frameMillis = 1000 / framesPerSecond;
    halfRefreshMillis = Math.min(500 / refreshHertz, frameMillis / 2);
    rating = startRating;
    ratingAtLastTick = startRating;
  }

  void rate(double value) {
    rating = value;
  }

  double rating() {
    return rating;
  }

  /** The index of the frame to show. */
  int index() {
    return Math.max(0, Math.min(index, samples.frames() - 1));
  }

  /** Whether the last frame has had its full time. */
  boolean isOver() {
    return index >= samples.frames();
  }

  Samples samples() {
    return samples;
  }

  /** Called once for each refresh of the screen. The first call starts the clip. */
  void tick(double nowMillis) {
    if (index < 0) {
      startMillis = nowMillis;
    }
    double elapsed = nowMillis - startMillis;
    // A frame goes to the refresh nearest its time, so jitter in the ticks cannot make it wait.
    int due = (int) ((elapsed + halfRefreshMillis) / frameMillis - 1e-6);
    for (int i = index + 1; i <= due && i < samples.frames(); i++) {
      samples.dueMillis()[i] = i * frameMillis;
      samples.shownMillis()[i] = i == due ? elapsed : Double.NaN;
      // A move that arrived during a stall has no known time, so it is not given to earlier frames.
      samples.ratings()[i] = i == due && i > 0 ? rating : ratingAtLastTick;
    }
    index = Math.max(index, due);
    ratingAtLastTick = rating;
  }
}
