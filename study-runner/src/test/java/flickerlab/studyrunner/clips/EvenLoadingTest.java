package flickerlab.studyrunner.clips;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.files.StoredFile;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.video.Colour;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvenLoadingTest {
  private static final StoredFile FILE = new StoredFile("x", "0");

  private long now;

  /** A clip takes as many nanoseconds to read as its name says, and has as many bytes. */
  private static Stimulus clip(int frames, int cost) {
    return new Stimulus(
        "" + cost,
        new Source(frames, "s", "", false, FILE, 16, 16, 30, 1, frames, ""),
        null,
        null,
        0,
        FILE,
        "0");
  }

  private static long cost(Stimulus clip) {
    return Long.parseLong(clip.name());
  }

  @Test
  void theWaitDependsOnTheSourceAndNotOnTheClips() {
    Stimulus light = clip(30, 100);
    Stimulus heavy = clip(30, 1000);
    Stimulus brief = clip(3, 200);
    EvenLoading loading =
        new EvenLoading(
            List.of(light, heavy, brief),
            EvenLoadingTest::cost,
            stimulus -> {
              now += cost(stimulus);
              return new Clip(List.of(), Colour.HD);
            },
            new EvenLoading.Clock() {
              @Override
              public long nanos() {
                return now;
              }

              @Override
              public void waitUntil(long nanos) {
                now = Math.max(now, nanos);
              }
            });

    assertThat(
            Stream.of(
                    List.of(light, light),
                    List.of(light, heavy),
                    List.of(heavy, heavy),
                    List.of(light),
                    List.of(brief))
                .map(
                    clips -> {
                      long start = now;
                      assertThat(loading.load(clips)).hasSameSizeAs(clips);
                      return now - start;
                    }))
        .containsExactly(2300L, 2300L, 2300L, 1150L, 230L);
  }
}
