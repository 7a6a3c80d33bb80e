package flickerlab.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** One cell of a figure. */
interface Panel {
  Panel EMPTY = (graphics, area) -> {};

  void draw(Graphics2D graphics, Rectangle2D area);
}
