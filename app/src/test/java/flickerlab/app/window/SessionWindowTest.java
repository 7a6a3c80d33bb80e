package flickerlab.app.window;

import static flickerlab.app.window.ScriptedSubject.await;
import static flickerlab.app.window.ScriptedSubject.sleep;
import static flickerlab.app.window.ScriptedSubject.sleepUntil;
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
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sessions in the real window, as a process of its own, driven by mouse and keys. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
@Isolated("It judges times on the screen")
class SessionWindowTest {
  private static final int CAUSE = 70;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubjectWhoIs600MillisLateIsMeasuredSoAndTheirStepFallsOnItsCause(boolean onMonitor)
      throws Exception {
    Path study = Lab.study(folder, "[stimuli]\nconditions = [{ qp = 44, hz = 5 }]");
    // Flat until the cause, so that nothing can flicker before it.
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(320, 240),
            130,
            frame -> (x, y) -> frame < CAUSE ? 40 : 60 + Fixtures.texture(x, y, 1) / 2);
    new Add(study, clip, "step")
        .roi(Fixtures.boxes(folder.resolve("boxes.csv"), 130, frame -> new Box(100, 60, 120, 120)))
        .run();
    new Stimuli(study).run();

    try (VirtualScreen screen = new VirtualScreen(folder, 640, 480)) {
      Process session =
          onMonitor
              ? screen.session(
                  study, "s1", new VirtualMonitor(folder, 59.94, VirtualMonitor.Swaps.QUEUE))
              : screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      Supplier<List<Integer>> patch =
          () -> IntStream.range(0, 64).mapToObj(i -> screen.rgb(280 + i, 240)).toList();
      subject.giveDetails();
      subject.takeLagTest();
      for (int trial = 0; trial < 2; trial++) {
        subject.startClip();
        double cause = await("the cause", () -> (subject.centre() & 0xff) > 50);
        sleep(40);
        Set<List<Integer>> looks = new HashSet<>();
        await(
            "half a second",
            () -> looks.add(patch.get()) ? false : ScriptedSubject.now() > cause + 500);
        if (looks.size() > 1) {
          sleepUntil(cause + ScriptedSubject.LAG_MILLIS);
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
    System.out.println("The lag was measured as " + scores.subjects().get(0).lagMillis());
    List<Analyze.Point> points = scores.stimuli().get(0).points();
    assertThat(points).extracting(Analyze.Point::score).containsOnly(0.0, 50.0);
    assertThat(points.stream().filter(point -> point.score() > 0).findFirst().orElseThrow().at())
        .isCloseTo(CAUSE, within(2));
  }

  @Test
  void aKilledSessionResumesAndASecondRunnerIsRefused() throws Exception {
    Path study =
        Lab.study(
            folder, "lag.measurements = 1\nstimuli.conditions = [{qp=44, hz=5}, {qp=32, hz=5}]");
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(320, 240),
            40,
            frame -> (x, y) -> Fixtures.texture(x, y, 1));
    new Add(study, clip, "still").box("100,60,120,120").run();
    new Stimuli(study).run();
    try (VirtualScreen screen = new VirtualScreen(folder, 1280, 720)) {
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      Process first = screen.session(study, "s1");
      subject.giveDetails();
      subject.takeLagTest();
      Supplier<List<Integer>> cover =
          () -> {
            subject.awaitInstruction();
            sleep(200);
            return IntStream.range(0, 320).mapToObj(x -> screen.rgb(480 + x, 360)).toList();
          };
      List<Integer> firstCover = cover.get();
      subject.startClip();
      screen.pointAt(719);
      subject.awaitEndOfClip();
      assertThat(cover.get()).as("the instruction frame hides the condition").isEqualTo(firstCover);
      assertThatThrownBy(() -> new Run(study, "s2").run())
          .hasMessageContaining("another flickerlab");
      subject.startClip();
      first.destroyForcibly().waitFor();
      assertThat(Lab.trials(study))
          .singleElement()
          .satisfies(trial -> assertThat(trial.samples().ratings()).startsWith(50).endsWith(0));

      Process second = screen.session(study, "s1");
      subject.startClip();
      screen.key("Escape");
      await("the pause", () -> !subject.seesGauge());
      sleep(300);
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
