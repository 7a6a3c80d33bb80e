package flickerlab.studyrunner;

import static java.util.Objects.requireNonNull;

import flickerlab.data.DataException;
import flickerlab.data.LagAttempt;
import flickerlab.data.PlannedTrial;
import flickerlab.data.Samples;
import flickerlab.data.Stimulus;
import flickerlab.data.Subject;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.Task;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The session as a state machine, with no window in it: details, lag test, then each trial's
 * instruction and clip. Each phase says what is on the screen and what input does.
 */
final class SessionFlow {
  private interface Phase {
    View view();

    default void tick() {}

    default void space() {}

    default void pointerAt(double height) {}
  }

  private final Protocol protocol;
  private final Protocol.Texts texts;
  private final Task task;
  private final SessionLog log;
  private final DoubleSupplier clockMillis;
  private final Pointer pointer;
  private final Function<Stimulus, CompletableFuture<Clip>> loader;
  private final Random lagRandom;
  private final List<LagAttempt> lagAttempts = new ArrayList<>();
  private Phase phase;

  SessionFlow(
      Protocol protocol,
      Task task,
      SessionLog log,
      DoubleSupplier clockMillis,
      Pointer pointer,
      Function<Stimulus, CompletableFuture<Clip>> loader) {
    this.protocol = protocol;
    this.texts = protocol.texts();
    this.task = task;
    this.log = log;
    this.clockMillis = clockMillis;
    this.pointer = pointer;
    this.loader = loader;
    lagRandom = log.lagRandom();
    phase = nextPhase();
  }

  /** Called once for each refresh of the screen. */
  View tick() {
    phase.tick();
    return phase.view();
  }

  void space() {
    phase.space();
  }

  void pointerAt(double height) {
    phase.pointerAt(height);
  }

  void submit(Subject details) {
    if (log.needsDetails()) {
      save(() -> log.saveDetails(details));
    }
  }

  /** Pauses, dropping a clip in progress so that it is shown again whole; a second press quits. */
  void escape() {
    if (phase instanceof Pause || log.remaining().isEmpty()) {
      phase = View.Closed::new;
    } else if (phase instanceof Unsaved unsaved) {
      phase =
          new Pause(
              "The last step is not saved. If you quit now it is lost, and will be repeated.",
              () -> unsaved);
    } else {
      phase = new Pause("Paused. Every finished clip is saved.", this::nextPhase);
    }
  }

  private Phase nextPhase() {
    if (log.needsDetails()) {
      return () -> new View.Details(log.subjectName());
    }
    if (log.needsLag()) {
      return lagInstructions(texts.get("lag"));
    }
    if (log.remaining().isEmpty()) {
      return new Prompt(
          new View.Message(texts.get("finished"), "", false), () -> phase = View.Closed::new);
    }
    return new Waiting(log.remaining().get(0));
  }

  private Phase lagInstructions(String text) {
    return new Prompt(
        new View.Message(text, texts.get("start"), true), () -> phase = new Measuring());
  }

  /** A rating cannot be collected twice, so a failed save keeps it and waits to try again. */
  private void save(Runnable commit) {
    try {
      commit.run();
    } catch (UncheckedIOException | DataException e) {
      phase =
          new Unsaved(
              commit,
              String.valueOf(
                  e instanceof UncheckedIOException io
                      ? requireNonNull(io.getCause()).getMessage()
                      : e.getMessage()));
      return;
    }
    phase = nextPhase();
  }

  private record Prompt(View view, Runnable onSpace) implements Phase {
    @Override
    public void space() {
      onSpace.run();
    }
  }

  private final class Pause implements Phase {
    private final String text;
    private final Supplier<Phase> resume;

    Pause(String text, Supplier<Phase> resume) {
      this.text = text;
      this.resume = resume;
    }

    @Override
    public View view() {
      return new View.Message(
          text, "Space continues. Esc quits; the same command resumes the session.", false);
    }

    @Override
    public void space() {
      phase = resume.get();
    }
  }

  private final class Unsaved implements Phase {
    private final Runnable commit;
    private final String problem;

    Unsaved(Runnable commit, String problem) {
      this.commit = commit;
      this.problem = problem;
    }

    @Override
    public View view() {
      return new View.Message(
          "This could not be saved. Please call the experimenter.\n\n" + problem,
          "Nothing is lost yet. Put it right, then press the space bar to save.",
          false);
    }

    @Override
    public void space() {
      save(commit);
    }
  }

  private final class Measuring implements Phase {
    private final LagTest test =
        new LagTest(
            protocol, lagRandom, lagAttempts, pointer.moveTo(0.5), clockMillis.getAsDouble());

    @Override
    public View view() {
      return new View.Dot(test.isDotVisible());
    }

    @Override
    public void tick() {
      test.tick(clockMillis.getAsDouble());
      if (test.isComplete()) {
        save(() -> log.saveLag(lagAttempts));
      } else if (test.needsInstructions()) {
        phase = lagInstructions(texts.get("lag_retry") + "\n\n" + texts.get("lag"));
      }
    }

    @Override
    public void pointerAt(double height) {
      test.pointerAt(height, clockMillis.getAsDouble());
    }
  }

  /** The clip loads, then its instruction frame waits for the space bar. */
  private final class Waiting implements Phase {
    private final PlannedTrial trial;
    private @Nullable CompletableFuture<Clip> loading;
    private @Nullable Clip clip;

    Waiting(PlannedTrial trial) {
      this.trial = trial;
    }

    @Override
    public void tick() {
      if (loading == null) {
        // Starting a tick late lets the window drop the last clip, so only one is in memory.
        loading = loader.apply(trial.stimulus());
      }
      if (loading.isDone()) {
        clip = loading.join();
      }
    }

    @Override
    public View view() {
      if (clip == null) {
        return new View.Message("", texts.get("loading"), false);
      }
      List<PlannedTrial> peers = log.peersOf(trial);
      String progress =
          texts
              .get(trial.isTraining() ? "training" : "trial")
              .replace("{number}", Integer.toString(peers.indexOf(trial) + 1))
              .replace("{total}", Integer.toString(peers.size()));
      boolean follow = task == Task.FOLLOW;
      return new View.Instruction(
          clip,
          follow ? clip.target() : Optional.empty(),
          progress,
          follow ? texts.get("target").replace("{target}", trial.stimulus().source().target()) : "",
          texts.get(task.key()),
          texts.get("start"),
          protocol.session().startRating());
    }

    @Override
    public void space() {
      if (clip != null) {
        phase = new Rating(trial, clip);
      }
    }
  }

  private final class Rating implements Phase {
    private final PlannedTrial trial;
    private final Clip clip;
    private final Slider slider;
    private final Playback playback;

    Rating(PlannedTrial trial, Clip clip) {
      this.trial = trial;
      this.clip = clip;
      double start = protocol.session().startRating();
      slider = new Slider(pointer.moveTo(start / 100), start);
      playback =
          new Playback(
              clip.frames().size(),
              trial.stimulus().source().framesPerSecond(),
              protocol.display().refreshHertz(),
              start);
    }

    @Override
    public View view() {
      return new View.Playing(clip, playback.index(), playback.rating());
    }

    @Override
    public void tick() {
      playback.tick(clockMillis.getAsDouble());
      if (playback.isOver()) {
        Samples samples = playback.samples();
        save(() -> log.saveTrial(trial, samples));
      }
    }

    @Override
    public void pointerAt(double height) {
      playback.rate(slider.ratingAt(height));
    }
  }
}
