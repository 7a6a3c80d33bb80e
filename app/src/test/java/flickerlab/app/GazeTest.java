package flickerlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flickerlab.data.GazeData;
import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.GazeDot;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.ingest.gaze.GazeFile;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.gaze.TrackerClock;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.pipeline.scores.ViewedSpeed;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import flickerlab.video.Box;
import flickerlab.video.Track;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up recordings of sessions on a drawn scene. */
@Tag("slow")
class GazeTest {
  private static final double START = 1.8e12;
  private static final double FRAME_MILLIS = 1000 / 30.0;

  @TempDir static Path parent;
  private static Path folder;
  private static final Map<Source, Track> TRACKS = new HashMap<>();

  @BeforeAll
  static void drawScene() {
    folder = parent.resolve("study");
    new Init(folder)
        .protocol(
            Fixtures.write(parent.resolve("p.toml"), "stimuli.conditions = [{qp=44, hz=5}]")
                .toString())
        .run();
    Add.scene(folder, "sprint", "sprint").size("480x270").run();
    new Stimuli(folder).run();
    try (Study study = Study.open(folder)) {
      study.clips().sources().forEach(source -> TRACKS.put(source, Sources.track(study, source)));
    }
  }

  private static double[] onObject(Trial trial, int frame) {
    Box box = TRACKS.get(trial.stimulus().source()).at(frame).orElseThrow().box();
    return new double[] {box.centreX(), box.centreY()};
  }

  /** Stores a session between two checks, and returns its recording. */
  private static Path session(
      String subject, Task task, DoubleUnaryOperator trackerMillis, MadeUpEyes.Looks looks) {
    Random random = Seeds.stream(1, subject);
    try (Study study = Study.openToChange(folder)) {
      List<Stimulus> order = Design.testStimuli(study);
      long id = Fixtures.begin(study, subject, task, 600, order);
      List<GazeDot> opening = MadeUpEyes.check(START - 20_000, random);
      List<GazeDot> closing = MadeUpEyes.check(START + 13_000 * order.size(), random);
      Stream.of(opening, closing).forEach(dots -> study.gaze().saveCheck(id, dots));
      for (int i = 0; i < order.size(); i++) {
        Samples samples = Samples.onTime(order.get(i).source()).startingAt(START + 13_000 * i);
        double depth = order.get(i).isReference() ? 1 : 20;
        Arrays.setAll(samples.ratings(), frame -> 50 + depth * Math.sin(frame / 20.0));
        study.trials().save(id, new Attempt(i + 1, i + 1, null), samples);
      }
      return MadeUpEyes.record(
          parent.resolve(subject + ".csv"),
          Stream.concat(opening.stream(), closing.stream()).toList(),
          study.trials().of(session -> session.id() == id),
          trackerMillis,
          looks,
          random);
    }
  }

