package flickerlab.app.cli;

import flickerlab.app.Fit;
import flickerlab.app.cli.options.ModelOptions;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "fit",
    description = "Fit γ, the speed threshold, the gain and the initial-visibility mapping.",
    footer = "  flickerlab fit my-study")
final class FitCommand extends StudyCommand<Fit.Result> {
  @Mixin private ModelOptions model = new ModelOptions();

  @Override
  Fit step() {
    return model.applyTo(new Fit(study));
  }

  @Override
  Optional<String> next(Fit.Result result) {
    return then("evaluate").map(command -> command + model.asFlags());
  }
}
