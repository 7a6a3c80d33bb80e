package flickerlab.stimuligen.scenes;

import flickerlab.video.Box;
import flickerlab.video.Region;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A built-in ball with its shadow or its rigging, which are no part of its mask.
 *
 * @param scale how much it is enlarged
 * @param pivot the point from which it hangs on a cord; null if it has none
 */
record BallSprite(Ball ball, double scale, @Nullable Point2D pivot) implements Sprite {
  private static final Paint ROPE = Paint.of(0x2b2018);

  /** Room around the ball for its shadow and a balloon's basket. */
  private static final int MARGIN = 25;

  @Override
  public double clearanceAcross() {
    return (ball.radius + MARGIN) * scale;
  }

  @Override
  public double clearanceDown() {
    return clearanceAcross();
  }

  private Box around(Point2D centre) {
    return new Box((int) centre.getX(), (int) centre.getY(), 1, 1)
        .grownBy((int) Math.ceil(clearanceAcross()));
  }

  @Override
  public Box reach(Point2D centre) {
    return pivot == null
        ? around(centre)
        : around(centre)
            .union(new Box((int) pivot.getX(), 0, 1, 1).grownBy((int) Math.ceil(2 * scale)));
  }

  @Override
  public void draw(int[] pixels, Box area, Point2D centre) {
    Box near = around(centre);
    Line2D cord = pivot == null ? null : new Line2D.Double(pivot, centre);
    IntStream.range(0, pixels.length)
        .parallel()
        .forEach(
            i -> {
              int x = area.x() + i % area.width();
              int y = area.y() + i / area.width();
              Paint paint = Paint.of(pixels[i]);
              if (cord != null) {
                paint = paint.mix(ROPE, 1.3 * scale + 0.5 - cord.ptSegDist(x + 0.5, y + 0.5));
              }
              pixels[i] =
                  (near.contains(x, y)
                          ? withBall(
                              paint,
                              (x + 0.5 - centre.getX()) / scale,
                              (y + 0.5 - centre.getY()) / scale)
                          : paint)
                      .packed();
            });
  }

  private Paint withBall(Paint under, double dx, double dy) {
    double coverage = (ball.radius - distance(dx, dy)) * scale + 0.5;
    if (coverage >= 1) {
      return ball.at(dx, dy);
    }
    Paint behind =
        ball == Ball.BALLOON
            ? withBasket(under, dx, dy - ball.radius)
            : under.lit(1 - 0.5 * Noise.ease((ball.radius + 8 - distance(dx - 11, dy - 13)) / 16));
    return coverage <= 0 ? behind : behind.mix(ball.at(dx, dy), coverage);
  }

  /** This is several times quicker than {@link Math#hypot}, and is called for every pixel. */
  private static double distance(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static Paint withBasket(Paint under, double dx, double below) {
    double rope =
        Math.min(
            1.1 - Math.abs(Math.abs(dx) - (14 - 0.6 * below)), Math.min(below + 12, 14 - below));
    double basket = Math.min(8 - Math.abs(dx), 6 - Math.abs(below - 17));
    return under
        .mix(ROPE, rope)
        .mix(Paint.of(0x6e4a26).lit(1 + 0.4 * Noise.smooth(dx / 2, below, 60)), basket);
  }

  @Override
  public Region mask(Point2D centre) {
    Box box = around(centre);
    return Sprite.regionIn(
        box,
        i ->
            centre.distance(
                    box.x() + i % box.width() + 0.5, box.y() + Math.floorDiv(i, box.width()) + 0.5)
                <= ball.radius * scale);
  }
}
