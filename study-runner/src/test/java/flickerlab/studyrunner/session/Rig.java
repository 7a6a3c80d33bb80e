package flickerlab.studyrunner.session;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.data.Study;
import flickerlab.data.files.StoredFile;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.clips.Clip;
import flickerlab.studyrunner.clips.ClipSource;
import flickerlab.studyrunner.clips.Cover;
import flickerlab.studyrunner.clips.Reel;
import flickerlab.studyrunner.pacing.ClockPacing;
import flickerlab.studyrunner.pacing.Pacing;
import flickerlab.studyrunner.pacing.RefreshPacing;
import flickerlab.video.Box;
import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** A session on a real study and a clock that the test turns, with no window. */
final class Rig implements AutoCloseable {
  static final int FRAMES = 30;
  static final double REFRESH = 1000 / 60.0;
  static final Subject DETAILS = new Subject("s1", "20–35", "normal", "normal", true, null);

  final Study study;
  final List<String> loaded = new ArrayList<>();
  SessionFlow flow;
  SessionLog log;

  /** It starts between two refreshes, so that rounding cannot put two ticks into one. */
  double now = REFRESH / 4;

  /** The pacing of the next session that is started. */
  Pacing pacing;

  DoubleSupplier clock = () -> now;

  /** Where the pointer stays on a desktop that does not let a program move it. */
  OptionalDouble pointerStuckAt = OptionalDouble.empty();

  /** Loading waits for this. */
  CompletableFuture<Boolean> disk = CompletableFuture.completedFuture(true);

  Rig(Path folder) {
    study = Study.openToChange(folder);
    pacing = new ClockPacing(60);
  }

  /**
   * Makes a study of {@code sources} sources with three stimuli each, the last source for training.
   */
  static Rig create(Path folder, String protocol, int sources) {
    Study.create(folder, ProtocolFile.parse("p", protocol));
    Rig rig = new Rig(folder);
    StoredFile file = new StoredFile("x", "0");
    rig.study.transaction(
        () -> {
          for (int id = 1; id <= sources; id++) {
            Source source =
                new Source(
                    id, "source" + id, "the ball", id == sources, file, 16, 16, 30, 1, FRAMES, "");
            rig.study.clips().add(source, List.of());
            Stream.of(null, new Condition(32, 26, 5), new Condition(44, 26, 5))
                .forEach(
                    condition ->
                        rig.study
                            .clips()
                            .put(
                                new Stimulus(
                                    Stimulus.name(source.stem(), condition),
                                    source,
                                    condition,
                                    null,
                                    3,
                                    file,
                                    "0")));
          }
        });
    return rig;
  }

  List<Stimulus> stimuli() {
    return List.copyOf(study.clips().stimuli().values());
  }

  void start(Task task, long seed) {
    log =
        new SessionLog(
            study, new SessionRequest("s1", task, seed, stimuli(), source -> null, "1", 1, false));
    log.sitDown("screen", new Size(1000, 800), List.of(), DisplayTiming.byClock("sw"));
    Frame frame = Frame.allocate(new Size(16, 16));
    flow =
        new SessionFlow(
            study.protocol(),
            log,
            clock,
            pacing,
            new Pointer() {
              @Override
              public double moveTo(double height) {
                return height;
              }

              @Override
              public double across() {
                return pointerStuckAt.orElse(0.5);
              }
            },
            new ClipSource() {
              @Override
              public Cover cover(Source source) {
                return new Cover(frame, Colour.HD, Optional.of(new Box(1, 1, 4, 4)));
              }

              @Override
              public CompletableFuture<Reel> load(PlannedTrial trial) {
                loaded.add(trial.label());
                return disk.thenApply(
                    ready -> Reel.of(trial, trial.clips().stream().map(Rig::clip).toList()));
              }
            });
  }

  /** Every sample of a clip's luma is its poor QP, or 0 for a reference. */
  private static Clip clip(Stimulus stimulus) {
    Frame frame = Frame.allocate(new Size(16, 16));
    Arrays.fill(
        frame.y(), (byte) (stimulus.condition() == null ? 0 : stimulus.condition().poorQp()));
    return new Clip(Collections.nCopies(FRAMES, frame), Colour.HD);
  }

  /** Starts a session of the protocol's own task, and gives the details if they are asked for. */
  void seat(long seed) {
    start(study.protocol().task(null), seed);
    flow.submit(DETAILS);
  }

  /** Plays the next trial, and returns the question that follows it. */
  View watch() {
    startClip();
    return through(View.Playing.class);
  }

  View tick() {
    now += REFRESH;
    return flow.pulse().orElseThrow();
  }

  /** Ticks until the view is of another kind, and returns that. */
  View through(Class<? extends View> kind) {
    return Stream.generate(this::tick)
        .limit(100_000)
        .filter(view -> !kind.isInstance(view))
        .findFirst()
        .orElseThrow();
  }

  /** Gives the details and takes the lag test, 600 ms late. */
  void begin() {
    start(Task.FOLLOW, 1);
    assertThat(tick()).isEqualTo(new View.Details("s1", pacing instanceof RefreshPacing));
    flow.submit(DETAILS);
    measureLag();
  }

  void measureLag() {
    assertThat(tick()).isInstanceOf(View.Message.class);
    flow.space();
    while (((View.Dot) tick()).visible()) {
      assertThat(now).isLessThan(1e9);
    }
    now += 600;
    flow.pointerAt(0.7);
    tick();
  }

  void startClip() {
    tick();
    flow.space();
    assertThat(tick()).isInstanceOf(View.Playing.class);
  }

  View rate(double height) {
    startClip();
    flow.pointerAt(height);
    return through(View.Playing.class);
  }

  View stall() {
    startClip();
    now += 100;
    return through(View.Playing.class);
  }

  String words() {
    return ((View.Message) tick()).text();
  }

  List<Trial> trials() {
    return study.trials().of(any -> true);
  }

  List<Integer> positions() {
    return trials().stream().map(trial -> trial.planned().position()).toList();
  }

  @Override
  public void close() {
    study.close();
  }
}
