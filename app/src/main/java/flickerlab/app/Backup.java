package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.StudyBackup;
import flickerlab.pipeline.Meter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;

/**
 * Copies what cannot be made again into a new, dated folder: the protocol, the database and the
 * sources. The copy opens as a study, and {@link Stimuli} rebuilds its stimuli.
 */
public final class Backup extends Step<Backup, Backup.Result> {
  /** The new copy. */
  public record Result(String folder) implements StepResult {
    @Override
    public String asText() {
      return "Backed up to " + folder + ", and checked the copy.\n";
    }
  }

  private final Path folder;
  private final Path destination;

  public Backup(Path study, Path destination) {
    folder = study;
    this.destination = destination;
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      StudyBackup backup = new StudyBackup(study);
      Meter meter = new Meter(progress, "Copying", backup.clips().size());
      Path copy =
          backup.writeInto(
              destination, LocalDateTime.now(ZoneId.systemDefault()), () -> meter.advance(1));
      meter.finish();
      return new Result(copy.toString());
    }
  }
}
