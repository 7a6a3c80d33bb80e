package flickerlab.app;

import flickerlab.app.results.WindowStatus;
import flickerlab.workbench.Workbench;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.commands.ThisProgram;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Opens the workbench, a window from which a whole study can be run, and returns when it is closed.
 * It starts each other step as a process of its own, with this one's Java and class path.
 */
public final class Open extends Step<Open, Open.Result> {
  private static final String MAIN_CLASS = "flickerlab.app.cli.Main";

  /** The window has closed. {@code study} is the one that was open then, if any was. */
  public record Result(@Nullable String study) implements StepResult {
    @Override
    public String asText() {
      return "";
    }
  }

  private @Nullable Path folder;

  /** Starts with the choice of a study. */
  public Open() {}

  public Open(Path study) {
    folder = study;
  }

  @Override
  Result execute() {
    Host host = new Host(ThisProgram.command(MAIN_CLASS), WindowStatus::of, progress::working);
    return new Result(
        Workbench.open(host, Optional.ofNullable(folder)).map(Path::toString).orElse(null));
  }
}
