package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.records.Samples;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.studyrunner.clips.Reel;
import flickerlab.studyrunner.pacing.MonitorTiming;
import flickerlab.studyrunner.pacing.Pacing;
import flickerlab.studyrunner.pacing.Playback;
import flickerlab.studyrunner.pacing.RefreshPacing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clips paced by refreshes, against a simulated screen's own account of what it showed. */
class RefreshPlaybackTest {
  private static final int FRAMES = 300;
  private static final Protocol.Timing LIMITS =
      ProtocolFile.readyMade(ProtocolFile.DEFAULT).timing();

  /** The rating is the time, so that each sample shows when it was taken. */
  private static Samples play(
      SimulatedScreen screen, double statedHertz, double fps, double periodError) {
    Pacing pacing =
        new RefreshPacing(
            new MonitorTiming(screen.periodMillis * (1 + periodError), 2 + screen.queue),
            statedHertz);
    Playback playback = pacing.play(FRAMES, fps, 0);
    Reel blank = new Reel(Collections.nCopies(FRAMES, List.of()));
    screen.until(
        new Programme() {
          @Override
          public Optional<View> pulse() {
            if (screen.shown.size() < 10) {
              return Optional.empty();
            }
            playback.tick(screen.nowMillis(), screen.nowMillis());
            return Optional.of(View.of(playback, blank, OptionalDouble.empty()));
          }

          @Override
          public boolean needsDrawing() {
            return true;
          }

          @Override
          public void escape() {}
        },
        view -> playback.isOver());
    return playback.samples();
  }

  @ParameterizedTest
  @CsvSource({
    "60, 0, 60, 30, 2",
    "59.94, 1, 60, 30, 2",
    "60, 1, 60, 29.97, 2",
    "120, 3, 120, 30, 4",
    "60, 0, 60, 60, 1",
    "144, 1, 144, 24, 6"
  })
  void everyFrameLastsTheSameNumberOfRefreshes(
      double hertz, int queue, double stated, double fps, int refreshes) {
    SimulatedScreen screen = new SimulatedScreen(hertz, queue);

    Samples samples = play(screen, stated, fps, 0);

    assertThat(screen.lasted(FRAMES)).containsOnly(refreshes);
    assertThat(samples.refreshes().lasted()).containsOnly(refreshes);
    assertThat(samples.lateFrames(LIMITS)).isEmpty();
    assertThat(samples.dueMillis()[FRAMES - 1])
        .isCloseTo(299 * refreshes * 1000 / hertz, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "1, 30", "3, 30", "0, 60", "1, 60"})
  void theVeryFramesThatAMissLengthensAreNamed(int queue, double fps) {
    SimulatedScreen screen = new SimulatedScreen(59.94, queue);
    screen.misses = swap -> swap % 53 == 0;

    Samples samples = play(screen, 60, fps, 0);

    int[] truth = screen.lasted(FRAMES);
    assertThat(samples.refreshes().lasted()).containsExactly(truth);
    assertThat(samples.lateFrames(LIMITS))
        .containsExactly(
            IntStream.rangeClosed(1, FRAMES)
                .filter(frame -> truth[frame - 1] != 60 / fps)
                .toArray())
        .hasSizeGreaterThan(4);
    assertThat(samples.isBadlyTimed(LIMITS)).isTrue();
    for (int frame : new int[] {0, 150, 299}) {
      double appeared =
          screen.firstMillis(
              view -> view instanceof View.Playing playing && playing.frameIndex() == frame);
      assertThat(samples.startMillis() + samples.shownMillis()[frame])
          .isCloseTo(appeared, within(0.5));
      assertThat(samples.ratings()[frame])
          .as("when the slider was read")
          .isCloseTo(appeared, within(0.5));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aStallLengthensOneFrameAndFlagsTheTrial(int queue) {
    SimulatedScreen screen = new SimulatedScreen(60, queue);
    screen.drawMillis = swap -> swap == 201 ? 158 : 1.5;

    Samples samples = play(screen, 60, 30, 0);

    assertThat(samples.refreshes().lasted()).containsExactly(screen.lasted(FRAMES));
    assertThat(samples.lateFrames(LIMITS)).hasSize(1);
    assertThat(samples.droppedFrames()).isZero();
    assertThat(samples.isBadlyTimed(LIMITS)).isTrue();
  }

  /** Gaps between ticks then range from 3 to 30 ms, and the phase turns by 0.6 periods. */
  @Test
  void delaysThatMissNoRefreshAndAnInexactPeriodNameNoFrame() {
    SimulatedScreen screen = new SimulatedScreen(60, 1);
    screen.jitterMillis = 14;
    screen.drawMillis = swap -> swap % 50 == 49 ? 25 : 1.5;

    Samples samples = play(screen, 60, 30, 0.001);

    assertThat(screen.lasted(FRAMES)).containsOnly(2);
    assertThat(samples.lateFrames(LIMITS)).isEmpty();
  }

  @Test
  void aMonitorThatChangesItsRateFlagsTheTrial() {
    for (double error : new double[] {0.25, -0.5}) {
      assertThat(
              play(new SimulatedScreen(60, 0), 60 / (1 + error), 30 / (1 + error), error)
                  .lateFrames(LIMITS))
          .hasSizeGreaterThan(FRAMES / 4);
    }
  }

  @Test
  void anOverriddenRateKeepsTheClipsSpeed() {
    SimulatedScreen screen = new SimulatedScreen(75, 0);

    Samples samples = play(screen, 60, 30, 0);

    assertThat(screen.lasted(FRAMES))
        .startsWith(3, 2, 3, 2)
        .containsExactly(samples.refreshes().lasted());
    assertThat(Arrays.stream(screen.lasted(FRAMES)).sum()).isEqualTo(750);
  }
}
