package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.data.files.StoredFile;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.video.Size;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DisplayTestTest {
  private static final Protocol.Timing LIMITS =
      ProtocolFile.readyMade(ProtocolFile.DEFAULT).timing();

  private static DisplayTest.Outcome test(
      SimulatedScreen screen, double statedHertz, boolean hasCard) {
    DisplayTest test =
        new DisplayTest(
            new DisplayTest.Plan(new Size(16, 16), 1, statedHertz, hertz -> 30, 1, 4, LIMITS),
            hasCard,
            screen::nowMillis);
    screen.until(test, View.Closed.class::isInstance);
    return test.outcome().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "60, 0, 60",
    "59.94, 1, 60",
    "60.3, 3, 60",
    "120, 1, 120",
    "119.88, 2, 120",
    "240, 0, 240"
  })
  void aMonitorsRateAndQueueAreMeasured(double hertz, int queue, double stated) {
    DisplayTest.Outcome outcome = test(new SimulatedScreen(hertz, queue), stated, true);

    assertThat(outcome.monitor().orElseThrow().hertz()).isCloseTo(hertz, withinPercentage(0.01));
    // A picture is chosen, then handed over, and then shown after those that are queued.
    assertThat(outcome.monitor().orElseThrow().leadTicks()).isEqualTo(2 + queue);
    assertThat(outcome.rateFault()).isEmpty();
    assertThat(outcome.timingFault()).isEmpty();
  }

  @Test
  void aMonitorIsFoundOnABusyComputerWhoseWindowOpensSlowly() {
    SimulatedScreen screen = new SimulatedScreen(59.94, SimulatedScreen.NO_SYNC);
    screen.drawMillis =
        swap -> {
          screen.jitterMillis = swap < 400 ? 0 : 9;
          screen.queue = swap < 400 ? SimulatedScreen.NO_SYNC : 1;
          return swap < 400 ? 0 : 1 + swap % 5;
        };
    screen.misses = swap -> swap % 37 == 0;

    assertThat(test(screen, 60, true).monitor().orElseThrow().hertz())
        .isCloseTo(59.94, within(0.02));
  }

  @Test
  void aWrongRateIsNamedAsItWasMeasured() {
    assertThat(test(new SimulatedScreen(75, 0), 60, true).rateFault().orElseThrow())
        .contains("measured at 75.00 Hz", "refresh_hz is 60.00");
  }

  /** Drawing that steadily takes 16.67 ms has a monitor's period, and is no monitor. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 3.1, 5, 8.33, 16.67, 21})
  void drawingThatWaitsForNothingIsPacedByTheClock(double drawMillis) {
    SimulatedScreen screen = new SimulatedScreen(60, SimulatedScreen.NO_SYNC);
    screen.drawMillis = swap -> drawMillis;

    DisplayTest.Outcome outcome = test(screen, 60, true);

    assertThat(outcome.timing("es2")).isEqualTo(DisplayTiming.byClock("es2"));
    assertThat(
            outcome.timingFault().filter(fault -> fault.contains("does not keep up")).isPresent())
        .isEqualTo(drawMillis > 16);
    assertThat(outcome.rateFault()).isEmpty();
  }

  @Test
  void softwareDrawingIsPacedByTheClockAndItsLateFramesAreAFault() {
    SimulatedScreen screen = new SimulatedScreen(60, SimulatedScreen.NO_SYNC);
    assertThat(test(screen, 60, false).timingFault()).isEmpty();

    screen.drawMillis = swap -> 70;
    assertThat(test(screen, 60, false).timingFault().orElseThrow()).contains("frames were late");
  }

  @Test
  void missedRefreshesInEveryRoundAreAFault() {
    SimulatedScreen screen = new SimulatedScreen(60, 0);
    screen.misses = swap -> swap % 30 == 0;

    assertThat(test(screen, 60, true).timingFault().orElseThrow())
        .contains("2 of 30 frames were late");
  }

  @Test
  void aClipThatIsTooLargeOrWhoseFramesWouldBeUnevenIsAFault() {
    List<Source> sources =
        List.of(new Source(1, "ball", "", false, new StoredFile("x", "0"), 16, 16, 30, 1, 30, ""));

    List<PlannedTrial> trials =
        PlannedTrial.ofEach(
            List.of(new Stimulus("x", sources.get(0), null, null, 0, sources.get(0).file(), "0")));
    assertThat(Checks.sizeFault(new Size(16, 16), trials)).isEmpty();
    assertThat(Checks.sizeFault(new Size(16, 15), trials).orElseThrow().toString())
        .contains("does not fit");
    assertThat(Checks.rateFault("refresh_hz", 59.94, sources)).isEmpty();
    assertThat(Checks.rateFault("refresh_hz", 75, sources).orElseThrow().toString())
        .contains("no multiple");
  }

  @Test
  void noSteadyDrawingTimeIsTakenForAMonitor() {
    for (int i = 0; i < Integer.getInteger("drawingTimes", 10); i++) {
      double drawMillis = 2.7 + 1.508 * i % 20;
      SimulatedScreen screen = new SimulatedScreen(60, SimulatedScreen.NO_SYNC);
      screen.drawMillis = swap -> drawMillis;

      assertThat(test(screen, 60, true).monitor()).as("%s ms", drawMillis).isEmpty();
    }
  }
}
