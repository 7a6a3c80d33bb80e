package flickerlab.studyrunner.session;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.studyrunner.clips.ClipSource;
import flickerlab.studyrunner.clips.Futures;
import flickerlab.studyrunner.clips.Reel;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The frame before a trial. The clip loads meanwhile, and starts when it is ready and the space bar
 * has been pressed.
 */
final class Instruction implements Phase {
  private final Sequence session;
  private final PlannedTrial trial;
  private final ClipSource clips;
  private final String progress;
  private @Nullable CompletableFuture<Reel> loading;
  private boolean asked;

  Instruction(Sequence session, PlannedTrial trial, ClipSource clips) {
    this.session = session;
    this.trial = trial;
    this.clips = clips;
    SessionLog.Place place = session.log().placeOfNext();
    progress =
        session
            .text(trial.isTraining() ? "training" : "trial")
            .replace("{number}", Integer.toString(place.number()))
            .replace("{total}", Integer.toString(place.total()));
  }

  @Override
  public Phase tick() {
    if (loading == null) {
      // Starting a tick late lets the window drop the last clip first.
      loading = clips.load(trial);
    }
    if (!loading.isDone()) {
      return this;
    }
    Reel reel = Futures.await(loading);
    return asked ? new Showing(session, trial, reel).tick() : this;
  }

  @Override
  public View view() {
    Source source = trial.source();
    return session
        .procedure()
        .instruction(
            session,
            source,
            clips.cover(source),
            new TrialProcedure.Caption(progress, session.text(asked ? "loading" : "start")));
  }

  @Override
  public Phase space() {
    asked = true;
    return this;
  }

  @Override
  public Phase redo(Supplier<Phase> redoLastFinished) {
    return redoLastFinished.get();
  }

  /**
   * Once the subject has pressed the space bar, the clip starts by itself, so this screen must not
   * be covered either.
   */
  @Override
  public boolean isTimed() {
    return asked;
  }
}
