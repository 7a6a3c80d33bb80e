package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.records.Samples;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.studyrunner.pacing.ClockPacing;
import flickerlab.studyrunner.pacing.Playback;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaybackTest {
  private static final double REFRESH = 1000 / 60.0;
  private static final Protocol PROTOCOL = ProtocolFile.readyMade(ProtocolFile.DEFAULT);

  @Test
  void jitteryRefreshesShowEveryFrameOnTime() {
    Playback playback = new ClockPacing(60).play(300, 30, 50);
    Random random = new Random(1);
    int refresh = 0;
    for (; !playback.isOver(); refresh++) {
      playback.tick(
          5000 + refresh * REFRESH + (refresh == 0 ? 0 : 3 * random.nextDouble() - 1.5), 50);
    }
    assertThat(refresh).isEqualTo(601);
    assertThat(playback.samples().shownMillis())
        .containsExactly(playback.samples().dueMillis(), within(2.0));
    assertThat(playback.samples().startMillis()).isEqualTo(5000);
    assertThat(playback.samples().isUntouched()).isTrue();
  }

  /**
   * Stalls as frame 11 is due. The slider moves to 70 during the stall, and to 0 as frame 41 is
   * due.
   */
  private static Samples stalled(int refreshes) {
    // In so long a clip, a stall is a small share of the frames.
    Playback playback = new ClockPacing(60).play(4000, 30, 50);
    for (int refresh = 0; !playback.isOver(); refresh++) {
      refresh += refresh == 20 ? refreshes : 0;
      playback.tick(refresh * REFRESH, refresh < 20 ? 50 : refresh < 80 ? 70 : 0);
    }
    return playback.samples();
  }

  @Test
  void aStallOf100MillisIsNamedAndFlaggedAndRatingsStayOnTheirFrames() {
    Samples samples = stalled(6);
    // They are 100, 83, 67, 50 and 33 ms late, and the next is within the limit of 20.
    assertThat(samples.lateFrames(PROTOCOL.timing())).containsExactly(11, 12, 13, 14, 15);
    assertThat(samples.droppedFrames()).isZero();
    assertThat(samples.isBadlyTimed(PROTOCOL.timing())).isTrue();
    assertThat(Arrays.copyOfRange(samples.ratings(), 0, 13)).containsOnly(50);
    assertThat(Arrays.copyOfRange(samples.ratings(), 13, 40)).containsOnly(70);
    assertThat(Arrays.copyOfRange(samples.ratings(), 40, 300)).containsOnly(0);
  }

  @Test
  void aLongStallDropsFramesAndKeepsTime() {
    Samples samples = stalled(30);
    assertThat(samples.lateFrames(PROTOCOL.timing()))
        .containsExactly(IntStream.rangeClosed(11, 25).toArray());
    assertThat(samples.droppedFrames()).isEqualTo(15);
    assertThat(samples.isBadlyTimed(PROTOCOL.timing())).isTrue();
  }

  /** The pointer stays at {@code start}, as on a desktop that does not let it be moved. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.4995, 0.8})
  void theMousesTravelSpansTheScale(double start) {
    Slider slider = new Slider(PROTOCOL.session(), 50, new StuckPointer(0.5, start));
    DoubleUnaryOperator ratingAt =
        height -> {
          slider.pointerAt(height);
          return slider.rating();
        };
    assertThat(DoubleStream.of(0, start / 2, start, 1).map(ratingAt).toArray())
        .containsExactly(new double[] {0, 25, 50, 100}, within(1e-9));
    slider.arrow(-1, 0);
    slider.arrow(0, 50);
    assertThat(ratingAt.applyAsDouble(start))
        .as("the mouse goes on from where the key left it")
        .isEqualTo(98);
  }
}
