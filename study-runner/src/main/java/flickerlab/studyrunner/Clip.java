package flickerlab.studyrunner;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Region;
import flickerlab.video.Track;
import flickerlab.video.VideoException;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A stimulus held in memory, so that playing it never waits for the disk or the decoder.
 *
 * @param cover the source's first frame; the stimulus's own would give its QP away
 */
record Clip(List<Frame> frames, Frame cover, Colour colour, Optional<Box> target) {
  static Clip load(Path file, Path source, int expectedFrames, Track track) {
    try (VideoReader reader = VideoReader.open(file);
        VideoReader original = VideoReader.open(source)) {
      List<Frame> frames = new ArrayList<>();
      while (reader.next()) {
        frames.add(reader.frame());
      }
      if (frames.size() != expectedFrames || reader.damage().isPresent()) {
        throw new VideoException(
            file, "no longer decodes whole; run 'flickerlab stimuli' to restore it");
      }
      original.next();
      return new Clip(
          frames, original.frame(), reader.format().colour(), track.at(1).map(Region::box));
    }
  }
}
