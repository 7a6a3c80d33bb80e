package flickerlab.app.cli;

import flickerlab.app.Merge;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Bring in the sessions of another computer's copy of the study.",
    footer = "  flickerlab merge my-study copy-from-room-2")
final class MergeCommand extends StudyCommand<Merge.Result> {
  @Parameters(
      index = "1",
      paramLabel = "OTHER",
      description = "The other copy. Only its protocol.toml and study.db are read.")
  private Path other = Path.of("");

  @Option(
      names = "--rename",
      paramLabel = "ID=NEW",
      description = "Give one of its subjects another ID here. Repeatable.")
  private Map<String, String> renames = new LinkedHashMap<>();

  @Override
  Merge step() {
    Merge step = new Merge(study, other);
    renames.forEach(step::rename);
    return step;
  }

  @Override
  Optional<String> next(Merge.Result result) {
    return then("status");
  }
}
