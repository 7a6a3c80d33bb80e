package flickerlab.model.scoring;

import flickerlab.video.Luma;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way of finding a partner for each frame of the leading clip. That is the reference, unless
 * the reference is brought to the distorted clip's rate.
 */
interface Pairing {
  /** Whether the leader's current frame is to be scored. */
  default boolean covers() {
    return true;
  }

  /** The other clip's frame for the leader's current one; null if that clip has ended. */
  @Nullable Luma partner();

  /** Makes the checks that need both clips' ends, and returns the warnings. */
  List<String> finish();
}
