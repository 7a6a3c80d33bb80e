package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.protocols.Task;
import java.nio.file.Path;

/** A step that works from a study's ratings. It runs the earlier derived steps that it needs. */
public abstract class AnalysisStep<S extends AnalysisStep<S, R>, R> extends Step<S, R> {
  final Path folder;

  private boolean includeSimulated;
  private boolean screen = true;

  AnalysisStep(Path study) {
    folder = study;
  }

  /** Keeps simulated subjects in, even though people have rated. */
  public S includeSimulated(boolean value) {
    return with(() -> includeSimulated = value);
  }

  /** False keeps the subjects who fail screening. */
  public S screening(boolean value) {
    return with(() -> screen = value);
  }

  Panel panel(Study study, Task task) {
    Panel panel =
        new Panel(RatedTrials.load(study, task, includeSimulated, progress), screen, progress);
    PanelWarnings.check(panel, folder, progress);
    return panel;
  }

  @Override
  R execute() {
    try (Study study = Study.open(folder)) {
      return execute(study, new Measurements(study, threads, progress));
    }
  }

  abstract R execute(Study study, Measurements measurements);
}
