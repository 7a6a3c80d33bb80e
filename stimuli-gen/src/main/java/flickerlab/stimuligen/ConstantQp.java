package flickerlab.stimuligen;

import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Checks, as an encode is decoded, that it has the source's frames and that every macroblock has
 * one QP.
 */
public final class ConstantQp {
  private static final int MACROBLOCK = 16;

  private final VideoReader reader;
  private final int qp;
  private final int macroblocks;
  private final int frames;

  /**
   * Starts on a reader that has not been moved yet. The source has {@code frames} frames of this
   * size.
   */
  public ConstantQp(VideoReader reader, int qp, Size size, int frames) {
    this.reader = reader;
    this.qp = qp;
    this.frames = frames;
    macroblocks =
        ((size.width() + MACROBLOCK - 1) / MACROBLOCK)
            * ((size.height() + MACROBLOCK - 1) / MACROBLOCK);
    if (!reader.format().size().equals(size) || !reader.isEightBit420()) {
      throw new VideoException(
          reader.path(),
          "is "
              + reader.format().size()
              + " "
              + reader.pixelFormatName()
              + ", but the source is "
              + size
              + " yuv420p; encode the source as the study keeps it");
    }
  }

  /** Decodes an encode only to check it. */
  public static void verify(Path encode, int qp, Size size, int frames) {
    try (VideoReader reader = VideoReader.open(encode)) {
      ConstantQp checked = new ConstantQp(reader, qp, size, frames);
      while (checked.next()) {
        // Each step checks a frame, and the last one checks the whole.
      }
    }
  }

  /**
   * Does what {@link VideoReader#next} does, and refuses the encode if the frame, or at the end the
   * whole clip, is wrong.
   */
  public boolean next() {
    if (!reader.next()) {
      requireWhole();
      return false;
    }
    int[] qps = reader.macroblockQps();
    if (qps.length < macroblocks) {
      throw new VideoException(
          reader.path(), "is not H.264, so its QP cannot be checked; give an H.264 encode");
    }
    OptionalInt other = Arrays.stream(qps).filter(found -> found != qp).findFirst();
    if (other.isPresent()) {
      throw new VideoException(
          reader.path(),
          "frame "
              + reader.frameNumber()
              + " has a macroblock at QP "
              + other.getAsInt()
              + ", not "
              + qp
              + "; encode I, P and B frames at one QP, without adaptive quantisation");
    }
    return true;
  }

  private void requireWhole() {
    if (reader.frameNumber() != frames) {
      throw new VideoException(
          reader.path(),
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
