package flickerlab.model.alignment;

import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Real footage, rearranged and encoded. */
final class EditedFootage {
  private final List<Frame> frames = new ArrayList<>();
  private final Size size;
  private final Path scratch;

  EditedFootage(Path clip, int width, Path scratch) {
    this.scratch = scratch;
    try (VideoReader reader = VideoReader.open(clip)) {
      Size own = reader.format().size();
      size = new Size(width, width * own.height() / own.width() & ~1);
      while (reader.next()) {
        frames.add(reader.frame(size));
      }
    }
  }

  int length() {
    return frames.size();
  }

  List<Frame> frames(List<Integer> indices) {
    return indices.stream().map(frames::get).toList();
  }

  static List<Thumbnail> thumbnails(List<Frame> frames) {
    return IntStream.range(0, frames.size())
        .mapToObj(i -> Thumbnail.of(i + 1, frames.get(i).luma()))
        .toList();
  }

  List<Thumbnail> encoded(List<Frame> pictures, int qp) {
    Path file = scratch.resolve("encode.mp4");
    try (VideoWriter writer =
        VideoWriter.constantQp(file, new VideoFormat(size, FrameRate.of(30), Colour.HD), qp)) {
      pictures.forEach(writer::write);
      writer.finish();
    }
    try (VideoReader reader = VideoReader.open(file)) {
      return Preview.whole(reader, size).frames();
    }
  }
}
