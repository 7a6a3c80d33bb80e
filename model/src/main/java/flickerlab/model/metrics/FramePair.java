package flickerlab.model.metrics;

import flickerlab.model.signal.Plane;
import flickerlab.video.Box;
import flickerlab.video.Luma;
import flickerlab.video.Region;
import org.jspecify.annotations.Nullable;

/**
 * The same frame of two clips.
 *
 * @param number from 1
 * @param region where to pool; null for the whole frame
 */
public record FramePair(int number, Luma reference, Luma distorted, @Nullable Region region) {
  /** A pooling weight for each pixel; null for even weights. */
  public @Nullable Plane weights() {
    if (region == null) {
      return null;
    }
    Plane weights = new Plane(reference.size().width(), reference.size().height());
    Box box = region.box();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        weights.values()[y * weights.width() + x] = region.contains(x, y) ? 1 : 0;
      }
    }
    return weights;
  }
}
