package flickerlab.pipeline.measure;

import static java.util.Objects.requireNonNull;

import flickerlab.model.Workers;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.signal.Plane;
import flickerlab.report.figures.SourceResults.Masking;
import flickerlab.report.figures.SourceResults.Moment;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * Measures and pictures a source's flicker (the target) and its motion (the mask) on the object.
 */
final class MaskingEvidence {
  private static final int CONTRAST = 10;
  private static final int MAX_PICTURE_SIDE = 480;

  private final Path source;
  private final Track track;
  private final ObjectMotion motion;

  MaskingEvidence(Path source, Track track, ObjectMotion motion) {
    this.source = source;
    this.track = track;
    this.motion = motion;
  }

  Masking against(Path good, SortedMap<Integer, Path> poor, int threads) {
    List<Integer> frames = slowMiddleAndFastFrames();
    Differences mask = new Differences(motion.frames(), frames);
    SortedMap<Integer, Differences> targets = new TreeMap<>();
    poor.keySet()
        .forEach(
            qp ->
                targets.put(
                    qp,
                    new Differences(
                        motion.frames(), qp.equals(poor.lastKey()) ? frames : List.of())));
    Map<Integer, byte[]> pictures = new HashMap<>();
    Workers.map(
        threads,
        List.<Runnable>of(
            () -> measureTargets(good, poor, targets), () -> measureMask(mask, pictures)),
        task -> {
          task.run();
          return task;
        });
    Differences poorest = requireNonNull(targets.get(poor.lastKey()));
    SortedMap<Integer, double[]> energies = new TreeMap<>();
    targets.forEach((qp, differences) -> energies.put(qp, differences.energy));
    return new Masking(
        frames.stream()
            .map(
                frame ->
                    new Moment(
                        frame,
                        requireNonNull(pictures.get(frame)),
                        requireNonNull(poorest.maps.get(frame)),
                        requireNonNull(mask.maps.get(frame))))
            .toList(),
        energies,
        mask.energy);
  }

  private List<Integer> slowMiddleAndFastFrames() {
    double[] speed = Smoothing.overOneSecond(motion.speed(), motion.framesPerSecond());
    int[] candidates = IntStream.range(0, speed.length - 1).filter(motion::isPresent).toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(candidates).mapToDouble(i -> speed[i]).summaryStatistics();
    return DoubleStream.of(range.getMin(), (range.getMin() + range.getMax()) / 2, range.getMax())
        .boxed()
        .flatMap(
            wanted ->
                Arrays.stream(candidates)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(speed[i] - wanted)))
                    .stream())
        .map(i -> i + 1)
        .toList();
  }

  /** The RMS difference of two clips inside the region on each frame, and a map of it on some. */
  private final class Differences {
    private final double[] energy;
    private final List<Integer> mapped;
    private final Map<Integer, byte[]> maps = new HashMap<>();

    Differences(int frames, List<Integer> mapped) {
      energy = new double[frames];
      Arrays.fill(energy, Double.NaN);
      this.mapped = mapped;
    }

    void add(int frame, Luma first, Luma second) {
      Region region = track.at(frame).orElse(null);
      if (region == null) {
        return;
      }
      float[] difference = region.cut(first);
      float[] other = region.cut(second);
      double squares = 0;
      for (int i = 0; i < difference.length; i++) {
        difference[i] -= other[i];
        squares += difference[i] * difference[i];
      }
      energy[frame - 1] = Math.sqrt(squares / region.area());
      if (mapped.contains(frame)) {
        maps.put(frame, map(difference, region.box()));
      }
    }
  }

  /** A target is the difference between the good encode and a poor one. */
  private static void measureTargets(
      Path good, SortedMap<Integer, Path> poor, Map<Integer, Differences> targets) {
    Map<Integer, VideoReader> readers = new HashMap<>();
    try (VideoReader reader = VideoReader.open(good)) {
      poor.forEach((qp, file) -> readers.put(qp, VideoReader.open(file)));
      while (reader.next() && readers.values().stream().allMatch(VideoReader::next)) {
        Luma luma = reader.luma();
        readers.forEach(
            (qp, other) ->
                requireNonNull(targets.get(qp)).add(reader.frameNumber(), luma, other.luma()));
      }
    } finally {
      readers.values().forEach(VideoReader::close);
    }
  }

  /** The mask is the difference between each frame of the source and the next. */
  private void measureMask(Differences mask, Map<Integer, byte[]> pictures) {
    try (VideoReader reader = VideoReader.open(source)) {
      for (Luma previous = null; reader.next(); ) {
        Luma luma = reader.luma();
        if (previous != null) {
          mask.add(reader.frameNumber() - 1, previous, luma);
        }
        if (mask.mapped.contains(reader.frameNumber())) {
          pictures.put(reader.frameNumber(), picture(reader));
        }
        previous = luma;
      }
    }
  }

  private static byte[] picture(VideoReader reader) {
    Size size = reader.format().size();
    double scale = Math.min(1, (double) MAX_PICTURE_SIDE / Math.max(size.width(), size.height()));
    return png(
        new Rgb(reader.format().colour())
            .toImage(
                reader.frame(
                    new Size(
                        (int) Math.ceil(scale * size.width()),
                        (int) Math.ceil(scale * size.height())))));
  }

  private static byte[] map(float[] difference, Box box) {
    Plane magnitude = new Plane(box.width(), box.height());
    for (int i = 0; i < difference.length; i++) {
      magnitude.values()[i] = Math.max(0, 255 - CONTRAST * Math.abs(difference[i]));
    }
    Plane small = magnitude.shrunk(1 + Math.max(box.width(), box.height()) / MAX_PICTURE_SIDE);
    var image = new BufferedImage(small.width(), small.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(
        0,
        0,
        small.width(),
        small.height(),
        IntStream.range(0, small.values().length)
            .map(i -> 0x010101 * (int) small.values()[i])
            .toArray(),
        0,
        small.width());
    return png(image);
  }

  private static byte[] png(BufferedImage image) {
    try (ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
      ImageIO.write(image, "png", bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
