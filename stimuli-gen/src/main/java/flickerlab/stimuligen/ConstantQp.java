package flickerlab.stimuligen;

import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;

/** Makes H.264 encodes at one QP, and checks any encode by decoding it. */
public final class ConstantQp {
  private static final int MACROBLOCK = 16;

  private ConstantQp() {}

  public static void encode(Path source, int qp, Path to) {
    try (VideoReader reader = VideoReader.open(source);
        VideoWriter writer = VideoWriter.constantQp(to, reader.format(), qp)) {
      while (reader.next()) {
        writer.write(reader.frame());
      }
      writer.finish();
    }
  }

  /** Refuses an encode unless it has the source's frames and every macroblock has the QP. */
  public static void verify(Path encode, int qp, Size size, int frames) {
    int macroblocks =
        ((size.width() + MACROBLOCK - 1) / MACROBLOCK)
            * ((size.height() + MACROBLOCK - 1) / MACROBLOCK);
    try (VideoReader reader = VideoReader.open(encode)) {
      if (!reader.format().size().equals(size) || !reader.isEightBit420()) {
        throw new VideoException(
            encode,
            "is "
                + reader.format().size()
                + " "
                + reader.pixelFormatName()
                + ", but the source is "
                + size
                + " yuv420p; encode the source as the study keeps it");
      }
      while (reader.next()) {
        int[] qps = reader.macroblockQps();
        if (qps.length < macroblocks) {
          throw new VideoException(
              encode, "is not H.264, so its QP cannot be checked; give an H.264 encode");
        }
        OptionalInt other = Arrays.stream(qps).filter(found -> found != qp).findFirst();
        if (other.isPresent()) {
          throw new VideoException(
              encode,
              "frame "
                  + reader.frameNumber()
                  + " has a macroblock at QP "
                  + other.getAsInt()
                  + ", not "
                  + qp
                  + "; encode I, P and B frames at one QP, without adaptive quantisation");
        }
      }
      if (reader.frameNumber() != frames) {
        throw new VideoException(
            encode,
            "has "
                + reader.frameNumber()
                + " frames, but the source has "
                + frames
                + "; encode the same frames");
      }
      reader
          .damage()
          .ifPresent(
              damage -> {
                throw new VideoException(damage + "; encode it again");
              });
    }
  }
}
