package flickerlab.stimuligen.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.video.Region;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneTest {
  private static final Size SIZE = new Size(320, 180);

  @TempDir Path folder;

  private static Scene scene(String name, String speeds, long seed) {
    return new SceneRequest(
            name, null, speeds == null ? null : Speeds.parse(speeds), SIZE, null, null, seed)
        .resolve(1);
  }

  @Test
  void speedsAreLinearBetweenKeyPointsAndLevelOutside() {
    double[] speeds = scene("sprint", "2:1,4:13", 0).speeds();
    for (int i = 0; i < speeds.length; i++) {
      assertThat(speeds[i])
          .isCloseTo(Math.max(1, Math.min(13, 1 + 6 * ((i + 0.5) / 30 - 2))), within(0.01));
    }
  }

  @Test
  void variedScenesDifferByTheirSeedsRestAtFirstAndStayInThePicture() {
    Set<Double> topSpeeds = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Scene scene = scene("varied", null, seed);
      topSpeeds.add(Arrays.stream(scene.speeds()).max().orElseThrow());
      assertThat(Arrays.stream(scene.speeds()).limit(110)).allMatch(speed -> speed < 3);
      assertThat(scene.track().regions().values())
          .allMatch(
              region -> region.box().intersection(SIZE.bounds()).equals(Optional.of(region.box())));
    }
    assertThat(topSpeeds).hasSize(12).allMatch(speed -> speed > 11);
  }

  @Test
  void aCutOutsMaskIsWhereItIsDrawn() throws IOException {
    BufferedImage triangle = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);
    IntStream.range(0, 1600)
        .filter(i -> i % 40 <= i / 40)
        .forEach(i -> triangle.setRGB(i % 40, i / 40, 0xffffffff));
    ImageIO.write(triangle, "png", folder.resolve("white.png").toFile());
    ImageIO.write(
        new BufferedImage(320, 180, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("black.png").toFile());
    Scene scene =
        new SceneRequest(
                folder.resolve("white.png").toString(),
                folder.resolve("black.png").toString(),
                Speeds.parse("0:7.3"),
                null,
                null,
                6,
                0)
            .resolve(1);
    scene.write(folder.resolve("scene.mp4"), () -> {});
    try (VideoReader reader = VideoReader.open(folder.resolve("scene.mp4"))) {
      while (reader.next()) {
        byte[] luma = reader.frame().y();
        Region mask = scene.track().at(reader.frameNumber()).orElseThrow();
        // Half of the way from black at 16 to white at 235 is 125.5.
        assertThat(
                IntStream.range(0, luma.length)
                    .filter(
                        i ->
                            mask.contains(i % 320, i / 320)
                                ? (luma[i] & 0xff) < 124
                                : (luma[i] & 0xff) > 127))
            .isEmpty();
      }
      assertThat(reader.frameNumber()).isEqualTo(6);
    }
  }

  @Test
  void variedObjectsDifferWidelyInSize() {
    double[] sides =
        IntStream.range(0, 12)
            .mapToObj(
                seed ->
                    new SceneRequest("varied", null, null, new Size(640, 360), null, 2, seed)
                        .resolve(1))
            .mapToDouble(scene -> scene.track().at(1).orElseThrow().box().width())
            .sorted()
            .toArray();

    assertThat(sides[11] / sides[0]).isGreaterThan(3);
  }
}
