package flickerlab.studyrunner.clips;

import flickerlab.messages.Action;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A clip held in memory, so that playing it never waits for the disk or the decoder. */
public record Clip(List<Frame> frames, Colour colour) {
  public static Clip load(Path file, int expectedFrames) {
    try (VideoReader reader = VideoReader.open(file)) {
      List<Frame> frames = new ArrayList<>();
      while (reader.next()) {
        frames.add(reader.frame());
      }
      if (frames.size() != expectedFrames || reader.damage().isPresent()) {
        throw new VideoException(
            file, "no longer decodes whole; ", Action.BUILD_STIMULI.take(), " to restore it");
      }
      return new Clip(frames, reader.format().colour());
    }
  }

  public Picture picture(int index) {
    return new Picture(frames.get(index), colour);
  }

  public Size size() {
    return frames.get(0).size();
  }
}
