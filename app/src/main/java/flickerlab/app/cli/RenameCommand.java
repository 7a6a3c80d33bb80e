package flickerlab.app.cli;

import flickerlab.app.Rename;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rename",
    description = "Correct a subject's ID. Their ratings stay theirs.",
    footer = "  flickerlab rename my-study s1 s01")
final class RenameCommand extends StudyCommand<Rename.Result> {
  @Parameters(index = "1", paramLabel = "OLD", description = "The ID that the subject has.")
  private String oldId = "";

  @Parameters(index = "2", paramLabel = "NEW", description = "An ID that nobody has.")
  private String newId = "";

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the report.")
  private String reason = "";

  @Override
  Rename step() {
    return new Rename(study, oldId, newId).reason(reason);
  }
}
