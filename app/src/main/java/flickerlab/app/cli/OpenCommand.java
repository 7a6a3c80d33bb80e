package flickerlab.app.cli;

import flickerlab.app.Open;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "open",
    description = "Open the workbench, a window from which a whole study can be run.",
    footer = "  flickerlab open my-study")
final class OpenCommand extends StepCommand<Open.Result> {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "STUDY",
      description = "The study folder (default: choose or make one in the window).")
  private @Nullable Path study;

  @Override
  Open step() {
    return study == null ? new Open() : new Open(study);
  }
}
