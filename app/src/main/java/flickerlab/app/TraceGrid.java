package flickerlab.app;

import flickerlab.analysis.RatingTrace;
import flickerlab.data.tables.TraceTable;
import flickerlab.report.ResultTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The evenly spaced positions that the traces of one reference and its clips share. */
record TraceGrid(double[] at, double step, boolean holdsSamples) {
  private static final int MAX_SAMPLES = 1_000_000;

  /** Rounded times, such as 0.033, 0.067 and 0.1, are this near to even. */
  private static final double TOLERANCE = 0.25;

  /**
   * From the samples' own positions, or where a step is given, by holding each sample until the
   * next.
   */
  static TraceGrid of(Path file, List<TraceTable.Trace> traces, OptionalDouble step) {
    double[] known =
        traces.stream()
            .flatMap(trace -> trace.samples().keySet().stream())
            .mapToDouble(at -> at)
            .distinct()
            .sorted()
            .toArray();
    double spacing = step.orElseGet(() -> usualGap(traces));
    double span = known[known.length - 1] - known[0];
    Step.require(
        span / spacing < MAX_SAMPLES,
        file
            + ": '"
            + traces.get(0).stimulus()
            + "' spans over a million samples; check its frames or times");
    if (step.isPresent()) {
      double first = Math.ceil(known[0] / spacing - 1e-9);
      return new TraceGrid(
          DoubleStream.iterate(
                  first,
                  i -> i == first || i * spacing <= known[known.length - 1] + 1e-9,
                  i -> i + 1)
              .map(i -> Math.rint(i * spacing * 1e9) / 1e9)
              .toArray(),
          spacing,
          true);
    }
    DoubleStream.Builder at = DoubleStream.builder().add(known[0]);
    for (int i = 1; i < known.length; i++) {
      double steps = (known[i] - known[i - 1]) / spacing;
      Step.require(
          steps > 0.5 && (steps > 5 || Math.abs(steps - Math.rint(steps)) <= TOLERANCE),
          file
              + ": the samples of '"
              + traces.get(0).stimulus()
              + "' are not evenly spaced over all subjects, as at "
              + known[i - 1]
              + " and "
              + known[i]
              + "; give --step to resample them, at about "
              + ResultTable.number(spacing, 3));
      for (int k = (int) Math.rint(steps) - 1; k >= 0; k--) {
        at.add(known[i] - k * (known[i] - known[i - 1]) / Math.rint(steps));
      }
    }
    double[] all = at.build().toArray();
    return new TraceGrid(all, all.length < 2 ? spacing : span / (all.length - 1), false);
  }

  private static double usualGap(List<TraceTable.Trace> traces) {
    double[] gaps =
        traces.stream()
            .flatMapToDouble(
                trace ->
                    trace.samples().keySet().stream()
                        .skip(1)
                        .mapToDouble(at -> at - trace.samples().lowerKey(at)))
            .sorted()
            .toArray();
    return gaps.length == 0 ? 1 : gaps[(gaps.length - 1) / 2];
  }

  /** With its lag rounded to whole samples. */
  RatingTrace place(TraceTable.Trace trace) {
    NavigableMap<Double, Double> samples = trace.samples();
    double[] ratings =
        Arrays.stream(at)
            .map(
                position -> {
                  Map.Entry<Double, Double> sample =
                      samples.floorEntry(holdsSamples ? position + 1e-9 : position);
                  // A trace that has ended is not held to the end of the others.
                  return sample != null
                          && (holdsSamples
                              ? position < samples.lastKey() + step - 1e-9
                              : sample.getKey() == position)
                      ? sample.getValue()
                      : Double.NaN;
                })
            .toArray();
    return new RatingTrace(
        trace.subject(),
        trace.stimulus(),
        (int) Math.min(at.length, Math.round(trace.lag() / step)),
        ratings);
  }
}
