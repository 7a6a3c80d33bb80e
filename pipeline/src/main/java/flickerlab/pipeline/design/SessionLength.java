package flickerlab.pipeline.design;

import flickerlab.data.Study;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.pipeline.stimuli.Design;
import java.util.List;
import java.util.stream.DoubleStream;

/** A rough estimate of how long a new subject's session lasts. */
public final class SessionLength {
  private static final double SECONDS_BETWEEN_TRIALS = 4;

  /** This allows for the form, the first instructions and any lag test. */
  private static final double OPENING_SECONDS = 120;

  private SessionLength() {}

  /**
   * It counts the practice, but no break and no repeated trial. It is 0 if there is nothing to
   * rate.
   */
  public static int minutes(Study study) {
    TrialDesign design = TrialDesign.of(study.protocol(), List::of);
    double tests = secondsOfTrials(study, design, false).sum();
    double practice =
        secondsOfTrials(study, design, true)
            .limit(study.protocol().session().trainingClips())
            .sum();
    return tests == 0 ? 0 : (int) Math.round((OPENING_SECONDS + practice + tests) / 60);
  }

  private static DoubleStream secondsOfTrials(Study study, TrialDesign design, boolean training) {
    return study.includedSources().stream()
        .filter(source -> source.training() == training)
        .flatMapToDouble(
            source ->
                DoubleStream.generate(() -> design.seconds(source) + SECONDS_BETWEEN_TRIALS)
                    .limit(design.trialsFor(Design.names(study, source).size())));
  }
}
