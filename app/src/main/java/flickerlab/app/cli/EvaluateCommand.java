package flickerlab.app.cli;

import flickerlab.app.Evaluate;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "evaluate",
    description = "Compare predictions with scores, each source predicted by a fit on the others.",
    footer = "  flickerlab evaluate my-study")
final class EvaluateCommand extends StudyCommand<Evaluate.Result> {
  @Mixin private ModelOptions model = new ModelOptions();

  @Override
  Evaluate step() {
    return model.applyTo(new Evaluate(study));
  }

  @Override
  Optional<String> next(Evaluate.Result result) {
    return then("report").map(command -> command + model.asFlags());
  }
}
