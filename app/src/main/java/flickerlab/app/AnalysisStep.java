package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A step that works from a study's ratings. It runs the earlier derived steps that it needs. */
public abstract class AnalysisStep<S extends AnalysisStep<S, R>, R extends StepResult>
    extends Step<S, R> {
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

  /** Of a continuous task. */
  Panel panel(Study study, Task task) {
    return checked(
        new Panel(RatedTrials.load(study, task, includeSimulated, progress), screen, progress));
  }

  VotePanel votePanel(Study study) {
    return checked(
        new VotePanel(RatedTrials.load(study, Task.VOTE, includeSimulated, progress), screen));
  }

  private <P extends ScoredPanel> P checked(P panel) {
    PanelWarnings.check(panel, folder, progress);
    return panel;
  }

  /**
   * The panel of each continuous task that has scores, the follow task first. It refuses only if
   * none has.
   */
  List<Panel> panels(Study study) {
    List<Task> begun =
        Stream.of(Task.FOLLOW, Task.FREE)
            .filter(
                task ->
                    study.ratings().sessions().stream().anyMatch(session -> session.task() == task))
            .toList();
    List<Panel> panels = new ArrayList<>();
    Map<Task, InputException> refusals = new EnumMap<>(Task.class);
    for (Task task : begun.isEmpty() ? List.of(Task.FOLLOW) : begun) {
      try {
        panels.add(panel(study, task));
      } catch (InputException e) {
        refusals.put(task, e);
      }
    }
    if (panels.isEmpty()) {
      throw refusals.values().iterator().next();
    }
    refusals.forEach(
        (task, refusal) ->
            progress.warning("the " + task.key() + " task is left out: " + refusal.getMessage()));
    return panels;
  }

  @Override
  R execute() {
    try (Study study = Study.open(folder)) {
      return execute(study, new Measurements(study, threads, progress));
    }
  }

  abstract R execute(Study study, Measurements measurements);
}
