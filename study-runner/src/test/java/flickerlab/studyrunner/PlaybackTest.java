package flickerlab.studyrunner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.Samples;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaybackTest {
  private static final double REFRESH = 1000 / 60.0;

  @Test
  void jitteryRefreshesShowEveryFrameOnTime() {
    Playback playback = new Playback(300, 30, 60, 50);
    Random random = new Random(1);
    int refresh = 0;
    for (; !playback.isOver(); refresh++) {
      playback.tick(5000 + refresh * REFRESH + (refresh == 0 ? 0 : 3 * random.nextDouble() - 1.5));
    }
    assertThat(refresh).isEqualTo(601);
    assertThat(playback.samples().lateFrames(2)).isEmpty();
    assertThat(playback.samples().isUntouched()).isTrue();
  }

  @Test
  void aStallDropsFramesAndRatingsStayOnTheirOwn() {
    Playback playback = new Playback(60, 30, 60, 50);
    for (int refresh = 0; !playback.isOver(); refresh++) {
      if (refresh == 20) {
        // Frames 11 to 13 fall in this stall of 100 ms.
        refresh += 6;
        playback.rate(70);
      }
      if (refresh == 80) {
        playback.rate(0);
      }
      playback.tick(refresh * REFRESH);
    }
    Samples samples = playback.samples();
    assertThat(samples.lateFrames(20)).containsExactly(11, 12, 13);
    assertThat(Arrays.copyOfRange(samples.ratings(), 0, 13)).containsOnly(50);
    assertThat(Arrays.copyOfRange(samples.ratings(), 13, 40)).containsOnly(70);
    assertThat(Arrays.copyOfRange(samples.ratings(), 40, 60)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.4995, 0.8})
  void theMousesTravelSpansTheScale(double start) {
    Slider slider = new Slider(start, 50);
    assertThat(DoubleStream.of(0, start / 2, start, 1).map(slider::ratingAt).toArray())
        .containsExactly(new double[] {0, 25, 50, 100}, within(1e-9));
  }
}
