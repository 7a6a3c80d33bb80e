package flickerlab.workbench.pages;

import flickerlab.video.Box;
import flickerlab.video.Size;
import java.util.Optional;

/**
 * The object's box as it was drawn on some footage. It remembers the picture that it was drawn on,
 * so that it stays on its object when the footage is trimmed, resized or cropped afterwards.
 *
 * @param frame the footage's frame, counted from 1
 * @param box in the whole picture, which had {@code size} then
 */
record DrawnBox(int frame, Box box, Size size) {
  /** The same box in the whole picture at another size. */
  Box scaledTo(Size other) {
    double across = (double) other.width() / size.width();
    double down = (double) other.height() / size.height();
    return new Box(
        (int) Math.round(across * box.x()), (int) Math.round(down * box.y()),
        (int) Math.max(1, Math.round(across * box.width())),
            (int) Math.max(1, Math.round(down * box.height())));
  }

  /** The box in the pixels that are kept. It is empty if the crop leaves nothing of it. */
  Optional<Box> inKept(Size resized, Box crop) {
    return scaledTo(resized).intersection(crop).map(inside -> inside.movedBy(-crop.x(), -crop.y()));
  }

  /** Its frame among the kept ones, counted from 1. It is empty if that frame is not kept. */
  Optional<Integer> frameInKept(int firstKept, int lastKept) {
    return Optional.of(frame - firstKept + 1)
        .filter(kept -> frame >= firstKept && frame <= lastKept);
  }
}
