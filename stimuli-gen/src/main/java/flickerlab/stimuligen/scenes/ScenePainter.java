package flickerlab.stimuligen.scenes;

import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;

/** Puts a ball, with its shadow or its rigging, on a backdrop at a sub-pixel position. */
final class ScenePainter {
  private static final Size SIZE = DemoScene.SIZE;
  private static final Paint ROPE = Paint.of(0x2b2018);

  /** Room around the ball for its shadow and a balloon's basket. */
  private static final int MARGIN = 30;

  private final int[] backdrop = new int[SIZE.pixels()];
  private final Ball ball;
  private final Rgb rgb = new Rgb(Colour.HD);

  ScenePainter(Backdrop scenery, Ball ball) {
    this.ball = ball;
    Arrays.setAll(
        backdrop,
        i -> {
          int row = i / SIZE.width();
          return scenery.at(i % SIZE.width(), row).packed();
        });
  }

  Frame paint(Point2D centre) {
    int[] pixels = backdrop.clone();
    Box around =
        new Box((int) centre.getX(), (int) centre.getY(), 1, 1).grownBy(ball.radius + MARGIN);
    if (ball == Ball.LANTERN) {
      Line2D cord = new Line2D.Double(Course.pivot(), centre);
      Box reach = around.union(new Box((int) cord.getX1(), 0, 1, 1));
      cover(pixels, reach, (under, x, y) -> under.mix(ROPE, 1.8 - cord.ptSegDist(x, y)));
    }
    cover(pixels, around, (under, x, y) -> withBall(under, x - centre.getX(), y - centre.getY()));
    return rgb.toFrame(pixels, SIZE);
  }

  private Paint withBall(Paint under, double dx, double dy) {
    Paint behind =
        ball == Ball.BALLOON
            ? withBasket(under, dx, dy - ball.radius)
            : under.lit(
                1 - 0.5 * Noise.ease((ball.radius + 8 - Math.hypot(dx - 11, dy - 13)) / 16));
    double coverage = ball.radius + 0.5 - Math.hypot(dx, dy);
    return coverage <= 0 ? behind : behind.mix(ball.at(dx, dy), coverage);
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

  private interface Brush {
    Paint over(Paint under, double x, double y);
  }

  private static void cover(int[] pixels, Box area, Brush brush) {
    Box visible = area.intersection(SIZE.bounds()).orElseThrow();
    for (int y = visible.y(); y < visible.bottom(); y++) {
      for (int x = visible.x(); x < visible.right(); x++) {
        int i = y * SIZE.width() + x;
        pixels[i] = brush.over(Paint.of(pixels[i]), x + 0.5, y + 0.5).packed();
      }
    }
  }
}
