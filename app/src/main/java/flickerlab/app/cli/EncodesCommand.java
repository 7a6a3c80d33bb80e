package flickerlab.app.cli;

import flickerlab.app.Encodes;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encodes",
    description = "Add a folder of your own encodes, matched to the sources by name.",
    footer = "  flickerlab encodes my-study encodes --dry-run")
final class EncodesCommand extends StudyCommand<Encodes.Result> {
  @Parameters(
      index = "1",
      paramLabel = "FOLDER",
      description =
          "Videos whose paths name a source and a condition, such as park_low.mp4 or low/park.mp4.")
  private Path folder = Path.of("");

  @Option(names = "--dry-run", description = "Show how the names are matched, and add nothing.")
  private boolean dryRun;

  @Override
  Encodes step() {
    return new Encodes(study, folder).dryRun(dryRun);
  }

  @Override
  Optional<String> next(Encodes.Result result) {
    return result.added() ? then("stimuli") : Optional.empty();
  }
}
