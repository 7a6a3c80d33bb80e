package flickerlab.model.scoring;

import flickerlab.model.alignment.Preview;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.util.Locale;
import java.util.Optional;

/**
 * How much later one clip starts than another.
 *
 * @param note what the user should know, if the clips' timestamps do not start together
 */
record StartTimes(double delaySeconds, Optional<String> note) {
  /** So much of the time that the clips share is compared. */
  private static final double COMPARED_SECONDS = 3;

  /** The first frames are taken to go together if that leaves under this share of the distance. */
  private static final double CLEARLY_NEARER = 0.9;

  /** Whether two clips' first timestamps are a quarter of a frame or more apart. */
  static boolean differ(VideoReader one, VideoReader other) {
    return Math.abs(other.startSeconds() - one.startSeconds()) * fasterRate(one, other) >= 0.25;
  }

  private static double fasterRate(VideoReader one, VideoReader other) {
    return Math.max(one.format().rate().perSecond(), other.format().rate().perSecond());
  }

  /**
   * Follows the timestamps, unless the pictures contradict them. A start time is often no part of
   * the clip: MPEG-TS starts at 1.4 s, and muxers delay the video to make room for sound or for
   * B-frames.
   */
  static StartTimes of(VideoReader leader, VideoReader follower, Size size) {
    if (!differ(leader, follower)) {
      return new StartTimes(0, Optional.empty());
    }
    double delay = follower.startSeconds() - leader.startSeconds();
    int frames =
        (int)
            Math.min(
                ClipFrames.MAX_CHECKED,
                (Math.abs(delay) + COMPARED_SECONDS) * fasterRate(leader, follower) + 1);
    Preview led = Preview.of(leader, size, frames);
    Preview followed = Preview.of(follower, size, frames);
    double byStamps = led.distance(followed, delay);
    String stamped =
        String.format(
            Locale.ROOT,
            "%s is stamped as starting %.3f s %s %s",
            follower.path(),
            Math.abs(delay),
            delay > 0 ? "after" : "before",
            leader.path());
    if (Double.isNaN(byStamps)) {
      return new StartTimes(
          0,
          Optional.of(
              stamped
                  + ", which leaves no time in common; they are timed from their first frames"));
    }
    return led.distance(followed, 0) < CLEARLY_NEARER * byStamps
        ? new StartTimes(
            0,
            Optional.of(
                stamped
                    + ", but their pictures start together; they are timed from their first"
                    + " frames"))
        : new StartTimes(delay, Optional.of(stamped + ", and is paired accordingly"));
  }
}
