package flickerlab.stimuligen.scenes;

import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;

/** The lab's own picture of an object on a transparent ground, at its own size. */
final class CutOut implements Sprite {
  /** Interpolation reaches this far past the picture's edge. */
  private static final int BORDER = 3;

  private static final int HALF_OPAQUE = 128;

  private final BufferedImage picture;

  CutOut(Path file) {
    BufferedImage given = Pictures.read(file);
    int[] argb = given.getRGB(0, 0, given.getWidth(), given.getHeight(), null, 0, given.getWidth());
    Box box =
        Region.ofPixels(new Size(given.getWidth(), given.getHeight()), i -> argb[i] >>> 24 > 0)
            .map(Region::box)
            .orElse(null);
    if (box == null
        || Arrays.stream(argb).filter(pixel -> pixel >>> 24 > 3 * 255 / 4).count() < 16 * 16) {
      throw new VideoException(
          file, "has too few opaque pixels for an object; give one of at least 16x16");
    }
    // With colours multiplied by their opacity, those of transparent pixels cannot bleed into the
    // edge.
    picture =
        new BufferedImage(
            box.width() + 2 * BORDER, box.height() + 2 * BORDER, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = picture.createGraphics();
    graphics.drawImage(given, BORDER - box.x(), BORDER - box.y(), null);
    graphics.dispose();
  }

  @Override
  public double clearanceAcross() {
    return picture.getWidth() / 2.0 + 1;
  }

  @Override
  public double clearanceDown() {
    return picture.getHeight() / 2.0 + 1;
  }

  @Override
  public Box reach(Point2D centre) {
    return new Box(
        (int) (centre.getX() - picture.getWidth() / 2.0),
        (int) (centre.getY() - picture.getHeight() / 2.0),
        picture.getWidth() + 1,
        picture.getHeight() + 1);
  }

  @Override
  public void draw(int[] pixels, Box area, Point2D centre) {
    BufferedImage canvas =
        new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
    canvas.getRaster().setDataElements(0, 0, area.width(), area.height(), pixels);
    drawOn(canvas, area, centre);
    canvas.getRaster().getDataElements(0, 0, area.width(), area.height(), pixels);
  }

  @Override
  public Region mask(Point2D centre) {
    Box area = reach(centre);
    BufferedImage canvas =
        new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_ARGB_PRE);
    drawOn(canvas, area, centre);
    int[] argb =
        (int[]) canvas.getRaster().getDataElements(0, 0, area.width(), area.height(), null);
    return Sprite.regionIn(area, i -> argb[i] >>> 24 >= HALF_OPAQUE);
  }

  private void drawOn(BufferedImage canvas, Box area, Point2D centre) {
    Graphics2D graphics = canvas.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.drawImage(
        picture,
        AffineTransform.getTranslateInstance(
            centre.getX() - picture.getWidth() / 2.0 - area.x(),
            centre.getY() - picture.getHeight() / 2.0 - area.y()),
        null);
    graphics.dispose();
  }
}
