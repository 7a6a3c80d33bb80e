package flickerlab.app.cli;

import flickerlab.app.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copy the ratings, the protocol and the sources into a new, dated folder.",
    footer = "  flickerlab backup my-study backups")
final class BackupCommand extends StudyCommand<Backup.Result> {
  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "Where to make that folder, best on another disk.")
  private Path destination = Path.of("");

  @Override
  Backup step() {
    return new Backup(study, destination);
  }
}
