package flickerlab.app.cli;

import flickerlab.app.Init;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "init",
    description = "Make a study folder with a commented protocol.toml.",
    footer = "  flickerlab init my-study")
final class InitCommand extends StudyCommand<Init.Result> {
  @Option(
      names = "--protocol",
      completionCandidates = Words.Protocols.class,
      paramLabel = "NAME|FILE",
      description = "motion-silencing (default), acr-hr, dcr, pc, or a protocol file.")
  private @Nullable String protocol;

  @Override
  Init step() {
    Init step = new Init(study);
    given(protocol, step::protocol);
    return step;
  }

  @Override
  Optional<String> next(Init.Result result) {
    return then("add");
  }
}
