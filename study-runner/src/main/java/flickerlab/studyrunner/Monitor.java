package flickerlab.studyrunner;

import flickerlab.video.Size;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;

/**
 * A screen.
 *
 * @param bounds in JavaFX's units
 * @param scale screen pixels for each of those units
 */
record Monitor(Rectangle2D bounds, double scale) {
  static Monitor primary() {
    return new Monitor(Screen.getPrimary().getBounds(), Screen.getPrimary().getOutputScaleX());
  }

  Size pixels() {
    return new Size(
        (int) Math.round(bounds.getWidth() * scale), (int) Math.round(bounds.getHeight() * scale));
  }

  String describe() {
    return pixels()
        + " at scale "
        + scale
        + ", "
        + System.getProperty("os.name")
        + ", Java "
        + System.getProperty("java.version");
  }
}
