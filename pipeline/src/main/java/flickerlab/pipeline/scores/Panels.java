package flickerlab.pipeline.scores;

import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** A task's panel without its warnings, for use beside another's. It is empty if nobody rated. */
  public Optional<ContinuousPanel> quietlyIfRated(Task task) {
    if (!isBegun(task)) {
      return Optional.empty();
    }
    try {
      RatedTrials rated = RatedTrials.load(work.study(), task, includeSimulated, Listener.SILENT);
      return Optional.of(new ContinuousPanel(rated, screen, Listener.SILENT));
    } catch (Refusal noFinishedTrial) {
      return Optional.empty();
    }
  }

  private boolean isBegun(Task task) {
    return work.study().ratings().sessions().stream().anyMatch(session -> session.task() == task);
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
    PanelWarnings.checkDisplays(panel, work.study(), work.progress());
    return panel;
  }

  /**
   * The panel of each continuous task that has scores, the follow task first. It refuses only if
   * none has.
   */
  public List<ContinuousPanel> everyContinuous() {
    List<Task> begun = Stream.of(Task.FOLLOW, Task.FREE).filter(this::isBegun).toList();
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
