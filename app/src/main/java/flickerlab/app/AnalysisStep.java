package flickerlab.app;

import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.data.Study;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.Panels;
import java.nio.file.Path;

/** A step that works from a study's ratings. It runs the earlier derived steps that it needs. */
public abstract class AnalysisStep<S extends AnalysisStep<S, R>, R extends StepResult>
    extends Step<S, R> {
  final Path folder;

  private boolean includeSimulated;
  private boolean screen = true;

  /** Only the steps that use the rivals offer to set this. */
  boolean exact;

  AnalysisStep(Path study) {
    folder = study;
  }

  /** Keeps simulated subjects in, even though people have rated. */
  public S includeSimulated(boolean value) {
    return with(() -> includeSimulated = value);
  }

  /** Sets whether subjects who fail screening are left out, as they are by default. */
  public S screening(boolean value) {
    return with(() -> screen = value);
  }

  @Override
  R execute() {
    try (Study study = Study.open(folder)) {
      return execute(
          StudyMethod.of(study.protocol().method()),
          new Panels(new Workspace(study, exact, threads, progress), includeSimulated, screen));
    }
  }

  abstract R execute(StudyMethod method, Panels panels);
}
