package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.messages.Input;
import flickerlab.messages.Message;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.SubjectIds;
import flickerlab.pipeline.ratingmethods.MethodRatings;
import flickerlab.pipeline.stimuli.Sources;
import java.nio.file.Path;

/**
 * Sets a subject or a source aside, or undoes that. The ratings stay in the study and in its
 * exports. They are left out of every result, and the report says why. New subjects are not shown
 * an excluded source.
 */
public final class Exclude extends Step<Exclude, Exclude.Result> {
  /**
   * What was done.
   *
   * @param kind {@code subject} or {@code source}
   * @param excluded false if the exclusion was undone
   */
  public record Result(String kind, String name, boolean excluded) implements StepResult {
    @Override
    public String asText() {
      return "The "
          + kind
          + " '"
          + name
          + "' is "
          + (excluded
              ? "left out of the results. No rating is deleted.\n"
              : "part of the results again.\n");
    }
  }

  private final Path folder;
  private final Exclusion.Of kind;
  private final String name;
  private String reason = "";
  private boolean undo;

  private Exclude(Path study, Exclusion.Of kind, String name) {
    folder = study;
    this.kind = kind;
    this.name = name;
  }

  public static Exclude subject(Path study, String id) {
    return new Exclude(study, Exclusion.Of.SUBJECT, id);
  }

  public static Exclude source(Path study, String name) {
    return new Exclude(study, Exclusion.Of.SOURCE, name);
  }

  /** Says why, for the report. An exclusion needs a reason. */
  public Exclude reason(String text) {
    return with(() -> reason = text.strip());
  }

  /** Undoes the exclusion. The report still lists it, as undone. */
  public Exclude undo(boolean value) {
    return with(() -> undo = value);
  }

  @Override
  Result execute() {
    Refusal.require(
        undo || !reason.isEmpty(),
        Message.of(
            "an exclusion needs a reason, which the report will show; ", Input.REASON.give()));
    require(!undo || reason.isEmpty(), "--undo takes no --reason");
    try (Study study = Study.openToChange(folder)) {
      if (kind == Exclusion.Of.SUBJECT) {
        SubjectIds.requirePerson(study, name);
      } else {
        Sources.named(study, name);
      }
      Refusal.require(
          study.corrections().excluded(kind).contains(name) == undo,
          folder,
          "its "
              + kind.key()
              + " '"
              + name
              + "' is "
              + (undo ? "not excluded" : "already excluded"));
      if (undo) {
        study.transaction(
            () -> {
              study.corrections().lift(kind, name);
              // A pilot subject may have voted on a scale that the study has since given up.
              MethodRatings.of(study.protocol().method()).requirePoolable(study);
            });
      } else {
        study.corrections().exclude(kind, name, reason);
      }
      return new Result(kind.key(), name, !undo);
    }
  }
}
