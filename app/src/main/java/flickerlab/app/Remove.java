package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.pipeline.stimuli.DroppedSource;
import flickerlab.pipeline.stimuli.Sources;
import java.nio.file.Path;

/** Takes a source that no person has been shown out of a study, with its track and its stimuli. */
public final class Remove extends Step<Remove, Remove.Result> {
  /** What was removed. */
  public record Result(String source) implements StepResult {
    @Override
    public String asText() {
      return "Removed '" + source + "', with its track and its stimuli.\n";
    }
  }

  private final Path folder;
  private final String name;
  private boolean confirmed;

  public Remove(Path study, String source) {
    folder = study;
    name = source;
  }

  /** Confirms the removal. Without it, the step refuses and says what it would remove. */
  public Remove confirm(boolean value) {
    return with(() -> confirmed = value);
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Source source = Sources.named(study, name);
      DroppedSource dropped = DroppedSource.removed(study, source);
      require(
          confirmed,
          "this would delete the study's copy of '"
              + name
              + "', its track and its stimuli; give --yes to do it");
      study.transaction(() -> dropped.removeFromDatabase(progress));
      dropped.deleteFiles();
      return new Result(name);
    }
  }
}
