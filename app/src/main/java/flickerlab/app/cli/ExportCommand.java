package flickerlab.app.cli;

import flickerlab.app.Export;
import flickerlab.app.cli.options.ModelOptions;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write everything as tidy CSV.",
    footer = "  flickerlab export my-study tables")
final class ExportCommand extends StudyCommand<Export.Result> {
  @Parameters(index = "1", paramLabel = "DIR", description = "The folder to write into.")
  private Path destination = Path.of("");

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--exact",
      description = "Take MOVIE's scores from 'evaluate --exact' or 'report --exact'.")
  private boolean exact;

  @Override
  Export step() {
    return model.applyTo(new Export(study, destination)).exact(exact);
  }

  @Override
  Optional<String> next(Export.Result result) {
    return then("status");
  }
}
