package flickerlab.pipeline.scores;

import flickerlab.data.Study;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Loads a study's panels as the user chose, and warns of what was left out of them.
 *
 * @param includeSimulated whether simulated subjects stay in although people have rated
 * @param screen whether those who fail screening are left out
 */
public record Panels(Workspace work, boolean includeSimulated, boolean screen) {
  public ContinuousPanel continuous(Task task) {
    return checked(new ContinuousPanel(trials(task), screen, work.progress()));
  }

  public VotePanel votes(Task task) {
    return checked(new VotePanel(trials(task), screen));
  }

  public ImpairmentPanel impairments(Task task) {
    return checked(new ImpairmentPanel(trials(task), screen));
  }

  public ComparisonPanel comparisons(Task task) {
    RatedTrials rated = trials(task);
    return checked(new ComparisonPanel(rated, Questions.of(work.study(), rated), screen));
  }

  private RatedTrials trials(Task task) {
    return RatedTrials.load(work.study(), task, includeSimulated, work.progress());
  }

  private <P extends ScoredPanel> P checked(P panel) {
    PanelWarnings.check(panel, work.study().folder(), work.progress());
    return panel;
  }

  /**
   * The panel of each continuous task that has scores, the follow task first. It refuses only if
   * none has.
   */
  public List<ContinuousPanel> everyContinuous() {
    Study study = work.study();
    List<Task> begun =
        Stream.of(Task.FOLLOW, Task.FREE)
            .filter(
                task ->
                    study.ratings().sessions().stream().anyMatch(session -> session.task() == task))
            .toList();
    List<ContinuousPanel> panels = new ArrayList<>();
    Map<Task, Refusal> refusals = new EnumMap<>(Task.class);
    for (Task task : begun.isEmpty() ? List.of(Task.FOLLOW) : begun) {
      try {
        panels.add(continuous(task));
      } catch (Refusal e) {
        refusals.put(task, e);
      }
    }
    if (panels.isEmpty()) {
      throw refusals.values().iterator().next();
    }
    refusals.forEach(
        (task, refusal) ->
            work.progress()
                .warning("the " + task.key() + " task is left out: " + refusal.getMessage()));
    return panels;
  }
}
