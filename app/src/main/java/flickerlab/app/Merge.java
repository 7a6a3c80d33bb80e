package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.merge.StudyMerge;
import flickerlab.messages.Input;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.SubjectIds;
import flickerlab.pipeline.ratingmethods.MethodRatings;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings in the people's sessions from another computer's copy of a study. It adds all of them or
 * none, changes nothing in the other copy, and can be repeated.
 */
public final class Merge extends Step<Merge, Merge.Result> {
  /** What was added. */
  public record Result(
      int sessionsAdded, int sessionsExtended, int sessionsAlreadyHere, int trialsAdded)
      implements StepResult {
    @Override
    public String asText() {
      return "Added "
          + Prose.count(trialsAdded, "trial")
          + ", in "
          + Prose.count(sessionsAdded, "new session")
          + " and "
          + sessionsExtended
          + " that went further there. "
          + Prose.count(sessionsAlreadyHere, "session")
          + " had no new trial.\n";
    }
  }

  private final Path folder;
  private final Path otherFolder;
  private final Map<String, String> renames = new LinkedHashMap<>();

  public Merge(Path study, Path other) {
    this.folder = study;
    this.otherFolder = other;
  }

  /** Gives a subject of the other copy a new ID here, where two people were given the same one. */
  public Merge rename(String id, String newId) {
    return with(
        () -> {
          SubjectIds.requireValid(Input.RENAME, newId);
          SubjectIds.requireUnmangled(Input.RENAME, newId);
          renames.put(id, newId);
        });
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder);
        Study other = Study.open(otherFolder)) {
      List<StudyMerge.Gain> gains =
          new StudyMerge(study, other, renames, progress::warning)
              .run(
                  () -> {
                    MethodRatings.of(study.protocol().method()).requirePoolable(study);
                    // Nothing is committed yet, so a cancelled merge brings in nobody.
                    Meter.requireWanted(progress);
                  });
      return new Result(
          (int) gains.stream().filter(StudyMerge.Gain::isNew).count(),
          (int) gains.stream().filter(gain -> !gain.isNew() && gain.trials() > 0).count(),
          (int) gains.stream().filter(gain -> !gain.isNew() && gain.trials() == 0).count(),
          gains.stream().mapToInt(StudyMerge.Gain::trials).sum());
    }
  }
}
