package flickerlab.studyrunner;

import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import java.util.concurrent.CompletableFuture;

/** Where a session's pictures come from. */
interface ClipSource {
  /** At once. */
  Cover cover(Source source);

  /** In the background. */
  CompletableFuture<Clip> load(Stimulus stimulus);
}
