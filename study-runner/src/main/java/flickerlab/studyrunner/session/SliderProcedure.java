package flickerlab.studyrunner.session;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.protocols.Task;
import flickerlab.studyrunner.clips.Cover;
import java.util.Optional;

/** A trial in which the subject moves the slider while the clip plays. */
final class SliderProcedure implements TrialProcedure {
  @Override
  public boolean needsLag() {
    return true;
  }

  @Override
  public View instruction(Sequence session, Source source, Cover cover, Caption caption) {
    Task task = session.log().task();
    boolean follow = task == Task.FOLLOW;
    return new View.Instruction(
        cover,
        follow ? cover.target() : Optional.empty(),
        caption.progress(),
        follow ? session.text("target").replace("{target}", source.target()) : "",
        session.text(task.key()),
        caption.prompt(),
        session.startRating());
  }

  @Override
  public boolean showsGauge() {
    return true;
  }

  @Override
  public Phase afterClip(Sequence session, PlannedTrial trial, Samples samples, boolean redo) {
    return session.save(() -> session.log().saveTrial(trial, samples, redo));
  }
}
