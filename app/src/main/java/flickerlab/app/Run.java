package flickerlab.app;

import flickerlab.app.results.Pacings;
import flickerlab.data.Study;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.data.sessions.TrialFlags;
import flickerlab.messages.Input;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.SubjectIds;
import flickerlab.pipeline.ratingmethods.MethodRatings;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Task;
import flickerlab.report.text.Numbers;
import flickerlab.studyrunner.SessionRunner;
import flickerlab.studyrunner.session.SessionRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs or resumes one subject's rating session in a full-screen window. */
public final class Run extends Step<Run, Run.Result> {
  /** Where the session stands. The counts of trials include training trials. */
  public record Result(
      String subject,
      String task,
      int trials,
      int finishedTrials,
      @Nullable Double lagMillis,
      List<String> flags)
      implements StepResult {
    public boolean complete() {
      return trials > 0 && finishedTrials == trials;
    }

    @Override
    public String asText() {
      if (trials == 0) {
        return "The session was closed before it began, and nothing was stored.\n";
      }
      return "Subject "
          + subject
          + " has finished "
          + finishedTrials
          + " of "
          + trials
          + " trials of the "
          + task
          + " task"
          + (lagMillis == null ? "" : ", with a lag of " + Numbers.number(lagMillis, 0) + " ms")
          + ".\n"
          + flags.stream().map(flag -> "Flagged: " + flag + "\n").collect(Collectors.joining());
    }
  }

  private final Path folder;
  private final String subject;
  private @Nullable Task asked;
  private int monitor = 1;
  private OptionalLong seed = OptionalLong.empty();
  private boolean override;

  /** The subject's ID should be a pseudonym. */
  public Run(Path study, String subject) {
    this.folder = study;
    this.subject = subject;
  }

  /**
   * Chooses the task: {@code follow}, the default, or {@code free}. Each other rating method has
   * one task, which is its default.
   */
  public Run task(String name) {
    return with(() -> asked = Task.parse(name));
  }

  /**
   * Chooses the monitor. Number 1 is the primary one and the default, and the others follow from
   * left to right.
   */
  public Run monitor(int number) {
    return with(() -> monitor = number);
  }

  /** Sets the session's seed, in place of the protocol's. A resumed session keeps its order. */
  public Run seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  /** Goes on past a failed display check, and records that. */
  public Run override(boolean value) {
    return with(() -> override = value);
  }

  @Override
  Result execute() {
    SubjectIds.requireValid(Input.SUBJECT, subject);
    try (Study study = Study.openToChange(folder)) {
      Task task = study.protocol().task(asked);
      MethodRatings.of(study.protocol().method()).requirePoolable(study);
      boolean resumed = study.ratings().session(subject, task).isPresent();
      if (!resumed) {
        SubjectIds.requireUnmangled(Input.SUBJECT, subject);
      } else if (SubjectIds.isMangled(subject)) {
        // This is only a warning, since a session that is already stored under such an ID could not
        // be finished under any other.
        progress.warning(
            "the ID '"
                + subject
                + "' may stand for several that Windows has turned into question marks; press Esc"
                + " unless this is the person who began the session");
      }
      List<Stimulus> stimuli = resumed ? List.of() : Design.readyStimuli(study);
      SessionRunner.run(
          study,
          new SessionRequest(
              subject,
              task,
              seed.orElse(study.protocol().seed()),
              stimuli,
              source -> Sources.track(study, source),
              Product.version(),
              monitor,
              override),
          this::announce);
      return study
          .ratings()
          .session(subject, task)
          .map(session -> describe(study, session))
          .orElse(new Result(subject, task.key(), 0, 0, null, List.of()));
    }
  }

  private void announce(DisplayTiming timing) {
    if (timing.isTiedToMonitor()) {
      progress.working("Frames are paced by the " + Pacings.brief(List.of(timing)));
    } else {
      progress.warning(
          "frames are paced by the clock, so their timing is not tied to the monitor: "
              + Pacings.remedy(timing));
    }
  }

  private Result describe(Study study, Session session) {
    List<String> flags =
        TrialFlags.of(study, session, study.trials().of(other -> other.id() == session.id()));
    return new Result(
        subject,
        session.task().key(),
        session.plannedTrials(),
        session.finishedTrials(),
        Json.orNull(session.lagMillis()),
        flags);
  }
}
