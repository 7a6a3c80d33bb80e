package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;
import static flickerlab.app.cli.options.Arguments.quoted;

import flickerlab.app.Init;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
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

  @Option(
      names = "--own-clips",
      description =
          "Compare your own encodes, with no flicker. The default protocol is then acr-hr.")
  private boolean ownClips;

  @Option(
      names = "--five-point",
      description = "For acr-hr: five categories, from Bad to Excellent, in place of 0 to 100.")
  private boolean fivePoint;

  @Option(
      names = "--like",
      paramLabel = "STUDY",
      description = "Copy that study's design, sources and tracks, without its subjects.")
  private @Nullable Path like;

  @Override
  Init step() {
    Init step = new Init(study).ownClips(ownClips).fivePoint(fivePoint);
    given(protocol, step::protocol);
    given(like, step::like);
    return step;
  }

  @Override
  Optional<String> next(Init.Result result) {
    if (like != null) {
      return then("status");
    }
    return ownClips ? Optional.of("add " + quoted(study) + " CLIP --name NAME") : then("add");
  }
}
