package flickerlab.stimuligen.scenes;

import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import java.awt.geom.Point2D;
import java.util.function.IntPredicate;

/** The moving object of a scene. Its centre may lie between pixels. */
interface Sprite {
  /**
   * How far its centre must stay from the picture's left and right edges, as {@link #clearanceDown}
   * is from the others.
   */
  double clearanceAcross();

  double clearanceDown();

  /** The part of the picture that it can change. */
  Box reach(Point2D centre);

  /** Draws it on the packed RGB pixels of {@code area}. */
  void draw(int[] pixels, Box area, Point2D centre);

  /** The pixels of which it covers half or more. */
  Region mask(Point2D centre);

  /** The region of the pixels in a box that {@code inside} accepts, by their index in that box. */
  static Region regionIn(Box box, IntPredicate inside) {
    Region local = Region.ofPixels(new Size(box.width(), box.height()), inside).orElseThrow();
    return new Region(local.box().movedBy(box.x(), box.y()), local.mask());
  }
}
