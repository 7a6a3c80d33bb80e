package flickerlab.ingest.gaze;

import flickerlab.data.files.DataException;
import flickerlab.data.records.GazeTrace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers samples as a file gives them, in its own unit of time. */
final class GazeSamples {
  /** Two eye cameras interleave a little out of order. More than this is a second recording. */
  private static final double MAX_STEP_BACK_MILLIS = 1000;

  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder across = DoubleStream.builder();
  private final DoubleStream.Builder down = DoubleStream.builder();

  /** Adds a sample. NaN for x or y marks a sample without gaze. */
  void add(double time, double x, double y) {
    boolean valid = !Double.isNaN(x + y);
    times.add(time);
    across.add(valid ? x : Double.NaN);
    down.add(valid ? y : Double.NaN);
  }

  /**
   * Returns the samples in the order of their times, in milliseconds.
   *
   * @param unitMillis the length of the file's unit of time; empty to find it from the sampling
   *     rate
   */
  GazeTrace finish(Path file, OptionalDouble unitMillis) {
    double[] time = times.build().toArray();
    // Two eyes may share a time, but ten samples for each time mean that the times were rounded.
    if (10 * Arrays.stream(time).distinct().count() <= time.length && time.length > 0) {
      throw new DataException(
          file,
          "most of its samples have the same time, as happens when a spreadsheet rounds long"
              + " numbers; give the tracker's own export");
    }
    double unit = unitMillis.orElseGet(() -> unit(file, time));
    for (int i = 1; i < time.length; i++) {
      if ((time[i - 1] - time[i]) * unit > MAX_STEP_BACK_MILLIS) {
        throw new DataException(
            file,
            "its time goes back from "
                + time[i - 1]
                + " to "
                + time[i]
                + ", as if it held two recordings; export one");
      }
    }
    int[] order =
        IntStream.range(0, time.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> time[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] x = across.build().toArray();
    double[] y = down.build().toArray();
    return new GazeTrace(
        Arrays.stream(order).mapToDouble(i -> unit * time[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> y[i]).toArray());
  }

  /**
   * Finds the length of the file's unit of time, in milliseconds. Trackers sample at 10 to 2,500
   * Hz, and only one of seconds, milliseconds and microseconds can put the median step in that
   * range.
   */
  private static double unit(Path file, double[] time) {
    double[] steps =
        IntStream.range(1, time.length)
            .mapToDouble(i -> time[i] - time[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return DoubleStream.of(1000, 1, 0.001)
        .filter(
            unit ->
                steps.length == 0
                    || (unit * steps[steps.length / 2] >= 0.399
                        && unit * steps[steps.length / 2] <= 101))
        .findFirst()
        .orElseThrow(
            () ->
                new DataException(
                    file,
                    "its samples are not 10 to 2,500 a second in any unit; give the time in"
                        + " seconds"));
  }
}
