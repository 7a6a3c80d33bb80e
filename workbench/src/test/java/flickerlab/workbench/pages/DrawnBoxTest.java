package flickerlab.workbench.pages;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.video.Box;
import flickerlab.video.Size;
import org.junit.jupiter.api.Test;

class DrawnBoxTest {
  private final DrawnBox drawn = new DrawnBox(40, new Box(200, 100, 80, 60), new Size(640, 480));

  @Test
  void aBoxStaysOnItsObjectWhenTheFootageIsResizedAndCropped() {
    assertThat(drawn.inKept(new Size(320, 240), new Box(20, 10, 200, 200)))
        .hasValue(new Box(80, 40, 40, 30));
    assertThat(drawn.inKept(new Size(320, 240), new Box(0, 0, 100, 200))).isEmpty();
  }

  @Test
  void aBoxStaysOnItsFrameWhenTheFootageIsTrimmed() {
    assertThat(drawn.frameInKept(1, 100)).hasValue(40);
    assertThat(drawn.frameInKept(31, 40)).hasValue(10);
    assertThat(drawn.frameInKept(41, 100)).isEmpty();
    assertThat(drawn.frameInKept(1, 39)).isEmpty();
  }
}
