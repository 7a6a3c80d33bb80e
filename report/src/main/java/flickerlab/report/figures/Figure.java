package flickerlab.report.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Rows of panels, drawn as SVG or PNG. */
public final class Figure {
  private static final int WIDTH = 1000;
  private static final int KEY_HEIGHT = 28;
  private static final int PNG_SCALE = 2;

  private record Row(int height, List<? extends FigurePanel> panels) {}

  public final String name;
  public final String title;
  public final String caption;
  private final List<Row> rows = new ArrayList<>();

  /** Starts an empty figure. Its files are called {@code name}, with an extension. */
  Figure(String name, String title, String caption) {
    this.name = name;
    this.title = title;
    this.caption = caption;
  }

  /** Starts a caption with the number that the figure has in the paper. */
  static String asInPaper(int number) {
    return "As figure " + number + " of Choi, Cormack and Bovik (2015). ";
  }

  Figure key(FigurePanel... legends) {
    return row(KEY_HEIGHT, List.of(legends));
  }

  Figure row(int height, List<? extends FigurePanel> panels) {
    rows.add(new Row(height, panels));
    return this;
  }

  /** Adds the panels in rows of {@code columns}. */
  Figure grid(int height, int columns, List<? extends FigurePanel> panels) {
    for (int first = 0; first < panels.size(); first += columns) {
      row(
          height,
          IntStream.range(first, first + columns)
              .<FigurePanel>mapToObj(i -> i < panels.size() ? panels.get(i) : FigurePanel.EMPTY)
              .toList());
    }
    return this;
  }

  /** Puts a warning into the picture itself, so that it travels with the file. */
  public void markSimulated() {
    rows.add(
        0,
        new Row(
            KEY_HEIGHT,
            List.<FigurePanel>of(
                (graphics, area) -> {
                  graphics.setColor(Palette.WARNING);
                  graphics.setFont(Plot.FONT.deriveFont(Font.BOLD));
                  graphics.drawString(
                      "SIMULATED DATA: not evidence about people", 10, (int) area.getCenterY() + 4);
                })));
  }

  /** Writes SVG if the file's name ends in {@code .svg}, and otherwise PNG. */
  public void write(Path file) {
    try {
      Files.write(
          file,
          file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")
              ? svg().getBytes(UTF_8)
              : png());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String svg() {
    SVGGraphics2D graphics = new SVGGraphics2D(WIDTH, height());
    graphics.setDefsKeyPrefix("d");
    graphics.setGeomDoubleConverter(value -> Double.toString(Math.round(100 * value) / 100.0));
    draw(graphics);
    return graphics.getSVGElement(null, true, new ViewBox(0, 0, WIDTH, height()), null, null);
  }

  private byte[] png() throws IOException {
    var image =
        new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private int height() {
    return rows.stream().mapToInt(Row::height).sum();
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height());
    int top = 0;
    for (Row row : rows) {
      double width = (double) WIDTH / row.panels.size();
      for (int i = 0; i < row.panels.size(); i++) {
        Graphics2D own = (Graphics2D) graphics.create();
        row.panels.get(i).draw(own, new Rectangle2D.Double(i * width, top, width, row.height));
        own.dispose();
      }
      top += row.height;
    }
  }
}
