package flickerlab.app;

import flickerlab.data.Session;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.protocols.Task;
import flickerlab.report.ResultTable;
import flickerlab.studyrunner.SessionRequest;
import flickerlab.studyrunner.SessionRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs or resumes one subject's rating session in a full-screen window. */
public final class Run extends Step<Run, Run.Result> {
  /** Where the session stands. Trials include those for training. */
  public record Result(
      String subject,
      String task,
      int trials,
      int finishedTrials,
      @Nullable Double lagMillis,
      List<String> flags)
      implements Tabular {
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
          + " task, with a lag of "
          + ResultTable.number(lagMillis, 0)
          + " ms.\n"
          + flags.stream().map(flag -> "Flagged: " + flag + "\n").collect(Collectors.joining());
    }
  }

  private static final int MAX_ID_LENGTH = 64;

  private final Path folder;
  private final String subject;
  private Task task = Task.FOLLOW;
  private OptionalLong seed = OptionalLong.empty();
  private boolean override;

  /** The subject's ID should be a pseudonym. */
  public Run(Path study, String subject) {
    this.folder = study;
    this.subject = subject;
  }

  /** {@code follow}, the default, or {@code free}. */
  public Run task(String name) {
    return with(() -> task = Task.parse(name));
  }

  /** In place of the protocol's seed. A resumed session keeps its order. */
  public Run seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  /** Goes on past a failed display check, and records that. */
  public Run override(boolean value) {
    return with(() -> override = value);
  }

  @Override
  Result execute() {
    require(
        !subject.isEmpty()
            && subject.equals(subject.strip())
            && subject.length() <= MAX_ID_LENGTH
            && subject.chars().noneMatch(Character::isISOControl),
        "--subject needs an ID of 1 to "
            + MAX_ID_LENGTH
            + " characters, with no space at either end");
    try (Study study = Study.openToChange(folder)) {
      boolean resumed = study.ratings().session(subject, task).isPresent();
      List<Stimulus> stimuli = resumed ? List.of() : Design.stimuli(study);
      SessionRunner.run(
          study,
          new SessionRequest(
              subject,
              task,
              seed.orElse(study.protocol().seed()),
              stimuli,
              source -> Sources.track(study, source),
              Product.version(),
              override));
      return study
          .ratings()
          .session(subject, task)
          .map(session -> describe(study, session))
          .orElse(new Result(subject, task.key(), 0, 0, null, List.of()));
    }
  }

  private Result describe(Study study, Session session) {
    List<String> flags =
        study.ratings().trials(other -> other.id() == session.id()).stream()
            .flatMap(trial -> TrialFlags.of(trial, study.protocol()).stream())
            .toList();
    return new Result(
        subject,
        task.key(),
        session.plannedTrials(),
        session.finishedTrials(),
        Json.orNull(session.lagMillis()),
        flags);
  }
}
