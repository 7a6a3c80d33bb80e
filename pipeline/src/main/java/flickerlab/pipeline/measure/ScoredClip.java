package flickerlab.pipeline.measure;

import flickerlab.data.files.StoredFile;
import flickerlab.stimuligen.Alternation;
import java.util.List;

/** A clip that a metric scores, and the stored files that its frames are read from. */
sealed interface ScoredClip {
  /** The file that the score is cached under. */
  StoredFile file();

  List<StoredFile> inputs();

  /** The one of the inputs that holds a frame, which is numbered from 1. */
  StoredFile inputOf(int frame);

  /** A file that is read as it is. */
  record Whole(StoredFile file) implements ScoredClip {
    @Override
    public List<StoredFile> inputs() {
      return List.of(file);
    }

    @Override
    public StoredFile inputOf(int frame) {
      return file;
    }
  }

  /**
   * A flicker stimulus. It was proved to hold exactly its two encodes' frames when it was built.
   * Those decode several times as fast, and other stimuli share them.
   */
  record Spliced(StoredFile file, StoredFile poor, StoredFile good, int runFrames)
      implements ScoredClip {
    @Override
    public List<StoredFile> inputs() {
      return List.of(poor, good);
    }

    @Override
    public StoredFile inputOf(int frame) {
      return Alternation.isPoor(frame, runFrames) ? poor : good;
    }
  }
}
