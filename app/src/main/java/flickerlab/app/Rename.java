package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.records.Subject;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.SubjectIds;
import java.nio.file.Path;

/** Corrects a subject's ID. Their ratings stay theirs, and the report lists the correction. */
public final class Rename extends Step<Rename, Rename.Result> {
  /** The ID before and after. */
  public record Result(String oldId, String newId) implements StepResult {
    @Override
    public String asText() {
      return "Subject " + oldId + " is now " + newId + ". No rating has changed.\n";
    }
  }

  private final Path folder;
  private final String oldId;
  private final String newId;
  private String reason = "";

  public Rename(Path study, String oldId, String newId) {
    folder = study;
    this.oldId = oldId;
    this.newId = newId;
  }

  /** Says why, for the report. */
  public Rename reason(String text) {
    return with(() -> reason = text.strip());
  }

  @Override
  Result execute() {
    SubjectIds.requireValid("the new ID", newId);
    SubjectIds.requireUnmangled("the new ID", newId);
    try (Study study = Study.openToChange(folder)) {
      SubjectIds.requirePerson(study, oldId);
      require(!newId.equals(oldId), "the new ID is the same as the old one");
      // IDs that differ only in their capitals would be mixed up at the next session.
      study.ratings().subjects().stream()
          .map(Subject::name)
          .filter(id -> id.equalsIgnoreCase(newId) && !id.equals(oldId))
          .findFirst()
          .ifPresent(
              taken -> {
                throw new InputException(
                    folder,
                    "already has a subject "
                        + taken
                        + "; choose another ID, or rename that subject first");
              });
      Refusal.require(
          !study.ratings().wasErased(newId),
          folder,
          "had a subject "
              + newId
              + " who was erased, and such an ID is not used again; choose another");
      study.corrections().rename(oldId, newId, reason);
      return new Result(oldId, newId);
    }
  }
}
