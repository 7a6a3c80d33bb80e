package flickerlab.stimuligen;

import flickerlab.video.Frame;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;

/** Splices runs of frames from a poor and a good encode into one lossless flicker clip. */
public final class Alternation implements AutoCloseable {
  private final VideoWriter writer;
  private final int runFrames;
  private final PixelDigest chosen = new PixelDigest();
  private int written;

  public Alternation(Path to, VideoFormat format, int runFrames) {
    writer = VideoWriter.lossless(to, format);
    this.runFrames = runFrames;
  }

  /** Whether a frame, numbered from 1, comes from the poor encode. The first run does. */
  public static boolean isPoor(int frame, int runFrames) {
    return (frame - 1) / runFrames % 2 == 0;
  }

  /** Takes the next frame of both encodes, and writes one of them. */
  public void add(Frame poor, Frame good) {
    Frame frame = isPoor(++written, runFrames) ? poor : good;
    chosen.add(frame);
    writer.write(frame);
  }

  /** Completes the file, and returns the {@link PixelDigest} that decoding it must give. */
  public String finish() {
    writer.finish();
    return chosen.finish();
  }

  @Override
  public void close() {
    writer.close();
  }
}