  @Test
  void anUnknownOffsetAndDriftAreRecoveredToWithinAFrame() {
    double worst = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = Seeds.stream(seed, "clock");
      double offset = 1e7 * random.nextDouble();
      double drift = 1e-3 * (random.nextDouble() - 0.5);
      DoubleUnaryOperator truth = millis -> offset + (1 + drift) * (millis - START);
      List<List<GazeDot>> checks =
          List.of(
              MadeUpEyes.check(START - 20_000, random), MadeUpEyes.check(START + 480_000, random));
      Path file =
          MadeUpEyes.record(
              parent.resolve("clock.csv"),
              checks.stream().flatMap(List::stream).toList(),
              List.of(),
              truth,
              null,
              random);
      TrackerClock clock =
          TrackerClock.match(
                  new GazeData.Watched(1, 1280, 720, checks, Set.of(), null),
                  GazeFile.read(file).trace(),
                  200,
                  file)
              .orElseThrow();
      for (double millis : new double[] {START, START + 480_000}) {
        worst = Math.max(worst, Math.abs(clock.toTracker(millis) - truth.applyAsDouble(millis)));
      }
    }
    System.out.printf("The worst error of 20 clocks was %.1f ms%n", worst);
    assertThat(worst).isLessThan(FRAME_MILLIS);
  }

  @Test
  void oneWhoFollowsIsKeptAndOneWhoLooksElsewhereIsRejected() {
    Path follows =
        session(
            "follows",
            Task.FOLLOW,
            millis -> 123_456 + 1.0002 * (millis - START),
            GazeTest::onObject);
    Path stares =
        session(
            "stares",
            Task.FOLLOW,
            millis -> 50_000 + millis - START,
            (trial, frame) -> new double[] {320, 20});
    assertThatThrownBy(() -> new Gaze(folder, stares, "follows").run())
        .hasMessageContaining("never follows the dots");
    AtomicBoolean hasBegun = new AtomicBoolean();
    Progress cancelledOnceBegun =
        new Progress() {
          @Override
          public void advanced(String what, double fraction) {
            hasBegun.set(true);
          }

          @Override
          public boolean isCancelled() {
            return hasBegun.get();
          }
        };
    assertThatThrownBy(new Gaze(folder, follows, "follows").progress(cancelledOnceBegun)::run)
        .isInstanceOf(CancellationException.class);
    assertThat(new Status(folder).run().sessions())
        .noneMatch(session -> session.gaze() && session.subject().equals("follows"));
    Gaze.SittingGaze found = new Gaze(folder, follows, "follows").run().sittings().get(0);
    assertThat(found.offsetSeconds()).isCloseTo(123.456, within(FRAME_MILLIS / 1000));
    assertThat(found.accuracyDegrees()).isLessThan(0.3);
    assertThat(found.trialsWithGaze()).isEqualTo(2);
    assertThat(folder.resolve(new Gaze(folder, stares, "stares").offset(50).run().heatMaps()))
        .isNotEmptyFile();
    assertThat(new Analyze(folder).run().subjects())
        .extracting(
            Analyze.Subject::name,
            Analyze.Subject::rejected,
            subject -> String.valueOf(subject.reason()).contains("gaze on the target"))
        .containsExactly(tuple("follows", false, false), tuple("stares", true, true));
    assertThatThrownBy(() -> new Gaze(folder, stares, "follows").offset(50).run())
        .hasMessageContaining("--replace");
    assertThatThrownBy(() -> new Gaze(folder, follows, "follows").offset(9e5).run())
        .hasMessageContaining("holds nothing of the clips");
    assertThat(new Report(folder).rivals(List.of("none")).resamples(0).run().figures())
        .contains("gaze-follow");
  }

  @Test
  void inFreeViewingSpeedIsTheFlowAtTheGazePoint() throws IOException {
    new Gaze(
            folder,
            session("free", Task.FREE, millis -> millis, (trial, frame) -> new double[] {320, 20}),
            "free")
        .run();
    Report.Result report = new Report(folder).rivals(List.of("none")).resamples(0).run();
    assertThat(report.figures()).contains("figure-4", "figure-4-free", "gaze-free");
    assertThat(Path.of(report.report()))
        .content(UTF_8)
        .contains("frames were paced by the monitor", "es2 pipeline");
    Fixtures.keepForALook(Path.of(report.report()).getParent(), "gaze-report");
    assertThat(new Analyze(folder).task("free").run().stimuli())
        .allMatch(stimulus -> stimulus.speedFrom().equals("gaze"));
    try (Study study = Study.open(folder)) {
      Measurements measurements = new Measurements(study, 2, Listener.SILENT);
      ContinuousPanel panel =
          new Panels(new Workspace(study, measurements, 2, Listener.SILENT), false, true)
              .continuous(Task.FREE);
      Source sprint = panel.sources().get(0);
      Box ball = TRACKS.get(sprint).at(270).orElseThrow().box();
      Box next = TRACKS.get(sprint).at(271).orElseThrow().box();
      assertThat(measurements.flow(sprint).at(269, ball.centreX(), ball.centreY()))
          .isCloseTo(
              Math.hypot(next.centreX() - ball.centreX(), next.centreY() - ball.centreY()),
              withinPercentage(10));
      double[] viewed = ViewedSpeed.of(panel, panel.stimuli(sprint), measurements).pixelsPerFrame();
      // The ball sprints from frame 230 on. The gaze is noisy, so only frames on which the ball is
      // plainly near it or far from it are judged.
      IntToDoubleFunction fromGaze =
          i -> {
            Box box = TRACKS.get(sprint).at(i + 1).orElseThrow().box();
            return Math.hypot(box.centreX() - 320, box.centreY() - 20);
          };
      assertThat(
              IntStream.range(230, 285)
                  .filter(i -> fromGaze.applyAsDouble(i) > 170)
                  .mapToDouble(i -> viewed[i])
                  // A blink leaves no speed.
                  .filter(Double::isFinite))
          .hasSizeGreaterThan(15)
          .containsOnly(0.0);
      assertThat(
              IntStream.range(230, 285)
                  .filter(i -> fromGaze.applyAsDouble(i) < 60)
                  .mapToDouble(i -> viewed[i]))
          .anyMatch(speed -> speed > 5);
    }
  }
}
