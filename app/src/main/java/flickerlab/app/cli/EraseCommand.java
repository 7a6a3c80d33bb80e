package flickerlab.app.cli;

import flickerlab.app.Erase;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "erase",
    description = "Remove for good a subject who has withdrawn consent.",
    footer = "  flickerlab erase my-study --subject s07 --yes")
final class EraseCommand extends StudyCommand<Erase.Result> {
  @Option(names = "--subject", paramLabel = "ID", required = true, description = "Whom to erase.")
  private String subject = "";

  @Option(names = "--yes", description = "Do it. Without this, nothing is erased.")
  private boolean confirmed;

  @Override
  Erase step() {
    return new Erase(study, subject).confirm(confirmed);
  }

  @Override
  Optional<String> next(Erase.Result result) {
    return then("report");
  }
}
