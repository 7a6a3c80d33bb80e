package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Session;
import flickerlab.pipeline.SubjectIds;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.measure.Cache;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Removes for good a subject who has withdrawn their consent, with every result that holds anything
 * of them.
 */
public final class Erase extends Step<Erase, Erase.Result> {
  /** What was removed. */
  public record Result(String subject, int sessions, int trials) implements StepResult {
    @Override
    public String asText() {
      return "Erased subject "
          + subject
          + ": "
          + Prose.count(sessions, "session")
          + ", "
          + Prose.count(trials, "trial")
          + " and any gaze, with the study's results and report.\n"
          + "Backups, exports, eye-tracker files and other computers' copies still hold their"
          + " data.\n";
    }
  }

  private final Path folder;
  private final String subject;
  private boolean confirmed;

  public Erase(Path study, String subject) {
    this.folder = study;
    this.subject = subject;
  }

  /** Confirms the erasure. Without it, the step refuses and says what it would erase. */
  public Erase confirm(boolean value) {
    return with(() -> confirmed = value);
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      SubjectIds.requirePerson(study, subject);
      List<Session> sessions =
          study.ratings().sessions().stream()
              .filter(session -> session.subject().name().equals(subject))
              .toList();
      int trials = sessions.stream().mapToInt(Session::finishedTrials).sum();
      require(
          confirmed,
          "this would erase subject "
              + subject
              + " and their "
              + Prose.count(trials, "trial")
              + ", which cannot be undone; give --yes to do it");
      // Derived files are deleted before the subject, so that a step that is cut short can be run
      // again.
      Stream.of("results", "report").map(folder::resolve).forEach(Scratch::delete);
      Scratch.deleteLeftovers(folder);
      new Cache(study).forget(Resampling.CACHED);
      study.ratings().erase(subject);
      return new Result(subject, sessions.size(), trials);
    }
  }
}
