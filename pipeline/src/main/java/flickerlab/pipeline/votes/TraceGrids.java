package flickerlab.pipeline.votes;

import flickerlab.analysis.RatingTrace;
import flickerlab.analysis.SampleGrid;
import flickerlab.ingest.traces.TraceTable;
import flickerlab.pipeline.Refusal;
import flickerlab.report.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Lays a table's traces on a {@link SampleGrid}, and refuses those that fit none. */
public final class TraceGrids {
  private static final int MAX_SAMPLES = 1_000_000;

  private TraceGrids() {}

  /**
   * The grid for one reference and its clips: their own positions, or those of a step that the user
   * gave.
   */
  public static SampleGrid of(Path file, List<TraceTable.Trace> traces, OptionalDouble step) {
    double[] known =
        traces.stream()
            .flatMap(trace -> trace.samples().keySet().stream())
            .mapToDouble(at -> at)
            .distinct()
            .sorted()
            .toArray();
    double spacing =
        step.orElseGet(
            () -> SampleGrid.usualGap(traces.stream().map(TraceTable.Trace::samples).toList()));
    double last = known[known.length - 1];
    String clip = "'" + traces.get(0).stimulus() + "'";
    Refusal.require(
        (last - known[0]) / spacing < MAX_SAMPLES,
        file + ": " + clip + " spans over a million samples; check its frames or times");
    if (step.isPresent()) {
      return SampleGrid.resampling(known[0], last, spacing);
    }
    SampleGrid.firstUneven(known, spacing)
        .ifPresent(
            i -> {
              throw new Refusal(
                  file,
                  "the samples of "
                      + clip
                      + " are not evenly spaced over all subjects, as at "
                      + known[i - 1]
                      + " and "
                      + known[i]
                      + "; give --step to resample them, at about "
                      + Numbers.number(spacing, 3));
            });
    return SampleGrid.through(known, spacing);
  }

  /** A trace on its grid, with its lag rounded to whole samples. */
  public static RatingTrace place(TraceTable.Trace trace, SampleGrid grid) {
    int lag = (int) Math.min(grid.at().length, Math.round(trace.lag() / grid.step()));
    return new RatingTrace(trace.subject(), trace.stimulus(), lag, grid.valuesOf(trace.samples()));
  }
}
