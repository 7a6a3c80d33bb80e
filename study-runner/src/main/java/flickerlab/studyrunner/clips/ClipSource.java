package flickerlab.studyrunner.clips;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import java.util.concurrent.CompletableFuture;

/** Where a session's pictures come from. */
public interface ClipSource {
  /** Returns a source's cover without waiting for the disk. */
  Cover cover(Source source);

  /** Starts loading all of a trial's clips in the background. */
  CompletableFuture<Reel> load(PlannedTrial trial);
}
