package flickerlab.model.movie;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.model.scoring.Pooling;
import flickerlab.video.Size;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfEnvironmentVariable(named = "FLICKERLAB_TEST_DATA", matches = ".+")
@Tag("slow")
class FastAccuracyTest {
  @TempDir Path folder;

  /** Each row makes four pairs. */
  @ParameterizedTest
  @CsvSource({
    "pairs/runners.mp4,       20, 1,    321, 203, 44",
    "pairs/runners.mp4,       70, 1.5,  256, 180, 32",
    "footage/box.mp4,        100, 0.5,  255, 199, 38",
    "footage/cup.mp4,        120, 1,    243, 200, 44",
    "footage/highway.mp4,     90, 1,    300, 171, 38",
    "footage/street-cuts.mp4, 30, 1,    333, 161, 32"
  })
  void theFastPathIsWithinHalfAPercentForAClipAndOnePercentForAFrame(
      String clip, int firstFrame, double zoom, int width, int height, int poorQp) {
    assertThat(
            FastAccuracy.on(
                Path.of(System.getenv("FLICKERLAB_TEST_DATA"), clip),
                firstFrame,
                zoom,
                new Size(width, height),
                26,
                poorQp,
                folder))
        .filteredOn(each -> each.pooling() == Pooling.FRAME)
        .hasSize(8)
        .allSatisfy(
            each -> {
              assertThat(each.ofClip())
                  .as("%s of %s", each.metric(), each.pair())
                  .isPositive()
                  .isLessThan(0.5);
              assertThat(each.ofAFrame())
                  .as("a frame's %s of %s", each.metric(), each.pair())
                  .isLessThan(1);
            });
  }
}
