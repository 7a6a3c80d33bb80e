package flickerlab.studyrunner.window;

import flickerlab.studyrunner.session.Pointer;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;

/** The real mouse pointer, on one monitor. */
final class ScreenPointer implements Pointer {
  private final Rectangle2D bounds;
  private final Robot robot = new Robot();

  ScreenPointer(Monitor monitor) {
    bounds = monitor.bounds();
  }

  double heightOf(MouseEvent event) {
    return heightOf(event.getScreenY());
  }

  private double heightOf(double screenY) {
    return Math.max(0, Math.min(1, 1 - (screenY - bounds.getMinY()) / (bounds.getHeight() - 1)));
  }

  double acrossOf(MouseEvent event) {
    return acrossOf(event.getScreenX());
  }

  private double acrossOf(double screenX) {
    return (screenX - bounds.getMinX()) / bounds.getWidth();
  }

  @Override
  public double across() {
    return acrossOf(robot.getMouseX());
  }

  @Override
  public double moveTo(double height) {
    robot.mouseMove(
        bounds.getMinX() + bounds.getWidth() / 2,
        bounds.getMinY() + Math.round((1 - height) * (bounds.getHeight() - 1)));
    return heightOf(robot.getMouseY());
  }
}
