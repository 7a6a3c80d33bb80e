package flickerlab.stimuligen;

import flickerlab.video.Frame;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoReader;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;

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
    try (VideoReader poorFrames = VideoReader.open(poor);
        VideoReader goodFrames = VideoReader.open(good);
        VideoWriter writer = VideoWriter.lossless(to, format)) {
      while (poorFrames.next() && goodFrames.next()) {
        Frame frame =
            (isPoor(poorFrames.frameNumber(), runFrames) ? poorFrames : goodFrames).frame();
        chosen.add(frame);
        writer.write(frame);
      }
      writer.finish();
    }
    String digest = chosen.finish();
    if (!PixelDigest.of(to).equals(digest)) {
      throw new IllegalStateException(to + " does not decode to the frames that were written");
    }
    return digest;
  }
}
