package flickerlab.model.alignment;

import flickerlab.video.ScaledLuma;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Thumbnails of a clip's first frames, from a reading of their own.
 *
 * @param seconds when each is shown, from the first
 */
public record Preview(List<Thumbnail> frames, List<Double> seconds) {
  /**
   * Reads up to {@code most} frames, and leaves {@code clip} where it is. Each is scaled to {@code
   * size} first.
   */
  public static Preview of(VideoReader clip, Size size, int most) {
    List<Thumbnail> frames = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    try (VideoReader reader = clip.openAgain();
        ScaledLuma luma = new ScaledLuma(reader, size, OptionalInt.empty())) {
      while (frames.size() < most && reader.next()) {
        frames.add(Thumbnail.of(reader.frameNumber(), luma.current()));
        seconds.add(reader.seconds());
      }
    }
    return new Preview(frames, seconds);
  }

  /** Reads the whole clip. */
  public static PairCheck.Seen whole(VideoReader clip, Size size) {
    return new PairCheck.Seen(clip, of(clip, size, Integer.MAX_VALUE).frames);
  }

  /**
   * How far another clip's frames are from those of this one that are nearest in time, if it starts
   * so many seconds later. It is NaN if the two do not overlap.
   */
  public double distance(Preview other, double delay) {
    double last = seconds.get(seconds.size() - 1);
    int nearest = 0;
    double sum = 0;
    int count = 0;
    for (int i = 0; i < other.frames.size(); i++) {
      double time = other.seconds.get(i) + delay;
      while (nearest + 1 < frames.size()
          && seconds.get(nearest + 1) - time < time - seconds.get(nearest)) {
        nearest++;
      }
      if (time >= 0 && time <= last) {
        sum += frames.get(nearest).distance(other.frames.get(i));
        count++;
      }
    }
    return count == 0 ? Double.NaN : sum / count;
  }
}
