package flickerlab.app.cli;

import flickerlab.app.Status;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
    name = "status",
    description = "Show what a study holds, what is flagged and what to run next.",
    footer = "  flickerlab status my-study")
final class StatusCommand extends StudyCommand<Status.Result> {
  @Override
  Status step() {
    return new Status(study);
  }

  @Override
  Optional<String> next(Status.Result result) {
    return then(result.next());
  }
}
