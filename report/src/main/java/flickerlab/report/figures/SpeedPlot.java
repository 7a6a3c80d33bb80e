package flickerlab.report.figures;

import flickerlab.analysis.Interval;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plot of a source's speed that {@code add} draws. */
public final class SpeedPlot {
  private static final Color FITTED = new Color(0xe9f2f8);

  private SpeedPlot() {}

  /**
   * The speed and the threshold are in pixels per 1/30 s, and {@code fitted} is a range of frame
   * indices.
   */
  public static Figure of(
      String title, double[] speed, double framesPerSecond, Interval fitted, double threshold) {
    double top = Math.max(threshold, Arrays.stream(speed).filter(Double::isFinite).max().orElse(0));
    Plot plot =
        new Plot(title, "Time (s)", "Speed (px/frame at 30 fps)")
            .xRange(0, speed.length / framesPerSecond)
            .yRange(0, 1.15 * top)
            .line(
                IntStream.range(0, speed.length).mapToDouble(i -> i / framesPerSecond).toArray(),
                speed,
                Palette.series(2),
                Plot.BOLD)
            .level(threshold)
            .shade(
                new Interval(fitted.low() / framesPerSecond, fitted.high() / framesPerSecond),
                FITTED);
    return new Figure("speed", title, "")
        .key(
            new Legend()
                .add("smoothed speed", Palette.series(2), Plot.BOLD)
                .add("published threshold", Plot.THRESHOLD, Plot.DASHED)
                .add("fitted frames", FITTED, Legend.SWATCH))
        .row(300, List.of(plot));
  }
}
