package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * One chart in the report's style. A series is plotted against frame numbers unless it gives its
 * own x, and NaN leaves a gap.
 */
final class Plot implements FigurePanel {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Stroke SOLID = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final Stroke BOLD = new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final Stroke THIN = new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final Stroke DOTTED =
      new BasicStroke(
          1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 2.5f}, 0);
  static final Stroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {7, 4}, 0);
  static final Color THRESHOLD = Color.GRAY;

  static {
    // Otherwise the labels of vertical axes reach the SVG as outlines, not as text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final String title;
  private final XYPlot plot;
  private int datasets;

  Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    plot = new XYPlot(null, axis(xLabel), axis(yLabel), null);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.GRAY);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setRangeGridlineStroke(THIN);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
  }

  /** A plot over a clip's frames. */
  static Plot byFrame(String title, String yLabel, int frames) {
    Plot plot = new Plot(title, "Frame", yLabel);
    plot.plot.getDomainAxis().setRange(0, frames);
    return plot;
  }

  private static <A extends ValueAxis> A styled(A axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelPaint(Palette.INK);
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
    axis.setLabelInsets(new RectangleInsets(0, 2, 0, 2));
    return axis;
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1);
    axis.setStandardTickUnits(new NumberTickUnitSource());
    axis.setNumberFormatOverride(
        new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  Plot yRange(double low, double high) {
    plot.getRangeAxis().setRange(low, high);
    return this;
  }

  /** Lets the y axis close in on what is drawn. */
  Plot fitY() {
    plot.getRangeAxis().setAutoRange(true);
    return this;
  }

  /** Lets the x axis of a plot {@link #byRow} close in on what is drawn, and leave out zero. */
  Plot fitX() {
    ((NumberAxis) plot.getDomainAxis()).setAutoRangeIncludesZero(false);
    return this;
  }

  /** Makes the x axis logarithmic, with ticks at round numbers. */
  Plot logX(String label) {
    plot.setDomainAxis(styled(new RoundLogAxis(label)));
    return this;
  }

  Plot xRange(double low, double high) {
    plot.getDomainAxis().setRange(low, high);
    return this;
  }

  /** A plot with a labelled row for each name, from the top, at y = 0, 1, 2 and so on. */
  static Plot byRow(String title, String xLabel, List<String> names) {
    Plot plot = new Plot(title, xLabel, "");
    SymbolAxis rows = new SymbolAxis(null, names.toArray(String[]::new));
    rows.setTickLabelFont(FONT);
    rows.setTickLabelPaint(Palette.INK);
    rows.setInverted(true);
    rows.setGridBandsVisible(false);
    rows.setRange(-0.6, names.size() - 0.4);
    plot.plot.setRangeAxis(rows);
    ((NumberAxis) plot.plot.getDomainAxis()).setAutoRangeIncludesZero(true);
    return plot;
  }

  /** Lets the y axis close in on values that differ by little. */
  Plot fine() {
    plot.getRangeAxis().setAutoRangeMinimumSize(0.01);
    return this;
  }

  /**
   * Lets the x axis close in on values that differ by little, and labels values as small as
   * MOVIE's.
   */
  Plot fineX() {
    plot.getDomainAxis().setAutoRangeMinimumSize(1e-9);
    ((NumberAxis) plot.getDomainAxis())
        .setNumberFormatOverride(
            new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return this;
  }

  /** Shades a range of x. */
  Plot shade(Interval range, Color colour) {
    IntervalMarker marker = new IntervalMarker(range.low(), range.high(), colour);
    marker.setAlpha(1);
    plot.addDomainMarker(marker, Layer.BACKGROUND);
    return this;
  }

  Plot fromZero() {
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
    return this;
  }

  Plot line(double[] values, Color colour, Stroke stroke) {
    return line(frameNumbers(values), values, colour, stroke);
  }

  Plot line(double[] x, double[] y, Color colour, Stroke stroke) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, stroke);
    return add(series(x, y), renderer);
  }

  /** Shades {@code centre ± halfWidth}. */
  Plot band(double[] centre, double[] halfWidth, Color colour) {
    return band(frameNumbers(centre), centre, halfWidth, colour);
  }

  Plot band(double[] x, double[] centre, double[] halfWidth, Color colour) {
    YIntervalSeriesCollection runs = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setAlpha(0.22f);
    for (int i = 0; i < centre.length; i++) {
      YIntervalSeries run = new YIntervalSeries(i);
      for (; i < centre.length && !Double.isNaN(centre[i] + halfWidth[i]); i++) {
        run.add(x[i], centre[i], centre[i] - halfWidth[i], centre[i] + halfWidth[i]);
      }
      if (!run.isEmpty()) {
        renderer.setSeriesFillPaint(runs.getSeriesCount(), colour);
        runs.addSeries(run);
      }
    }
    return add(runs, renderer);
  }

  /** Adds the object's speed, dotted, on an axis at the right that runs to {@code top}. */
  Plot speed(double[] pixelsPerFrame, double top) {
    NumberAxis axis = axis("Speed (px/frame)");
    axis.setRange(0, Math.max(1, 1.05 * top));
    plot.setRangeAxis(1, axis);
    line(pixelsPerFrame, Palette.INK, DOTTED);
    plot.mapDatasetToRangeAxis(datasets - 1, 1);
    return this;
  }

  /** Marks a level on the axis of the series added last. */
  Plot level(double value) {
    plot.addRangeMarker(datasets - 1, new ValueMarker(value, THRESHOLD, DASHED), Layer.BACKGROUND);
    return this;
  }

  /** Marks a value of x. */
  Plot mark(double x) {
    return mark(x, THRESHOLD, DASHED);
  }

  Plot mark(double x, Color colour, Stroke stroke) {
    plot.addDomainMarker(new ValueMarker(x, colour, stroke));
    return this;
  }

  /** Dots, each in a colour of its own. */
  Plot dots(Pairs points, double radius, IntFunction<Color> colourOf) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(false, true) {
          @Override
          public Paint getItemPaint(int series, int item) {
            return colourOf.apply(item);
          }
        };
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setDrawOutlines(false);
    return add(series(points.x(), points.y()), renderer);
  }

  /** Dots along one row of a plot {@link #byRow}. */
  Plot dotsInRow(int row, double radius, Color colour, double... values) {
    return dots(
        new Pairs(values, DoubleStream.generate(() -> row).limit(values.length).toArray()),
        radius,
        item -> colour);
  }

  Plot spanInRow(int row, double from, double to, Color colour) {
    return line(new double[] {from, to}, new double[] {row, row}, colour, SOLID);
  }

  private Plot add(XYDataset data, XYItemRenderer renderer) {
    plot.setDataset(datasets, data);
    plot.setRenderer(datasets++, renderer);
    return this;
  }

  private static XYDataset series(double[] x, double[] y) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("", new double[][] {x, y});
    return data;
  }

  private static double[] frameNumbers(double[] values) {
    return IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD), plot, false);
    chart.getTitle().setPaint(Palette.INK);
    chart.setBackgroundPaint(null);
    chart.setPadding(new RectangleInsets(4, 0, 6, 4));
    chart.draw(graphics, area);
  }
}
