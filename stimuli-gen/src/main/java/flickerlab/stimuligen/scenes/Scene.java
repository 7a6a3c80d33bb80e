package flickerlab.stimuligen.scenes;

import flickerlab.video.Box;
import flickerlab.video.Frame;
import flickerlab.video.Region;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoWriter;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One object that moves over a still background. */
public final class Scene {
  private final VideoFormat format;
  private final Supplier<int[]> background;
  private final Sprite sprite;
  private final List<Point2D> centres;
  private final Optional<String> target;

  Scene(
      VideoFormat format,
      Supplier<int[]> background,
      Sprite sprite,
      List<Point2D> centres,
      Optional<String> target) {
    this.format = format;
    this.background = background;
    this.sprite = sprite;
    this.centres = centres;
    this.target = target;
  }

  public VideoFormat format() {
    return format;
  }

  public int frames() {
    return centres.size();
  }

  /** What a built-in object is called. */
  public Optional<String> target() {
    return target;
  }

  /** The distance in pixels from each frame to the next. */
  public double[] speeds() {
    return IntStream.range(1, centres.size())
        .mapToDouble(i -> centres.get(i).distance(centres.get(i - 1)))
        .toArray();
  }

  /** The object's exact mask on every frame. */
  public Track track() {
    SortedMap<Integer, Region> regions = new TreeMap<>();
    centres.forEach(centre -> regions.put(regions.size() + 1, sprite.mask(centre)));
    return new Track(regions);
  }

  /**
   * Draws the scene into a lossless video file. Only the part around the object is drawn afresh for
   * each frame, and {@code afterFrame} is run after each.
   */
  public void write(Path file, Runnable afterFrame) {
    Size size = format.size();
    int[] ground = background.get();
    Rgb rgb = new Rgb(format.colour());
    Frame empty = rgb.toFrame(ground, size);
    Frame frame = empty;
    try (VideoWriter writer = VideoWriter.lossless(file, format)) {
      for (int i = 0; i < centres.size(); i++) {
        if (i == 0 || !centres.get(i).equals(centres.get(i - 1))) {
          Box area =
              onChromaGrid(sprite.reach(centres.get(i))).intersection(size.bounds()).orElseThrow();
          int[] pixels = new int[area.area()];
          IntStream.range(0, area.height())
              .forEach(
                  row ->
                      System.arraycopy(
                          ground,
                          (area.y() + row) * size.width() + area.x(),
                          pixels,
                          row * area.width(),
                          area.width()));
          sprite.draw(pixels, area, centres.get(i));
          frame = empty.with(rgb.toFrame(pixels, new Size(area.width(), area.height())), area);
        }
        writer.write(frame);
        afterFrame.run();
      }
      writer.finish();
    }
  }

  /** Grows a box to even coordinates, so that it holds whole chroma samples. */
  private static Box onChromaGrid(Box box) {
    int left = box.x() & ~1;
    int top = box.y() & ~1;
    return new Box(left, top, ((box.right() + 1) & ~1) - left, ((box.bottom() + 1) & ~1) - top);
  }
}
