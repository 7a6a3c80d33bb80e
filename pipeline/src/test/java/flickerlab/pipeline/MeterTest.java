package flickerlab.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterTest {
  private final List<Double> told = new ArrayList<>();
  private double cancelFrom = 2;

  private final Listener listener =
      new Listener() {
        @Override
        public void advanced(String what, double fraction) {
          told.add(fraction);
        }

        @Override
        public boolean isCancelled() {
          return told.stream().anyMatch(fraction -> fraction >= cancelFrom);
        }
      };

  @Test
  void theFractionReachesOneOnlyAtTheEndEvenIfTheTotalWasTooLow() {
    Meter meter = new Meter(listener, "Working", 4);
    IntStream.range(0, 6).forEach(i -> meter.advance(1));
    meter.finish();
    assertThat(told).containsExactly(0.0, 0.25, 0.5, 0.75, 0.999, 1.0);
  }

  @Test
  void workOfUnknownLengthCanStillBeCancelled() {
    Meter meter = new Meter(listener, "Working", 0);
    meter.advance(1);
    assertThat(told).containsExactly(0.0);
    cancelFrom = 0;
    assertThatThrownBy(() -> meter.advance(1)).isInstanceOf(CancellationException.class);
  }

  @Test
  void cancellingStopsTheItemsThatHaveNotStarted() {
    cancelFrom = 0.1;
    AtomicInteger started = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Meter.map(
                    1,
                    IntStream.range(0, 100).boxed().toList(),
                    listener,
                    "Working",
                    item -> started.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(started).hasValue(11);
    assertThat(told).isSorted().doesNotContain(1.0);
  }
}
