package flickerlab.studyrunner;

import flickerlab.data.PlannedTrial;
import flickerlab.data.Source;
import flickerlab.protocols.Task;
import java.util.Optional;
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
  private @Nullable CompletableFuture<Clip> loading;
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
      loading = clips.load(trial.stimulus());
    }
    if (!loading.isDone()) {
      return this;
    }
    Clip clip = Toolkit.await(loading);
    return asked ? new Showing(session, trial, clip).tick() : this;
  }

  @Override
  public View view() {
    Task task = session.log().task();
    String prompt = session.text(asked ? "loading" : "start");
    if (task == Task.VOTE) {
      // The source's first frame would be a reference that is not hidden.
      return new View.Message(progress + "\n\n" + session.text("watch"), prompt, false);
    }
    Source source = trial.stimulus().source();
    Cover cover = clips.cover(source);
    boolean follow = task == Task.FOLLOW;
    return new View.Instruction(
        cover,
        follow ? cover.target() : Optional.empty(),
        progress,
        follow ? session.text("target").replace("{target}", source.target()) : "",
        session.text(task.key()),
        prompt,
        session.protocol().session().startRating());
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

  /** Once asked for, the clip would start behind another window. */
  @Override
  public boolean isTimed() {
    return asked;
  }
}
