package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.Study;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.measure.Measurements;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources that {@code add --scene} draws, and what {@code status} makes of them. */
@Tag("slow")
class SceneSourcesTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void makeStudy() {
    study = folder.resolve("study");
    new Init(study).run();
  }

  /** A textured picture, which is clear outside an ellipse if it is a cut-out. */
  private String picture(String name, int width, int height, boolean cutOut) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < width * height; i++) {
      int x = i % width;
      int y = i / width;
      boolean clear = cutOut && Math.hypot(2.0 * x / width - 1, 2.0 * y / height - 1) > 1;
      image.setRGB(x, y, clear ? 0 : 0xff000000 | 0x010101 * Fixtures.texture(x, y, width));
    }
    ImageIO.write(image, "png", folder.resolve(name).toFile());
    return folder.resolve(name).toString();
  }

  @ParameterizedTest
  @CsvSource({"320x180, varied", "1280x720, sprint", "360x640, swing", "640x360, cut-out"})
  void theMeasuredSpeedIsTheOneThatWasAskedFor(String size, String scene) throws IOException {
    Add add =
        scene.equals("cut-out")
            ? Add.scene(study, picture("cat.png", 90, 60, true), "a")
                .background(picture("room.png", 800, 600, false))
            : Add.scene(study, scene, "a");
    Add.Result added = add.size(size).speeds("0:0,0.2:0,1.2:20").frames(45).measure(true).run();
    assertThat(added.width() + "x" + added.height()).isEqualTo(size);
    assertThat(study.resolve(added.speedPlot())).isNotEmptyFile();
    try (Study open = Study.open(study)) {
      double[] speed =
          new Measurements(open, 1, Listener.SILENT)
              .motion(open.clips().source("a").orElseThrow())
              .speed();
      for (int i = 0; i < 44; i++) {
        double asked = Math.max(0, Math.min(20, 20 * ((i + 0.5) / 30 - 0.2)));
        assertThat(speed[i])
            .as("frame %d", i + 1)
            .isCloseTo(asked, within(Math.max(0.3, 0.05 * asked)));
      }
    }
  }

  private List<String> fixable() {
    return new Status(study)
        .run().design().parameters().stream()
            .filter(parameter -> !parameter.sources().isEmpty())
            .map(Status.Prospect::name)
            .toList();
  }

  @Test
  void statusSaysWhatTheSourcesCanFixAndWhatIsMissing() throws IOException {
    Add.scene(study, "varied", "still").size("160x90").speeds("0:0").run();
    assertThat(fixable()).containsExactly("gamma");
    assertThat(new Status(study).run().design().missing())
        .anyMatch(advice -> advice.startsWith("The threshold needs"));
    Add.scene(study, "varied", "rising").size("320x180").speeds("0:0,4:0,8:16").run();
    assertThat(fixable()).containsExactly("gamma", "threshold", "gain");

    assertThat(new Status(study).run().design().missing())
        .anyMatch(advice -> advice.contains("tell masking from"));
    Add.scene(study, picture("large.png", 200, 200, true), "large")
        .size("480x270")
        .speeds("0:0,4:0,5:6")
        .frames(190)
        .run();
    assertThat(new Status(study).run().design().missing())
        .noneMatch(advice -> advice.contains("tell masking from"));
  }

  @Test
  void aSceneThatCannotBeDrawnChangesNothing() throws IOException {
    String large = picture("large.png", 400, 400, true);
    Add.scene(study, "varied", "first").size("160x90").frames(3).run();
    Map<Path, String> before = Fixtures.snapshot(study);
    assertThatThrownBy(() -> Add.scene(study, large, "a").size("320x180").run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--size");
    assertThatThrownBy(() -> Add.scene(study, "sprnt", "a").run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sprint");
    assertThatThrownBy(() -> Add.scene(study, "varied", "a").speeds("3:1,2:5").run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rising times");
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }
}
