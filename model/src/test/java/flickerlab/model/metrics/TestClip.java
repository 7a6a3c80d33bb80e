package flickerlab.model.metrics;

import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Metric;
import flickerlab.model.scoring.Pooling;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The specification's 128×96 test clip of 49 frames, which moves 1.25 right and 0.5 down. */
public final class TestClip {
  public static final Size SIZE = new Size(128, 96);
  public static final List<FramePair> FRAMES =
      IntStream.range(0, 49).mapToObj(TestClip::frame).toList();

  private TestClip() {}

  private static FramePair frame(int t) {
    byte[] reference = new byte[SIZE.pixels()];
    byte[] distorted = new byte[SIZE.pixels()];
    for (int i = 0; i < reference.length; i++) {
      int x = i % 128;
      int y = i / 128;
      double sum = 128;
      for (int k = 1; k <= 24; k++) {
        double r = 0.4 + 0.08 * k;
        sum +=
            5
                / r
                * Math.sin(
                    r * Math.cos(2.4 * k) * (x - 1.25 * t)
                        + r * Math.sin(2.4 * k) * (y - 0.5 * t)
                        + k);
      }
      int value = (int) Math.round(sum);
      reference[i] = (byte) value;
      distorted[i] = (byte) (x >= 64 && t / 3 % 2 == 1 ? value / 32 * 32 + 16 : value);
    }
    return new FramePair(
        t + 1, new Luma.EightBit(SIZE, reference), new Luma.EightBit(SIZE, distorted), null);
  }

  /** Takes a metric's name, which may end in " fast". */
  public static Metric metric(String name) {
    Metric metric = Metrics.named(name.replace(" fast", "")).orElseThrow();
    return name.endsWith(" fast") ? metric.fast() : metric;
  }

  public static ClipScore score(String metric, List<FramePair> frames, int threads) {
    return score(metric, frames, threads, MapSink.NONE);
  }

  /** Pools inside each frame's region, or over all of a frame that has none. */
  public static ClipScore score(String name, List<FramePair> frames, int threads, MapSink maps) {
    Metric metric = metric(name);
    return HeldClips.score(
            List.of(metric),
            List.of(frames),
            List.of(Pooling.REGION),
            OptionalInt.empty(),
            threads,
            maps)
        .get(Pooling.REGION)
        .get(0)
        .get(metric.name());
  }
}
