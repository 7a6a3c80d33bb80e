package flickerlab.stimuligen.scenes;

import flickerlab.video.Size;
import flickerlab.video.VideoException;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads the lab's own pictures for a scene. */
final class Pictures {
  private static final int MAX_SIDE = 8192;

  private Pictures() {}

  static BufferedImage read(Path file) {
    try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw new VideoException(file, "is not a picture; give a PNG or JPEG file");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input);
        if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
          throw new VideoException(
              file, "is larger than the limit of " + MAX_SIDE + " pixels a side; shrink it");
        }
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new VideoException(file, "is not a readable picture; export it again as PNG");
    }
  }

  /** Scales a picture until it covers a size, and cuts off what is left over on both sides. */
  static int[] covering(BufferedImage picture, Size size) {
    double scale =
        Math.max(
            (double) size.width() / picture.getWidth(),
            (double) size.height() / picture.getHeight());
    int width = (int) Math.ceil(scale * picture.getWidth());
    int height = (int) Math.ceil(scale * picture.getHeight());
    boolean isCropOnly =
        picture.getWidth() - size.width() == picture.getWidth() % 2
            && picture.getHeight() - size.height() == picture.getHeight() % 2;
    BufferedImage cover =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = cover.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    if (isCropOnly) {
      graphics.drawImage(picture, 0, 0, null);
    } else {
      // Interpolation alone would skip pixels of a picture that is shrunk, where averaging takes
      // them all.
      Image source =
          scale < 1
              ? picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING)
              : picture;
      graphics.drawImage(
          source, (size.width() - width) / 2, (size.height() - height) / 2, width, height, null);
    }
    graphics.dispose();
    return cover.getRGB(0, 0, size.width(), size.height(), null, 0, size.width());
  }
}
