package flickerlab.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Add;
import flickerlab.app.Analyze;
import flickerlab.app.Fixtures;
import flickerlab.app.Run;
import flickerlab.app.Status;
import flickerlab.app.Stimuli;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sessions in the real window, as a process of its own, driven by mouse and keys. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class SessionWindowTest {
  private static final int CAUSE = 56;

  @TempDir Path folder;

  @Test
  void aSubjectWhoIs600MillisLateIsMeasuredSoAndTheirStepFallsOnItsCause() throws Exception {
    rateAStep(false);
  }

  @Test
  @Tag("thorough")
  void theSameHoldsWhereAMonitorPacesTheFrames() throws Exception {
    rateAStep(true);
  }

  private void rateAStep(boolean onMonitor) throws Exception {
    Path study = Lab.study(folder, Lab.SHORT_LAG_TEST + "stimuli.conditions = [{qp=44, hz=5}]");
    // Flat until the cause, so that nothing can flicker before it.
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(320, 240),
            100,
            frame -> (x, y) -> frame < CAUSE ? 40 : 60 + Fixtures.texture(x, y, 1) / 2);
    new Add(study, clip, "step")
        .roi(Fixtures.boxes(folder.resolve("boxes.csv"), 100, frame -> new Box(100, 60, 120, 120)))
        .run();
    new Stimuli(study).run();

    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      Process session =
          onMonitor
              ? screen.session(study, "s1", new VirtualMonitor(folder, 59.94))
              : screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      Supplier<List<Integer>> patch =
          () -> IntStream.range(0, 64).mapToObj(i -> screen.rgb(280 + i, 240)).toList();
      subject.giveDetails();
      subject.takeLagTest();
      for (int trial = 0; trial < 2; trial++) {
        subject.startClip();
        double cause = screen.await("the cause", () -> (subject.centre() & 0xff) > 50);
        screen.pass(40);
        Set<List<Integer>> looks = new HashSet<>();
        screen.await(
            "half a second",
            () -> looks.add(patch.get()) ? false : screen.nowMillis() > cause + 500);
        if (looks.size() > 1) {
          screen.pass(cause + ScriptedSubject.LAG_MILLIS - screen.nowMillis());
          screen.pointAt(0);
        }
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(session)).isZero();
    }
    assertThat(folder.resolve("log")).content(UTF_8).contains("finished 2 of 2");
    assertThat(Files.readAllLines(folder.resolve("log")))
        // Now and then GTK prints this of JavaFX's own threads, whatever the session does.
        .filteredOn(line -> !line.contains("XSetErrorHandler() called with a GDK error trap"))
        .filteredOn(line -> line.toLowerCase(Locale.ROOT).contains("warning"))
        .hasSize(onMonitor ? 0 : 1)
        .allMatch(line -> line.contains("not tied to the monitor"));
    assertThat(new Status(study).run().sessions().get(0).sittings())
        .extracting(Status.SittingStatus::pacing, Status.SittingStatus::pipeline)
        .containsExactly(onMonitor ? tuple("refresh", "es2") : tuple("clock", "sw"));
    Analyze.Result scores = new Analyze(study).run();
    assertThat(scores.subjects().get(0).lagMillis()).isCloseTo(600, within(50.0));

    List<Analyze.Point> points = scores.stimuli().get(0).points();
    assertThat(points).extracting(Analyze.Point::score).containsOnly(0.0, 50.0);
    assertThat(points.stream().filter(point -> point.score() > 0).findFirst().orElseThrow().at())
        .isCloseTo(CAUSE, within(2));
  }

  @Test
  void aKilledSessionResumesAndASecondRunnerIsRefused() throws Exception {
    Path study =
        Lab.study(
            folder, Lab.SHORT_LAG_TEST + "stimuli.conditions = [{qp=44, hz=5}, {qp=32, hz=5}]");
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(320, 240),
            40,
            frame -> (x, y) -> Fixtures.texture(x, y, 1));
    new Add(study, clip, "still").box("100,60,120,120").run();
    new Stimuli(study).run();
    try (VirtualScreen screen = new VirtualScreen(640, 480)) {
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      Process first = screen.session(study, "s1");
      subject.giveDetails();
      subject.takeLagTest();
      Supplier<List<Integer>> cover =
          () -> {
            subject.awaitInstruction();
            screen.pass(200);
            return IntStream.range(0, 320).mapToObj(x -> screen.rgb(160 + x, 240)).toList();
          };
      List<Integer> firstCover = cover.get();
      subject.startClip();
      screen.pointAt(479);
      subject.awaitEndOfClip();
      assertThat(cover.get()).as("the instruction frame hides the condition").isEqualTo(firstCover);
      assertThatThrownBy(() -> new Run(study, "s2").run())
          .hasMessageContaining("another flickerlab");
      subject.startClip();
      screen.pass(500);
      first.destroyForcibly().waitFor();
      screen.await("the window to go", () -> !subject.seesGauge());
      assertThat(Lab.trials(study))
          .singleElement()
          .satisfies(trial -> assertThat(trial.samples().ratings()).startsWith(50).endsWith(0));

      Process second = screen.session(study, "s1");
      subject.startClip();
      screen.key("Escape");
      screen.await("the pause", () -> !subject.seesGauge());
      screen.pass(300);
      screen.screenshot("paused");
      screen.key("space");
      for (int trial = 0; trial < 2; trial++) {
        subject.startClip();
        subject.awaitEndOfClip();
      }
      assertThat(subject.leave(second)).isZero();
    }
    assertThat(Lab.trials(study))
        .extracting(trial -> trial.stimulus().name())
        .hasSize(3)
        .doesNotHaveDuplicates();

    ProcessBuilder headless =
        VirtualScreen.flickerlab(folder.resolve("log"), List.of(), "run", study, "--subject", "s2");
    headless.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    assertThat(headless.start().waitFor()).isEqualTo(2);
    assertThat(Files.readAllLines(folder.resolve("log")))
        .singleElement()
        .asString()
        .contains("no display");
  }
}
