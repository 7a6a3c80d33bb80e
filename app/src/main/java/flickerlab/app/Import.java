package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.pipeline.importing.GivenTrial;
import flickerlab.pipeline.importing.ImportedSessions;
import flickerlab.pipeline.importing.RatingsFile;
import flickerlab.pipeline.ratingmethods.MethodRatings;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Task;
import flickerlab.report.text.Prose;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Adds people's ratings of a study's stimuli that were collected with another program. It adds all
 * of them or none.
 */
public final class Import extends Step<Import, Import.Result> {

  /** What was added. */
  public record Result(String task, int subjects, int trials) implements StepResult {
    @Override
    public String asText() {
      return "Imported "
          + Prose.count(trials, "trial")
          + " of the "
          + task
          + " task, from "
          + Prose.count(subjects, "subject")
          + ".\n";
    }
  }

  private final Path folder;
  private final Path file;
  private Layout layout = new Layout();
  private @Nullable Task asked;
  private OptionalDouble missing = OptionalDouble.empty();

  /**
   * Takes a file or a folder in the form that {@link Traces} reads, with any times in seconds, or
   * for a voting study in the form that {@link Mos} reads, or for paired comparisons a row for each
   * trial as {@link Scale} reads it.
   */
  public Import(Path study, Path ratings) {
    folder = study;
    file = ratings;
  }

  /** Names the task that was rated: {@code follow}, the default, or {@code free}. */
  public Import task(String name) {
    return with(() -> asked = Task.parse(name));
  }

  public Import layout(Layout value) {
    return with(() -> layout = value);
  }

  /** A number that stands for "not rated", such as −1. */
  public Import missing(double value) {
    return with(() -> missing = OptionalDouble.of(value));
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Task task = study.protocol().task(asked);
      MethodRatings method = MethodRatings.of(study.protocol().method());
      Design.readyStimuli(study);
      method.requirePoolable(study);
      List<GivenTrial> trials =
          method.read(
              study.protocol(),
              new RatingsFile(
                  file,
                  task.choosesAClip() ? layout.ofChoices() : layout.ofRatings(),
                  missing,
                  study.clips().stimuli().values(),
                  study.originals().fileNames(study.clips().stimuli().values())),
              progress);
      return new Result(
          task.key(), new ImportedSessions(study, task, file).store(trials), trials.size());
    }
  }
}
