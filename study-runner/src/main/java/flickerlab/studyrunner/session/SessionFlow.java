package flickerlab.studyrunner.session;

import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.data.records.Choice;
import flickerlab.data.records.LagAttempt;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Subject;
import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.clips.ClipSource;
import flickerlab.studyrunner.pacing.Pacing;
import flickerlab.studyrunner.pacing.RefreshPacing;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The session as a state machine, with no window in it: details, lag test, then each trial, with
 * breaks and gaze checks between.
 */
public final class SessionFlow implements Sequence, Programme {
  private static final Phase CLOSED = View.Closed::new;

  private static final String LOST_MONITOR =
      "Drawing no longer waits for the monitor, so clips would play too fast.\n"
          + "If this comes again, quit and resume the session, which checks the display anew.";

  private final Protocol protocol;
  private final SessionLog log;
  private final DoubleSupplier clockMillis;
  private final Pacing pacing;
  private final Pointer pointer;
  private final ClipSource clips;
  private final Random lagRandom;
  private final List<LagAttempt> lagAttempts = new ArrayList<>();
  private Phase phase;
  private boolean quitting;
  private double restedAtMillis = Double.NaN;

  /** How many trials had been shown at this sitting's last gaze check; −1 before its first. */
  private int gazeCheckedAt = -1;

  public SessionFlow(
      Protocol protocol,
      SessionLog log,
      DoubleSupplier clockMillis,
      Pacing pacing,
      Pointer pointer,
      ClipSource clips) {
    this.protocol = protocol;
    this.log = log;
    this.clockMillis = clockMillis;
    this.pacing = pacing;
    this.pointer = pointer;
    this.clips = clips;
    lagRandom = log.random("lag");
    phase = next();
  }

  @Override
  public Optional<View> pulse() {
    if (!pacing.onPulse(nowMillis())) {
      return Optional.empty();
    }
    if (phase.isTimed() && pacing.hasLostMonitor()) {
      pause(text("paused") + "\n\n" + LOST_MONITOR);
    }
    phase = phase.tick();
    return Optional.of(phase.view());
  }

  @Override
  public boolean needsDrawing() {
    return pacing.drawsEveryPulse();
  }

  public void space() {
    phase = phase.space();
  }

  public void click() {
    phase = phase.click();
  }

  public void pointerAt(double height) {
    phase.pointerAt(height);
  }

  public void pointerAcross(double share) {
    phase.pointerAcross(share);
  }

  public void pick(Choice side) {
    phase.pick(side);
  }

  public void arrow(int direction) {
    phase.arrow(direction);
  }

  public void submit(Subject details) {
    if (log.needsDetails()) {
      phase = save(() -> log.saveDetails(details));
    }
  }

  public void redo() {
    Phase asking =
        new Prompt(
            new View.Message(text("redo"), text("redo_keys"), false),
            () -> save(log::askToRedo),
            false);
    phase = phase.redo(() -> log.canRedo() ? asking : phase);
  }

  /** Whether the pointer's place matters now. */
  public boolean isRating() {
    return phase.isRating();
  }

  /**
   * Pauses because another window has come in front. Whatever is timed can no longer be trusted,
   * and the click that brings this window back must not cast a vote.
   */
  public void covered() {
    if (phase.isTimed() || phase.isRating()) {
      escape();
    }
  }

  /** Pauses, dropping a clip in progress so that it is shown again whole; a second press quits. */
  @Override
  public void escape() {
    Phase before = phase;
    before.arrow(0);
    if (quitting) {
      phase = CLOSED;
    } else if (before instanceof Pause) {
      quitting = true;
      phase = next();
    } else if (before.holdsUnsaved()) {
      phase =
          new Pause(
              new View.Message(text("paused_unsaved"), text("start"), false), () -> before, false);
    } else {
      pause(text("paused"));
    }
  }

  private void pause(String words) {
    Supplier<Phase> pause =
        () -> new Pause(new View.Message(words, text("paused_keys"), false), this::next, true);
    phase = phase.onInterrupted().map(commit -> save(commit, pause)).orElseGet(pause);
  }

  @Override
  public Phase next() {
    // The tracker's drift can be measured only if the sitting ends with a check.
    if (quitting) {
      return gazeCheckedAt >= 0 && gazeCheckedAt != log.shown() ? gazeCheck() : CLOSED;
    }
    if (log.needsDetails()) {
      return () -> new View.Details(log.subjectName(), pacing instanceof RefreshPacing);
    }
    if (procedure().needsLag() && !log.hasLag()) {
      return LagPhase.instructions(this, text("lag"), lagRandom, lagAttempts);
    }
    List<PlannedTrial> remaining = log.remaining();
    if (protocol.gaze().check()
        && (remaining.isEmpty() ? gazeCheckedAt != log.shown() : gazeCheckedAt < 0)) {
      return gazeCheck();
    }
    if (remaining.isEmpty()) {
      return new Prompt(new View.Message(text("finished"), "", false), () -> CLOSED, true);
    }
    restedAtMillis = Double.isNaN(restedAtMillis) ? nowMillis() : restedAtMillis;
    double limitMillis = 60_000 * protocol.session().breakAfterMinutes();
    if (limitMillis > 0 && nowMillis() - restedAtMillis >= limitMillis) {
      return new Break(this, () -> restedAtMillis = Double.NaN);
    }
    return new Instruction(this, remaining.get(0), clips);
  }

  private Phase gazeCheck() {
    return new Prompt(
        new View.Message(text("gaze_check"), text("start"), false),
        () -> new GazeCheck(this, () -> gazeCheckedAt = log.shown()),
        !quitting);
  }

  @Override
  public Phase save(Runnable commit) {
    return save(commit, this::next);
  }

  /** A rating cannot be collected twice, so a failed save keeps it and waits to try again. */
  private Phase save(Runnable commit, Supplier<Phase> then) {
    try {
      commit.run();
    } catch (UncheckedIOException | DataException e) {
      Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
      return new Unsaved(
          new View.Message(
              text("unsaved") + "\n\n" + cause.getMessage(),
              "Nothing is lost yet. Put it right, then press the space bar to save.",
              false),
          () -> save(commit, then));
    }
    return then.get();
  }

  @Override
  public Protocol protocol() {
    return protocol;
  }

  @Override
  public SessionLog log() {
    return log;
  }

  @Override
  public Pointer pointer() {
    return pointer;
  }

  @Override
  public Pacing pacing() {
    return pacing;
  }

  @Override
  public double nowMillis() {
    return clockMillis.getAsDouble();
  }

  private record Pause(View view, Supplier<Phase> resume, boolean allowsRedo) implements Phase {
    @Override
    public Phase space() {
      return resume.get();
    }

    @Override
    public Phase redo(Supplier<Phase> redoLastFinished) {
      return allowsRedo ? redoLastFinished.get() : this;
    }
  }

  private record Unsaved(View view, Supplier<Phase> retry) implements Phase {
    @Override
    public Phase space() {
      return retry.get();
    }

    @Override
    public boolean holdsUnsaved() {
      return true;
    }
  }
}
