package flickerlab.stimuligen;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Test clips of a textured patch that moves over a background of the same texture. */
final class Footage {
  private Footage() {}

  static Path write(Path file, Size size, List<Box> patches) {
    byte[] ground = texture(size, 1);
    byte[] skin = texture(size, 2);
    try (VideoWriter writer =
        VideoWriter.lossless(file, new VideoFormat(size, FrameRate.of(30), Colour.HD))) {
      for (Box patch : patches) {
        Frame frame = Frame.allocate(size);
        System.arraycopy(ground, 0, frame.y(), 0, ground.length);
        Arrays.fill(frame.u(), (byte) 128);
        Arrays.fill(frame.v(), (byte) 128);
        patch
            .intersection(size.bounds())
            .ifPresent(
                seen -> {
                  for (int y = seen.y(); y < seen.bottom(); y++) {
                    System.arraycopy(
                        skin,
                        (y - patch.y()) * size.width() + seen.x() - patch.x(),
                        frame.y(),
                        y * size.width() + seen.x(),
                        seen.width());
                  }
                });
        writer.write(frame);
      }
      writer.finish();
    }
    return file;
  }

  private static byte[] texture(Size size, long seed) {
    Random random = new Random(seed);
    byte[] samples = new byte[size.pixels()];
    for (int block : new int[] {2, 5, 13}) {
      int[] levels = random.ints(size.pixels(), 5, 80).toArray();
      for (int i = 0; i < samples.length; i++) {
        samples[i] =
            (byte)
                (samples[i]
                    + levels[i / size.width() / block * size.width() + i % size.width() / block]);
      }
    }
    return samples;
  }

  static List<Box> moving(Box first, int pixelsPerFrame, int frames) {
    return IntStream.range(0, frames).mapToObj(i -> first.movedBy(i * pixelsPerFrame, 0)).toList();
  }

  static List<Frame> frames(Path file) {
    List<Frame> frames = new ArrayList<>();
    try (VideoReader reader = VideoReader.open(file)) {
      while (reader.next()) {
        frames.add(reader.frame());
      }
    }
    return frames;
  }
}
