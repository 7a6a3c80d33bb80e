package flickerlab.studyrunner.window;

import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;

/** Shows ordinary windows. */
public final class Stages {
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 560;

  private Stages() {}

  /** Shows a window in the middle of some room, at a size that is cut down to fit there. */
  public static void show(Stage stage, Rectangle2D room, double wantedWidth, double wantedHeight) {
    double width = Math.min(wantedWidth, room.getWidth());
    double height = Math.min(wantedHeight, room.getHeight());
    stage.setX(room.getMinX() + (room.getWidth() - width) / 2);
    stage.setY(room.getMinY() + (room.getHeight() - height) / 2);
    stage.setMinWidth(Math.min(LEAST_WIDTH, width - 1));
    stage.setMinHeight(Math.min(LEAST_HEIGHT, height - 1));
    // Under some of Linux's window managers, JavaFX 21 loses a size that was set before the window
    // showed. So the last pixel is added afterwards.
    stage.setWidth(width - 1);
    stage.setHeight(height - 1);
    stage.show();
    stage.setWidth(width);
    stage.setHeight(height);
    stage.requestFocus();
  }
}
