package flickerlab.stimuligen;

import flickerlab.video.Frame;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Splices runs of frames from a poor and a good encode into one lossless flicker clip. */
public record Alternation(Path poor, Path good, int runFrames) {
  /** Whether a frame, numbered from 1, comes from the poor encode. The first run does. */
  public static boolean isPoor(int frame, int runFrames) {
    return (frame - 1) / runFrames % 2 == 0;
  }

  /**
   * Writes the clip, decodes it again to prove that it holds exactly the chosen frames, and returns
   * their {@link PixelDigest}.
   */
  public String write(VideoFormat format, Path to) {
    PixelDigest chosen = new PixelDigest();
    CRC32C written = new CRC32C();
    try (VideoReader poorFrames = VideoReader.open(poor);
        VideoReader goodFrames = VideoReader.open(good);
        VideoWriter writer = VideoWriter.lossless(to, format)) {
      while (poorFrames.next() && goodFrames.next()) {
        Frame frame =
            (isPoor(poorFrames.frameNumber(), runFrames) ? poorFrames : goodFrames).frame();
        chosen.add(frame);
        add(frame, written);
        writer.write(frame);
      }
      writer.finish();
    }
    if (checksumOf(to) != written.getValue()) {
      throw new IllegalStateException(to + " does not decode to the frames that were written");
    }
    return chosen.finish();
  }

  /**
   * A checksum finds a fault of the encoder as surely as a second digest would, in a fraction of
   * the time.
   */
  private static long checksumOf(Path clip) {
    CRC32C decoded = new CRC32C();
    try (VideoReader reader = VideoReader.open(clip)) {
      while (reader.next()) {
        add(reader.frame(), decoded);
      }
    }
    return decoded.getValue();
  }

  private static void add(Frame frame, CRC32C checksum) {
    Stream.of(frame.y(), frame.u(), frame.v()).forEach(checksum::update);
  }
}
