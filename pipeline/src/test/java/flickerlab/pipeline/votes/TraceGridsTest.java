package flickerlab.pipeline.votes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.RatingTrace;
import flickerlab.analysis.SampleGrid;
import flickerlab.ingest.traces.TraceTable;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceGridsTest {
  private static final Path FILE = Path.of("traces.csv");

  private static TraceTable.Trace trace(double lag, Map<Double, Double> samples) {
    return new TraceTable.Trace("s", "x", lag, "traces.csv, line 2", new TreeMap<>(samples));
  }

  @Test
  void aGridSpansEverySubjectsSamples() {
    TraceTable.Trace early = trace(0, Map.of(0.0, 10.0, 0.5, 20.0));
    SampleGrid grid =
        TraceGrids.of(
            FILE, List.of(early, trace(0, Map.of(1.5, 1.0, 2.0, 2.0))), OptionalDouble.empty());
    assertThat(grid.at()).containsExactly(0, 0.5, 1, 1.5, 2);
    assertThat(Arrays.stream(TraceGrids.place(early, grid).ratings()))
        .containsExactly(10.0, 20.0, Double.NaN, Double.NaN, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0", "0.3, 1", "1, 2", "1e12, 3"})
  void aLagIsRoundedToSamplesAndIsNoLongerThanTheGrid(double lag, int samples) {
    assertThat(
            TraceGrids.place(trace(lag, Map.of(0.0, 1.0)), SampleGrid.resampling(0, 1, 0.5))
                .lagSamples())
        .isEqualTo(samples);
  }

  @Test
  void unevenSamplesAreRefusedWithThePlaceAndAStepToTry() {
    List<TraceTable.Trace> traces =
        List.of(trace(0, Map.of(0.0, 1.0, 1.0, 1.0)), trace(0, Map.of(0.4, 1.0, 1.4, 1.0)));
    assertThatThrownBy(() -> TraceGrids.of(FILE, traces, OptionalDouble.empty()))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("traces.csv", "'x'", "at 0.0 and 0.4", "--step", "about 1.000");
  }

  @Test
  void aTraceIsNotHeldPastItsEnd() {
    TraceTable.Trace longer = trace(0, Map.of(0.0, 10.0, 3.0, 20.0));
    TraceTable.Trace shorter = trace(0, Map.of(0.0, 30.0, 1.5, 50.0));
    SampleGrid grid = TraceGrids.of(FILE, List.of(longer, shorter), OptionalDouble.of(1));
    DifferenceScores scores =
        DifferenceScores.of(
            List.of(
                TraceGrids.place(longer, grid),
                new RatingTrace("other", "x", 0, TraceGrids.place(shorter, grid).ratings())),
            Map.of());
    assertThat(scores.meanTrace("x")).containsExactly(20, 20, 30, 20);
  }

  @Test
  void aGridOfOverAMillionSamplesIsRefused() {
    assertThatThrownBy(
            () ->
                TraceGrids.of(
                    FILE, List.of(trace(0, Map.of(0.0, 1.0, 2.0, 1.0))), OptionalDouble.of(1e-6)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("over a million samples");
  }
}
