package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Status;
import flickerlab.data.records.Trial;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reaches the X server's frame buffer, on desktops that scale. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class DisplayFidelityTest {
  private static final Size SIZE = new Size(324, 242);
  private static final int FRAMES = 20;
  private static final int BAR = 36;
  private static final int CHECKERS_FROM = 120;

  /**
   * Y, Cb, Cr and what BT.709 makes of them: grey levels 16, 128 and 235, then its full colour
   * bars.
   */
  private static final int[][] BARS = {
    {16, 128, 128, 0x000000}, {128, 128, 128, 0x828282}, {235, 128, 128, 0xffffff},
    {219, 16, 138, 0xffff00}, {188, 154, 16, 0x00ffff}, {173, 42, 26, 0x00ff00},
    {78, 214, 230, 0xff00ff}, {63, 102, 240, 0xff0000}, {32, 240, 118, 0x0000ff}
  };

  @TempDir Path folder;

  private static int[] bar(int x, int y) {
    return BARS[y < CHECKERS_FROM ? x / BAR : 2 * ((x + y) % 2)];
  }

  private Path pattern(int frames) {
    Frame frame = Frame.allocate(SIZE);
    for (int i = 0; i < SIZE.pixels(); i++) {
      int x = i % SIZE.width();
      int y = i / SIZE.width();
      frame.y()[i] = (byte) bar(x, y)[0];
      frame.u()[y / 2 * (SIZE.width() / 2) + x / 2] = (byte) bar(x, y)[1];
      frame.v()[y / 2 * (SIZE.width() / 2) + x / 2] = (byte) bar(x, y)[2];
    }
    Path file = folder.resolve("pattern.mp4");
    try (VideoWriter writer =
        VideoWriter.lossless(file, new VideoFormat(SIZE, FrameRate.of(30), Colour.HD))) {
      IntStream.range(0, frames).forEach(i -> writer.write(frame));
      writer.finish();
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"1.25, 1366, 768, sw", "2, 1280, 960, sw", "1, 640, 480, es2"})
  void videoIsOneToOneAndTheMouseSpansTheScale(double scale, int width, int height, String pipeline)
      throws Exception {
    watchPattern(scale, width, height, pipeline);
  }

  @ParameterizedTest
  @Tag("thorough")
  @CsvSource({
    "1, 1280, 720, sw",
    "1.25, 1600, 900, sw",
    "2, 1920, 1200, sw",
    "1.25, 800, 600, es2"
  })
  void theSameHoldsOnOtherDesktops(double scale, int width, int height, String pipeline)
      throws Exception {
    watchPattern(scale, width, height, pipeline);
  }

  private void watchPattern(double scale, int width, int height, String pipeline) throws Exception {
    Path study =
        Lab.seated(
            folder,
            "session.photodiode_patch_pixels = 20\nstimuli.conditions = [{qp=44, hz=5}]",
            pattern(FRAMES),
            FRAMES);
    DrivenTime time = new DrivenTime();
    try (VirtualScreen screen = new VirtualScreen(width, height, time)) {
      screen.session(
          study,
          "s1",
          "-Dglass.gtk.uiScale=" + scale,
          "-Dprism.forceGPU=true",
          "-Dprism.order=" + pipeline);
      ScriptedSubject subject = new ScriptedSubject(screen, scale);
      // OpenGL is slow in software, so the seconds in which it looks for a monitor are skipped.
      screen.await("the window", () -> time.nowMillis() > 0);
      time.stall(3000);
      // Single ticks carry the search through its one run of pulses.
      IntStream.range(0, 15).forEach(tick -> screen.pass(1));
      subject.awaitInstruction();
      screen.pass(200);
      screen.screenshot("instruction-at-scale-" + scale);
      subject.startClip();
      for (int patch : new int[] {0xffffff, 0, 0xffffff}) {
        screen.await("the photodiode patch to alternate", () -> screen.rgb(19, 19) == patch);
      }
      assertThat(screen.rgb(20, 20)).isZero();
      assertPattern(screen);
      for (int y : new int[] {0, height / 2, height - 1}) {
        screen.pointAt(y);
        screen.pass(100);
      }
      subject.awaitEndOfClip();
      subject.startClip();
      screen.screenshot("playing-at-scale-" + scale);
      subject.awaitEndOfClip();
    }
    List<Trial> trials = Lab.trials(study);
    double[] ratings = trials.get(0).samples().ratings();
    assertThat(
            IntStream.range(0, FRAMES)
                .filter(i -> i == 0 || ratings[i] != ratings[i - 1])
                .mapToDouble(i -> ratings[i])
                .toArray())
        .containsExactly(new double[] {50, 100, 50, 0}, within(0.25))
        .contains(0, 100);
    assertThat(trials.get(1).samples().isUntouched()).isTrue();
    Status.Result status = new Status(study).run();
    assertThat(status.flags()).noneMatch(flag -> flag.contains("pixel for pixel"));

    // Xvfb has no vertical sync on either pipeline.
    assertThat(status.asText()).contains("clock (" + pipeline + ")", "not tied to the monitor");
    assertThat(folder.resolve("log"))
        .content(UTF_8)
        .contains(
            "warning: frames are paced by the clock",
            pipeline.equals("sw") ? "software" : "vertical sync");
  }

  private static void assertPattern(VirtualScreen screen) {
    // JavaFX rounds a scaled screen's size, which can move the middle by a pixel.
    int left =
        IntStream.range(0, screen.width)
                .filter(x -> screen.rgb(x, screen.height / 2 - 20) != 0)
                .findFirst()
                .orElseThrow()
            - BAR;
    int top =
        IntStream.range(0, screen.height)
            .filter(y -> screen.rgb(screen.width / 2, y) != 0)
            .findFirst()
            .orElseThrow();
    assertThat(new double[] {left, top})
        .containsExactly(
            new double[] {
              (screen.width - SIZE.width()) / 2.0, (screen.height - SIZE.height()) / 2.0
            },
            within(1.0));
    List<String> wrong = new ArrayList<>();
    for (int y = -2; y < SIZE.height() + 2; y++) {
      for (int x = -2; x < SIZE.width() + 2; x++) {
        int[] bar = SIZE.bounds().contains(x, y) ? bar(x, y) : BARS[0];
        int seen = screen.rgb(left + x, top + y);
        // Eight-bit chroma is rounded, which can leave a colour one level off. Grey is exact.
        int tolerance = bar[1] == 128 ? 0 : 1;
        if (IntStream.of(0, 8, 16)
            .anyMatch(
                shift -> Math.abs((seen >> shift & 0xff) - (bar[3] >> shift & 0xff)) > tolerance)) {
          wrong.add(x + "," + y + " is " + Integer.toHexString(seen));
        }
      }
    }
    assertThat(wrong.stream().limit(5)).as("%d wrong pixels", wrong.size()).isEmpty();
  }
}
