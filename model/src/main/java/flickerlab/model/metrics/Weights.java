package flickerlab.model.metrics;

import flickerlab.model.scoring.FrameSet;
import flickerlab.model.scoring.Pooling;
import flickerlab.model.signal.Plane;
import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How much each pixel of a quality map counts when it is pooled. */
final class Weights {
  /** Every pixel counts alike. */
  static final Weights EVEN = new Weights(null);

  private final @Nullable Plane plane;

  /**
   * For each row, the first pixel that counts, and the one after the last. Most of a row lies
   * outside a region.
   */
  private final int[] first;

  private final int[] end;

  private Weights(@Nullable Plane plane) {
    this.plane = plane;
    first = new int[plane == null ? 0 : plane.height()];
    end = new int[first.length];
    for (int y = 0; plane != null && y < plane.height(); y++) {
      int row = y * plane.width();
      int left = 0;
      int right = plane.width();
      while (left < right && plane.values()[row + left] == 0) {
        left++;
      }
      while (right > left && plane.values()[row + right - 1] == 0) {
        right--;
      }
      first[y] = left;
      end[y] = right;
    }
  }

  /**
   * The weights for one pooling of a frame. A region in which nothing is salient is pooled evenly.
   */
  static Weights of(FrameSet frames, Pooling pooling, boolean bySaliency) {
    return frames.shared(
        Weights.class,
        List.of(pooling, bySaliency),
        () ->
            of(
                frames.reference().size(),
                frames.region(pooling),
                bySaliency ? frames.saliency().map().orElse(null) : null));
  }

  private static Weights of(Size size, @Nullable Region region, @Nullable Plane salient) {
    if (region == null) {
      return salient == null ? EVEN : new Weights(salient);
    }
    Plane weights = new Plane(size.width(), size.height());
    Box box = region.box();
    boolean any = false;
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        float weight = salient == null ? 1 : salient.at(x, y);
        weights.values()[y * weights.width() + x] = region.contains(x, y) ? weight : 0;
        any |= region.contains(x, y) && weight > 0;
      }
    }
    return any || salient == null ? new Weights(weights) : of(size, region, null);
  }

  /** The weights for a picture that is changed in the same way. */
  Weights after(UnaryOperator<Plane> change) {
    return plane == null ? this : new Weights(change.apply(plane));
  }

  /** Receives a run of a map's values, with their weights. */
  interface Run {
    void accept(float[] values, int at, float[] weights, int weightAt, int count);
  }

  /**
   * Of the values for the pixels from a row and column on, passes on the part that has any weight.
   * For {@link #EVEN} that is none.
   */
  void select(int row, int column, float[] values, int start, int length, Run run) {
    if (plane != null) {
      int from = Math.max(column, first[row]);
      int to = Math.min(column + length, end[row]);
      if (from < to) {
        run.accept(
            values, start + from - column, plane.values(), row * plane.width() + from, to - from);
      }
    }
  }
}
