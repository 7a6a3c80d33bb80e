package flickerlab.stimuligen.scenes;

import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where an object's centre is on each frame. */
final class Course {
  private static final double SEARCH_STEP = 0.02;
  private static final int HALVINGS = 30;

  private final Size size;
  private final double across;
  private final double down;

  /** The object stays wholly inside the picture. */
  Course(Size size, Sprite sprite) {
    this.size = size;
    across = size.width() / 2.0 - sprite.clearanceAcross();
    down = size.height() / 2.0 - sprite.clearanceDown();
    if (Math.min(across, down) < 0) {
      throw new VideoException(
          Message.of(
              "the object does not fit into a picture of " + size + "; give a larger ",
              Input.SIZE,
              ", or a smaller cut-out"));
    }
  }

  /**
   * Returns the centres along laps of an ellipse, a path that gives a fast object room. Each centre
   * lies at exactly the wanted distance from the one before, however tight the bend.
   *
   * @param start the angle at which the lap starts, which goes the other way round if it is
   *     negative
   * @param step gives the distance in pixels from each frame, by its index, to the next
   */
  List<Point2D> loop(int frames, double start, IntToDoubleFunction step) {
    List<Point2D> centres = new ArrayList<>();
    double angle = start;
    for (int frame = 0; frame < frames; frame++) {
      centres.add(at(angle));
      angle = angleAfter(angle, step.applyAsDouble(frame), -Math.copySign(SEARCH_STEP, start));
    }
    return centres;
  }

  private Point2D at(double angle) {
    return new Point2D.Double(
        size.width() / 2.0 + across * Math.cos(angle),
        size.height() / 2.0 + down * Math.sin(angle));
  }

  private double angleAfter(double angle, double distance, double search) {
    if (distance > Math.max(across, down)) {
      throw new VideoException(
          Message.of(
              String.format(
                  Locale.ROOT,
                  "a picture of %s leaves this object room for %.0f pixels a frame, not %.0f",
                  size,
                  Math.floor(Math.max(across, down)),
                  Math.ceil(distance)),
              "; give a larger ",
              Input.SIZE,
              ", or lower ",
              Input.SPEEDS));
    }
    Point2D from = at(angle);
    double near = angle;
    while (at(near + search).distance(from) < distance) {
      near += search;
    }
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double further = near + Math.scalb(search, -halving);
      near = at(further).distance(from) < distance ? further : near;
    }
    return near;
  }

  /**
   * The point above the picture from which a pendulum hangs, in a scene that is enlarged by {@code
   * scale}.
   */
  static Point2D pivot(Size size, double scale) {
    return new Point2D.Double(size.width() / 2.0, size.height() / 2.0 - 470 * scale);
  }

  /**
   * Returns the centres of a pendulum with a top speed of 13 pixels in 1/30 s, times {@code
   * speedScale}. Its period is four seconds, or less where the picture is too small for so wide a
   * swing. It turns at 5/3 s, so that it is slow when the rating starts.
   */
  static List<Point2D> pendulum(
      Size size, double scale, double speedScale, int frames, double framesPerSecond) {
    Point2D pivot = pivot(size, scale);
    double cord = 560 * scale;
    double amplitude = 0.45 * Math.min(1, speedScale / scale);
    double period = 4 * Math.min(1, scale / speedScale);
    return IntStream.range(0, frames)
        .mapToDouble(
            frame ->
                -amplitude * Math.cos(2 * Math.PI * (frame / framesPerSecond - 5 / 3.0) / period))
        .<Point2D>mapToObj(
            angle ->
                new Point2D.Double(
                    pivot.getX() + cord * Math.sin(angle), pivot.getY() + cord * Math.cos(angle)))
        .toList();
  }
}
