package flickerlab.app.cli;

import flickerlab.app.Mark;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "mark",
    description = "Draw, review and correct the track of a source's object, in a window.",
    footer = "  flickerlab mark my-study cup")
final class MarkCommand extends StudyCommand<Mark.Result> {
  @Parameters(index = "1", paramLabel = "SOURCE", description = "The source's name.")
  private String source = "";

  @Override
  Mark step() {
    return new Mark(study, source);
  }

  @Override
  Optional<String> next(Mark.Result result) {
    return then("status");
  }
}
