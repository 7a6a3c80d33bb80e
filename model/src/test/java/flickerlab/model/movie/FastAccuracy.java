package flickerlab.model.movie;

import flickerlab.model.metrics.FramePair;
import flickerlab.model.metrics.HeldClips;
import flickerlab.model.metrics.TestClip;
import flickerlab.model.scoring.ClipScore;
import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.Pooling;
import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the fast path with the exact one on crops of real footage. As a program it takes clips,
 * and prints the greatest differences for {@code scripts/benchmark fast}.
 */
final class FastAccuracy {
  private static final int FRAMES = 49;
  private static final List<String> METRICS = List.of("movie", "fs-movie");

  /** One score by both paths. */
  record Compared(String metric, String pair, Pooling pooling, ClipScore exact, ClipScore fast) {
    /** The greatest difference of the clip's three figures, in percent. */
    double ofClip() {
      return percent(exact.value(), exact.parts(), fast.value(), fast.parts());
    }

    /** The same for any one frame. */
    double ofAFrame() {
      return IntStream.range(0, exact.frames().size())
          .mapToDouble(
              i -> {
                ClipScore.OfFrame a = exact.frames().get(i);
                ClipScore.OfFrame b = fast.frames().get(i);
                return percent(a.value(), a.parts(), b.value(), b.parts());
              })
          .max()
          .orElseThrow();
    }

    private static double percent(
        double value, Map<String, Double> parts, double other, Map<String, Double> otherParts) {
      return 100
          * DoubleStream.concat(
                  DoubleStream.of(other / value),
                  parts.keySet().stream()
                      .mapToDouble(part -> otherParts.get(part) / parts.get(part)))
              .map(ratio -> Math.abs(ratio - 1))
              .max()
              .orElseThrow();
    }
  }

  private FastAccuracy() {}

  /**
   * Scores four pairs from the middle of a clip's picture: two encodes, flicker and judder. The
   * regions are 41×43.
   *
   * @param zoom how much the footage is enlarged before it is cropped
   */
  static List<Compared> on(
      Path clip, int firstFrame, double zoom, Size crop, int goodQp, int poorQp, Path folder) {
    List<Frame> original =
        read(
            clip,
            firstFrame,
            zoom,
            new Size(crop.width() + crop.width() % 2, crop.height() + crop.height() % 2));
    List<Frame> good = encoded(original, goodQp, folder);
    List<Frame> poor = encoded(original, poorQp, folder);
    Map<String, IntFunction<Frame>> kinds = new LinkedHashMap<>();
    kinds.put("QP " + goodQp, good::get);
    kinds.put("QP " + poorQp, poor::get);
    kinds.put("flicker", i -> (i / 3 % 2 == 0 ? poor : good).get(i));
    kinds.put("judder", i -> original.get(i - i % 2));
    Region region = Region.of(new Box(crop.width() / 2 - 20, crop.height() / 2 - 21, 41, 43));
    List<List<FramePair>> pairs =
        kinds.values().stream()
            .map(
                kind ->
                    IntStream.range(0, FRAMES)
                        .mapToObj(
                            i ->
                                new FramePair(
                                    i + 1,
                                    original.get(i).crop(crop.bounds()).luma(),
                                    kind.apply(i).crop(crop.bounds()).luma(),
                                    region))
                        .toList())
            .toList();
    var exact = score(pairs, "");
    var fast = score(pairs, " fast");
    List<Compared> all = new ArrayList<>();
    List<String> names = List.copyOf(kinds.keySet());
    for (Pooling pooling : Pooling.values()) {
      for (int i = 0; i < names.size(); i++) {
        for (String metric : METRICS) {
          all.add(
              new Compared(
                  metric,
                  clip.getFileName() + ", " + names.get(i),
                  pooling,
                  exact.get(pooling).get(i).get(metric),
                  fast.get(pooling).get(i).get(metric)));
        }
      }
    }
    return all;
  }

  private static Map<Pooling, List<Map<String, ClipScore>>> score(
      List<List<FramePair>> pairs, String path) {
    return HeldClips.score(
        METRICS.stream().map(name -> TestClip.metric(name + path)).toList(),
        pairs,
        List.of(Pooling.values()),
        OptionalInt.of(16),
        2,
        MapSink.NONE);
  }

  private static List<Frame> read(Path clip, int firstFrame, double zoom, Size crop) {
    List<Frame> frames = new ArrayList<>();
    try (VideoReader reader = VideoReader.open(clip)) {
      Size stored = reader.format().size();
      Size size =
          new Size(2 * (int) (zoom * stored.width() / 2), 2 * (int) (zoom * stored.height() / 2));
      Box middle =
          new Box(
              (size.width() - crop.width()) / 4 * 2,
              (size.height() - crop.height()) / 4 * 2,
              crop.width(),
              crop.height());
      while (frames.size() < FRAMES && reader.next()) {
        if (reader.frameNumber() >= firstFrame) {
          frames.add(reader.frame(size).crop(middle));
        }
      }
    }
    return frames;
  }

  private static List<Frame> encoded(List<Frame> frames, int qp, Path folder) {
    Path file = folder.resolve("encoded.mp4");
    try (VideoWriter writer =
        VideoWriter.constantQp(
            file, new VideoFormat(frames.get(0).size(), FrameRate.of(30), Colour.HD), qp)) {
      frames.forEach(writer::write);
      writer.finish();
    }
    return read(file, 1, 1, frames.get(0).size());
  }

  /** Takes a folder to work in, and then clips of at least 320×240 and 80 frames. */
  public static void main(String[] arguments) {
    for (double zoom : new double[] {1, 2}) {
      for (int goodQp : new int[] {26, 20}) {
        List<Compared> all =
            Stream.of(arguments)
                .skip(1)
                .flatMap(
                    clip ->
                        on(
                            Path.of(clip),
                            31,
                            zoom,
                            new Size(319, 239),
                            goodQp,
                            38,
                            Path.of(arguments[0]))
                            .stream())
                .toList();
        for (Pooling pooling : Pooling.values()) {
          for (String metric : METRICS) {
            List<Compared> group =
                all.stream()
                    .filter(each -> each.pooling == pooling && each.metric.equals(metric))
                    .toList();
            System.out.printf(
                Locale.ROOT,
                "zoom %.0f, from QP %d, %-6s %-8s %2d pairs: clip %.2f%%, frame %.2f%%%n",
                zoom,
                goodQp,
                pooling,
                metric,
                group.size(),
                group.stream().mapToDouble(Compared::ofClip).max().orElseThrow(),
                group.stream().mapToDouble(Compared::ofAFrame).max().orElseThrow());
          }
        }
      }
    }
  }
}
