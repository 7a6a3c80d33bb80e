package flickerlab.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Gaze;
import flickerlab.app.Run;
import flickerlab.app.Status;
import flickerlab.app.Stimuli;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Voting, the gaze check and {@code mark}, in the real window. */
@EnabledOnOs(OS.LINUX)
@Tag("window")
class OtherWindowsTest {

  @TempDir Path folder;

  @Test
  void aVotingSessionSpeaksTheProtocolsLanguage() throws Exception {
    Path study =
        Lab.study(
            folder,
            """
            method = "acr-hr"
            session.scale = "categories"
            session.scale_labels = ["Плохо", "Неважно", "Средне", "Хорошо", "Отлично"]
            texts.vote = "מה הייתה איכות התמונה?"
            texts.vote_keys = "اختر بالفأرة، ثم انقر."
            """);
    Path clip = Lab.still(folder, 15);
    new Add(study, clip, "source").distorted("same", clip).run();
    new Stimuli(study).run();
    try (VirtualScreen screen = new VirtualScreen(1280, 720)) {
      Process session = screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      BooleanSupplier seesScale =
          () -> screen.rgb(680, 216) == 0x999999 && screen.rgb(600, 300) == 0;
      subject.giveDetails();
      for (String input : List.of("mousemove 640 5", "key Down")) {
        screen.await(
            "the instructions", () -> !subject.seesPanelAt(0.5) && !seesScale.getAsBoolean());
        screen.pass(300);
        screen.screenshot("vote-instruction");
        screen.key("space");
        screen.await("the scale", seesScale);
        screen.send(input);
        screen.pass(300);
        screen.screenshot("vote");
        assertThat(IntStream.range(0, 1280).filter(x -> screen.rgb(x, 42) != 0))
            .as("the question")
            .hasSizeGreaterThan(30);
        screen.send("click 1");
      }
      assertThat(subject.leave(session)).isZero();
    }
    assertThat(Lab.trials(study))
        .extracting(trial -> trial.samples().vote().getAsDouble())
        .containsExactly(5.0, 2.0);
    assertThat(new Status(study).run().flags()).noneMatch(flag -> flag.contains("no font"));
  }

  @Test
  @Tag("thorough")
  void eyesThatFollowTheDotsOnTheScreenGiveTheTrackersClock() throws Exception {
    Path study =
        Lab.seated(
            folder,
            "gaze.check = true\ngaze.latency_ms = 0\nstimuli.conditions = [{qp=44, hz=5}]",
            Lab.still(folder, 15),
            15);
    StringBuilder recording = new StringBuilder("time,x,y\n");
    double firstFrame;
    try (VirtualScreen screen = new VirtualScreen(1280, 720)) {
      screen.session(study, "s1");
      ScriptedSubject subject = new ScriptedSubject(screen, 1);
      screen.await(
          "the instructions",
          () -> IntStream.range(0, 720).anyMatch(y -> (screen.rgb(640, y) & 0xff) > 100));
      screen.key("space");
      int[] gaze = {0, 0};
      Runnable sample =
          () -> {
            for (int place = 0; place < 9; place++) {
              int x = 192 + 448 * (place % 3);
              int y = 108 + 252 * (place / 3);
              if (screen.rgb(x + 7, y) == 0xffffff && screen.rgb(x, y) == 0) {
                gaze[0] = x;
                gaze[1] = y;
              }
            }
            recording.append(
                String.format(
                    Locale.ROOT, "%.4f,%d,%d%n", screen.nowMillis() / 1000, gaze[0], gaze[1]));
          };
      screen.await(
          "the check to end",
          () -> {
            sample.run();
            return subject.seesScale();
          });
      subject.startClip();
      firstFrame = screen.nowMillis();
      screen.await(
          "the clip to end",
          () -> {
            sample.run();
            return subject.seesScale();
          });
    }
    Gaze.SittingGaze found =
        new Gaze(study, Fixtures.write(folder.resolve("gaze.csv"), recording.toString()), "s1")
            .run()
            .sittings()
            .get(0);
    assertThat(found.offsetSeconds()).isCloseTo(firstFrame / 1000, within(1 / 30.0));
    assertThat(found.accuracyDegrees()).isZero();
  }

  @Test
  void anObjectIsDrawnTrackedCorrectedAndMarkedAbsent() throws Exception {
    Path study = Lab.study(folder, "");
    IntFunction<Box> truth = frame -> new Box(38 + 2 * frame, 80, 60, 60);
    Path clip =
        Fixtures.clip(
            folder.resolve("clip.mp4"),
            new Size(320, 240),
            60,
            frame ->
                (x, y) ->
                    truth.apply(frame).contains(x, y)
                        ? Fixtures.texture(x - 2 * frame, y, 8)
                        : 60 + Fixtures.texture(x, y, 1) / 4);
    assertThat(new Add(study, clip, "tile").run().needsObject()).isTrue();
    new Stimuli(study).run();
    assertThatThrownBy(() -> new Run(study, "s1").run()).hasMessageContaining("flickerlab mark");
    try (VirtualScreen screen = new VirtualScreen(1280, 720)) {
      Process window = screen.run(folder.resolve("log"), List.of(), "mark", study, "tile");
      ScriptedSubject user = new ScriptedSubject(screen, 1);
      screen.await("the window", () -> user.seesPanelAt(0.88) && screen.rgb(640, 100) != 0);
      screen.pass(500);
      int left =
          IntStream.range(100, 640).filter(x -> screen.rgb(x, 100) != 0).findFirst().orElseThrow();
      // The window takes the middle 85% of the screen's height.
      int top = 54;
      double zoom = (640 - left) / 160.0;
      Consumer<Box> drag =
          box ->
              screen.drag(
                  (int) Math.round(left + zoom * box.x()), (int) Math.round(top + zoom * box.y()),
                  (int) Math.round(left + zoom * box.right()),
                      (int) Math.round(top + zoom * box.bottom()));
      drag.accept(truth.apply(1));
      screen.key("End");
      screen.key("shift+Left shift+a Home t");
      screen.await(
          "the track",
          () -> IntStream.range(500, 640).anyMatch(y -> screen.rgb(640, y) == 0x2f7fb5));
      screen.key("shift+Right shift+Right");
      drag.accept(new Box(200, 10, 40, 30));
      screen.key("Escape");
      screen.pass(700);
      screen.screenshot("mark");
      assertThat(window.isAlive()).as("unsaved changes hold the window open").isTrue();
      screen.key("s Escape");
      assertThat(screen.awaitExit(window)).isZero();
    }
    try (Study opened = Study.open(study)) {
      Source source = opened.clips().sources().get(0);
      assertThat(opened.clips().keyFrames(source)).containsOnly(1, 21, 50);
      assertThat(opened.clips().regions(source))
          .hasSize(49)
          .allSatisfy(
              region -> {
                Box wanted =
                    region.frame() == 21 ? new Box(200, 10, 40, 30) : truth.apply(region.frame());
                assertThat(new double[] {region.x(), region.y(), region.width()})
                    .containsExactly(
                        new double[] {wanted.x(), wanted.y(), wanted.width()}, within(4.0));
              });
    }
  }
}
