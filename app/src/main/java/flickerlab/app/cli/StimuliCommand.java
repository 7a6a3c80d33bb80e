package flickerlab.app.cli;

import flickerlab.app.Stimuli;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
    name = "stimuli",
    description = "Build and verify the flicker clips.",
    footer = "  flickerlab stimuli my-study")
final class StimuliCommand extends StudyCommand<Stimuli.Result> {
  @Override
  Stimuli step() {
    return new Stimuli(study);
  }

  @Override
  Optional<String> next(Stimuli.Result result) {
    return then("run");
  }
}
