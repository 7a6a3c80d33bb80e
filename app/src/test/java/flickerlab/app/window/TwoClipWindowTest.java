package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flickerlab.app.Add;
import flickerlab.app.Analyze;
import flickerlab.app.Fixtures;
import flickerlab.app.Report;
import flickerlab.app.Status;
import flickerlab.app.Stimuli;
import flickerlab.data.records.Choice;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Impairment ratings and paired comparisons in the real window. The scripted subject judges a clip
 * by how rough it looks on the screen, and knows nothing else.
 */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class TwoClipWindowTest {
  private static final Size CLIP = new Size(160, 120);
  private static final int WIDTH = 800;
  private static final int ROW = 240;
  private static final int MIDDLE = 320;
  private static final int LEFT = 224;
  private static final int RIGHT = 416;

  /** Limited-range 128 is 255 × (128 − 16) / 219. */
  private static final int GREY = 0x828282;

  @TempDir Path folder;
  private VirtualScreen screen;
  private ScriptedSubject subject;

  private Path clip(int roughness) {
    return Fixtures.clip(
        folder.resolve(roughness + ".mp4"),
        CLIP,
        12,
        frame -> (x, y) -> 60 + (x + y) / 4 + x % 2 * roughness);
  }

  /** The labels are not in the order of the clips' quality. */
  private Path study(String protocol) throws IOException {
    Path study = Lab.study(folder, "session.gap_seconds = 0.3\n" + protocol);
    new Add(study, clip(0), "source")
        .distorted("bad", clip(30))
        .distorted("fine", clip(10))
        .distorted("poor", clip(20))
        .run();
    new Stimuli(study).run();
    screen = new VirtualScreen(WIDTH, 480);
    subject = new ScriptedSubject(screen, 1);
    return study;
  }

  @AfterEach
  void closeScreen() {
    screen.close();
  }

  private int[] row(int left) {
    return IntStream.range(left, left + CLIP.width()).map(x -> screen.rgb(x, ROW)).toArray();
  }

  /** The roughness of the picture whose left edge is here, once there is one that holds still. */
  private double roughnessAt(int left) {
    int[][] seen = new int[1][];
    screen.await(
        "a picture",
        () -> {
          seen[0] = row(left);
          return seen[0][0] != GREY
              && Arrays.stream(seen[0]).allMatch(rgb -> rgb != 0)
              && screen.rgb(left - 1, ROW) == 0
              && screen.rgb(left + CLIP.width(), ROW) == 0
              && Arrays.equals(seen[0], row(left));
        });
    return IntStream.range(1, CLIP.width())
        .map(x -> Math.abs((seen[0][x] & 0xff) - (seen[0][x - 1] & 0xff)))
        .average()
        .orElseThrow();
  }

  /** The last screen has gone by now, so the space bar reaches the instructions. */
  private void startTrial() {
    screen.key("space");
  }

  /** Returns how much rougher the second clip looked than the first. */
  private double watchInTurn() {
    startTrial();
    double first = roughnessAt(MIDDLE);
    screen.await("the grey", () -> Arrays.stream(row(MIDDLE)).allMatch(rgb -> rgb == GREY));
    return roughnessAt(MIDDLE) - first;
  }

  private double watchSideBySide() {
    startTrial();
    return roughnessAt(RIGHT) - roughnessAt(LEFT);
  }

  private boolean seesScale() {
    return screen.rgb(WIDTH / 2 + 40, 160) == 0x999999;
  }

  private boolean isBox(int x, int colour) {
    return IntStream.range(x - 8, x + 8).allMatch(column -> screen.rgb(column, ROW) == colour);
  }

  private boolean seesAnswers() {
    return isBox(WIDTH / 2 - 40, 0x303030) || isBox(WIDTH / 2 + 40, 0x303030);
  }

  private void choose(boolean first, boolean byMouse) {
    screen.await("the question", this::seesAnswers);
    screen.send(
        byMouse
            ? "mousemove " + (first ? 100 : 700) + " 300"
            : "key " + (first ? "Left" : "Right"));
    screen.await("the mark", () -> isBox(WIDTH / 2 + (first ? -40 : 40), 0xe6e6e6));
    screen.screenshot("choice");
    screen.send(byMouse ? "click 1" : "key space");
    screen.await("the question to go", () -> !seesAnswers());
  }

  private void sit(Process session, int trials, Runnable trial) {
    subject.giveDetails();
    screen.await("the form to go", () -> !subject.seesPanelAt(0.5));
    IntStream.range(0, trials).forEach(number -> trial.run());
    assertThat(subject.leave(session)).isZero();
  }

  private static void assertIsRankedRightly(Path study) throws IOException {
    Path page = Path.of(new Report(study).rivals(List.of("psnr")).run().report());
    assertThat(page)
        .content(UTF_8)
        .containsPattern(
            "From best to worst, source: reference [^;]*; fine [^;]*; poor [^;]*; bad ");
    Fixtures.keepForALook(page.getParent(), "window-" + new Status(study).run().protocol());
  }

  @Test
  @Tag("thorough")
  void impairmentsAreRanked() throws Exception {
    Path study = study("method = 'dcr'");

    sit(
        screen.session(study, "s1"),
        4,
        () -> {
          // A step of roughness is 10 levels of luma, or 11.6 on the screen.
          long steps = Math.round(watchInTurn() / 11.6);
          screen.await("the scale", this::seesScale);
          screen.pointAt((int) (68 + 96 * steps));

          screen.pass(200);
          screen.screenshot("impairment");
          screen.send("click 1");
          screen.await("the scale to go", () -> !seesScale());
        });

    assertThat(new Analyze(study).run().stimuli())
        .extracting(Analyze.Stimulus::condition, Analyze.Stimulus::meanScore)
        .containsExactlyInAnyOrder(
            tuple("reference", 5.0), tuple("fine", 4.0), tuple("poor", 3.0), tuple("bad", 2.0));
    assertIsRankedRightly(study);
  }

  @Test
  void pairsAreRankedAndASubjectWhoAlwaysPicksTheFirstIsFlagged() throws Exception {
    Path study = study("method = 'pc'");

    sit(screen.session(study, "in-turn"), 6, () -> choose(watchInTurn() > 0, false));
    Files.writeString(
        study.resolve("protocol.toml"),
        "\nsession.presentation = 'side-by-side'",
        StandardOpenOption.APPEND);
    sit(screen.session(study, "abreast"), 6, () -> choose(watchSideBySide() > 0, true));
    sit(
        screen.session(study, "lazy"),
        6,
        () -> {
          startTrial();
          roughnessAt(RIGHT);
          screen.screenshot("side-by-side");
          choose(true, false);
        });

    List<String> bestFirst = List.of("reference", "fine", "poor", "bad");
    assertThat(Lab.trials(study))
        .filteredOn(trial -> !trial.session().subject().name().equals("lazy"))
        .hasSize(12)
        .allSatisfy(
            trial -> {
              boolean firstIsBetter =
                  bestFirst.indexOf(trial.planned().clips().get(0).treatment())
                      < bestFirst.indexOf(trial.stimulus().treatment());
              assertThat(trial.choice()).contains(firstIsBetter ? Choice.FIRST : Choice.SECOND);
              assertThat(trial.samples().frames())
                  .isEqualTo(trial.planned().isSideBySide() ? 12 : 12 + 9 + 12);
            });
    assertThat(new Analyze(study).run().subjects())
        .filteredOn(each -> each.reason() != null)
        .singleElement()
        .satisfies(
            each ->
                assertThat(each.name() + ": " + each.reason())
                    .startsWith("lazy: choosing the same side in 100%"));
    assertIsRankedRightly(study);
    assertThat(study.resolve("report/methods.txt"))
        .content(UTF_8)
        .contains("0.3 s of mid grey between or side by side", "Which flickered less?");
  }
}
