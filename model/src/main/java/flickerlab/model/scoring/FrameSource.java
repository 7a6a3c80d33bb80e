package flickerlab.model.scoring;

import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The frames of a reference and its distorted clips, in step and of one size. */
public interface FrameSource {
  /** One moment: the reference's frame, and each distorted clip's. */
  record Frames(Luma reference, List<Luma> distorted) {}

  Size size();

  /** The number of distorted clips. */
  int clips();

  /** The file to name if the clips cannot be scored. */
  Path referencePath();

  /** Returns the next frame of every clip, or empty at the end. */
  Optional<Frames> next();

  /** The number under which the nth frames given are reported. Both count from 1. */
  default int frameNumber(int nth) {
    return nth;
  }
}
