package flickerlab.studyrunner.session;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.protocols.RatingMethod;
import flickerlab.studyrunner.clips.Cover;

/**
 * What a trial is like under one rating method: what comes before the clip, with it and after it.
 */
interface TrialProcedure {
  static TrialProcedure of(RatingMethod method) {
    return method.match(
        new RatingMethod.Cases<TrialProcedure>() {
          @Override
          public TrialProcedure continuous() {
            return new SliderProcedure();
          }

          @Override
          public TrialProcedure acrHr() {
            return new AnswerProcedure(Voting::new);
          }

          @Override
          public TrialProcedure dcr() {
            return new AnswerProcedure(Voting::new);
          }

          @Override
          public TrialProcedure pc() {
            return new AnswerProcedure(Choosing::new);
          }
        });
  }

  /** Whether the subject's reaction lag must be measured before the first trial. */
  boolean needsLag();

  /** The screen that waits before a trial, while its clip loads. */
  View instruction(Sequence session, Source source, Cover cover, Caption caption);

  /** Whether the slider's gauge shows while the clip plays. */
  boolean showsGauge();

  /** What follows once the clip has played. {@code redo} asks for the trial to be shown again. */
  Phase afterClip(Sequence session, PlannedTrial trial, Samples samples, boolean redo);

  /** The words that every method's instruction has: how far the session is, and what to press. */
  record Caption(String progress, String prompt) {}
}
