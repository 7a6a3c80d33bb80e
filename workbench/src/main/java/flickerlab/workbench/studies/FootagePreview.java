package flickerlab.workbench.studies;

import flickerlab.studyrunner.clips.Picture;
import flickerlab.video.RawHints;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Small pictures from all through a clip, for choosing where to cut it.
 *
 * @param stride how many frames there are from one thumbnail to the next
 * @param damage what went wrong in decoding it, if anything did
 */
public record FootagePreview(
    Path file,
    VideoFormat format,
    int frames,
    List<Picture> thumbnails,
    int stride,
    Optional<String> damage) {
  private static final int THUMBNAIL_WIDTH = 400;
  private static final int MOST_THUMBNAILS = 600;

  /**
   * Decodes the whole clip. It throws a {@link CancellationException} once {@code wanted} is false.
   */
  public static FootagePreview read(Path file, BooleanSupplier wanted, DoubleConsumer onFraction) {
    try (VideoReader reader = open(file, wanted)) {
      Size size = reader.format().size();
      int width = Math.min(THUMBNAIL_WIDTH, size.width());
      Size small = new Size(width, Math.max(1, size.height() * width / size.width()));
      List<Picture> thumbnails = new ArrayList<>();
      int stride = 1;
      while (reader.next()) {
        if ((reader.frameNumber() - 1) % stride == 0) {
          thumbnails.add(new Picture(reader.frame(small), reader.format().colour()));
          onFraction.accept(
              reader.expectedFrames() == 0
                  ? -1
                  : (double) reader.frameNumber() / reader.expectedFrames());
        }
        if (thumbnails.size() > MOST_THUMBNAILS) {
          thumbnails = everyOther(thumbnails);
          stride *= 2;
        }
      }
      return new FootagePreview(
          file, reader.format(), reader.frameNumber(), thumbnails, stride, reader.damage());
    }
  }

  private static void requireWanted(BooleanSupplier wanted) {
    if (!wanted.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private static VideoReader open(Path file, BooleanSupplier wanted) {
    requireWanted(wanted);
    VideoReader reader = VideoReader.open(RawHints.NONE.file(file, null, ignored -> {}));
    reader.watch(frame -> requireWanted(wanted));
    return reader;
  }

  private static List<Picture> everyOther(List<Picture> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % 2 == 0)
        .mapToObj(all::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The thumbnail of a frame, counted from 1, or of one shortly before it. */
  public Picture near(int frame) {
    return thumbnails.get(Math.max(0, Math.min(thumbnails.size() - 1, (frame - 1) / stride)));
  }

  public boolean hasThumbnailOf(int frame) {
    return (frame - 1) % stride == 0;
  }

  /** Decodes up to a frame, since seeking cannot be trusted to find it, and returns it whole. */
  public Picture exactly(int frame, BooleanSupplier wanted) {
    try (VideoReader reader = open(file, wanted)) {
      while (reader.frameNumber() < Math.min(frame, frames) && reader.next()) {
        // Only the last of these is wanted.
      }
      return new Picture(reader.frame(), reader.format().colour());
    }
  }
}
