package flickerlab.app.cli;

import flickerlab.app.Remove;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "remove",
    description = "Take out a source that no person has been shown.",
    footer = "  flickerlab remove my-study cup --yes")
final class RemoveCommand extends StudyCommand<Remove.Result> {
  @Parameters(index = "1", paramLabel = "SOURCE", description = "The source's name.")
  private String source = "";

  @Option(names = "--yes", description = "Do it. Without this, nothing is removed.")
  private boolean confirmed;

  @Override
  Remove step() {
    return new Remove(study, source).confirm(confirmed);
  }
}
