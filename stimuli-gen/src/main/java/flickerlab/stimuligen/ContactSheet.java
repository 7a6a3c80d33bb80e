package flickerlab.stimuligen;

import flickerlab.video.Box;
import flickerlab.video.Region;
import flickerlab.video.Rgb;
import flickerlab.video.Size;
import flickerlab.video.Track;
import flickerlab.video.VideoReader;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * A picture of twelve frames of a source with the object's box on each, to check a track by eye.
 */
public final class ContactSheet {
  private static final int COLUMNS = 4;
  private static final int CELLS = 12;
  private static final int CELL_WIDTH = 320;

  private ContactSheet() {}

  public static void write(Path clip, int frames, Track track, Path png) {
    int[] chosen =
        IntStream.range(0, CELLS).map(i -> 1 + i * (frames - 1) / (CELLS - 1)).distinct().toArray();
    try (VideoReader reader = VideoReader.open(clip)) {
      Size size = reader.format().size();
      double scale = (double) CELL_WIDTH / Math.max(size.width(), size.height());
      Size cell =
          new Size(
              (int) Math.max(2, scale * size.width()), (int) Math.max(2, scale * size.height()));
      var sheet =
          new BufferedImage(
              COLUMNS * cell.width(), CELLS / COLUMNS * cell.height(), BufferedImage.TYPE_INT_RGB);
      Rgb rgb = new Rgb(reader.format().colour());
      for (int drawn = 0; drawn < chosen.length && reader.next(); ) {
        if (reader.frameNumber() == chosen[drawn]) {
          Graphics2D pen =
              (Graphics2D)
                  sheet
                      .getGraphics()
                      .create(
                          drawn % COLUMNS * cell.width(),
                          drawn / COLUMNS * cell.height(),
                          cell.width() - 2,
                          cell.height() - 2);
          pen.drawImage(rgb.toImage(reader.frame(cell)), 0, 0, null);
          annotate(pen, chosen[drawn], track.at(chosen[drawn]), scale);
          pen.dispose();
          drawn++;
        }
      }
      ImageIO.write(sheet, "png", png.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void annotate(Graphics2D pen, int frame, Optional<Region> region, double scale) {
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    String label = "frame " + frame + (region.isEmpty() ? ": absent" : "");
    pen.setColor(Color.BLACK);
    pen.fillRect(0, 0, pen.getFontMetrics().stringWidth(label) + 8, 18);
    pen.setColor(Color.YELLOW);
    pen.drawString(label, 4, 14);
    region.map(Region::box).ifPresent(box -> outline(pen, box, scale));
  }

  /** A black edge lets the yellow line show on a pale or a yellow object too. */
  private static void outline(Graphics2D pen, Box box, double scale) {
    Rectangle shown =
        new Rectangle(
            (int) (scale * box.x()),
            (int) (scale * box.y()),
            (int) (scale * box.width()),
            (int) (scale * box.height()));
    pen.setColor(Color.BLACK);
    pen.setStroke(new BasicStroke(4));
    pen.draw(shown);
    pen.setColor(Color.YELLOW);
    pen.setStroke(new BasicStroke(2));
    pen.draw(shown);
  }
}
