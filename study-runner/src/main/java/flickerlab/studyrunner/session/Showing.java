package flickerlab.studyrunner.session;

import flickerlab.data.records.Interruption;
import flickerlab.data.records.PlannedTrial;
import flickerlab.studyrunner.clips.Reel;
import flickerlab.studyrunner.pacing.Playback;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A trial's clips as they play, with the slider unless the subject answers afterwards. */
final class Showing implements Phase {
  private final Sequence session;
  private final PlannedTrial trial;
  private final Reel reel;
  private final Slider slider;
  private final Playback playback;

  private boolean redo;

  Showing(Sequence session, PlannedTrial trial, Reel reel) {
    this.session = session;
    this.trial = trial;
    this.reel = reel;

    slider = new Slider(session.protocol().session(), session.startRating(), session.pointer());
    playback =
        session
            .pacing()
            .play(reel.frames().size(), trial.source().framesPerSecond(), slider.rating());
  }

  @Override
  public View view() {
    return View.of(
        playback,
        reel,
        session.procedure().showsGauge()
            ? OptionalDouble.of(slider.rating())
            : OptionalDouble.empty());
  }

  @Override
  public Phase tick() {
    double now = session.nowMillis();
    slider.tick(now);
    playback.tick(now, slider.rating());
    if (!playback.isOver()) {
      return this;
    }
    return session.procedure().afterClip(session, trial, playback.samples(), redo);
  }

  @Override
  public void pointerAt(double height) {
    slider.pointerAt(height);
  }

  @Override
  public void arrow(int direction) {
    slider.arrow(direction, session.nowMillis());
  }

  /** Marks the trial to be shown again. The clip plays on, so that this attempt is kept whole. */
  @Override
  public Phase redo(Supplier<Phase> redoLastFinished) {
    redo = true;
    return this;
  }

  @Override
  public Optional<Runnable> onInterrupted() {
    Interruption cut =
        new Interruption(trial.position(), playback.index() + 1, playback.startMillis());
    return Optional.of(() -> session.log().saveInterruption(cut));
  }

  @Override
  public boolean isTimed() {
    return true;
  }

  @Override
  public boolean isRating() {
    return true;
  }
}
