package flickerlab.studyrunner.session;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.studyrunner.clips.Cover;

/** A trial in which the subject watches all of its clips, and then gives one answer. */
record AnswerProcedure(Question question) implements TrialProcedure {
  /** Makes the phase that asks for the answer. */
  interface Question {
    Phase ask(Sequence session, Unanswered trial);
  }

  @Override
  public boolean needsLag() {
    return false;
  }

  /**
   * Shows words alone. The cover is left out, since the source's first frame would be a reference
   * that is not hidden.
   */
  @Override
  public View instruction(Sequence session, Source source, Cover cover, Caption caption) {
    return new View.Message(
        caption.progress() + "\n\n" + session.text("watch"), caption.prompt(), false);
  }

  @Override
  public boolean showsGauge() {
    return false;
  }

  @Override
  public Phase afterClip(Sequence session, PlannedTrial trial, Samples samples, boolean redo) {
    return question.ask(session, new Unanswered(session, trial, samples, redo));
  }
}
