package flickerlab.app.cli;

import flickerlab.app.Evaluate;
import flickerlab.app.cli.options.ModelOptions;
import flickerlab.app.cli.options.RivalOptions;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "evaluate",
    description =
        "Compare the model and its rivals with the scores, each source predicted from the others.",
    footer = "  flickerlab evaluate my-study")
final class EvaluateCommand extends StudyCommand<Evaluate.Result> {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private RivalOptions rivals = new RivalOptions();

  @Override
  Evaluate step() {
    return rivals.applyTo(model.applyTo(new Evaluate(study)));
  }

  @Override
  Optional<String> next(Evaluate.Result result) {
    return then("report").map(command -> command + model.asFlags() + rivals.asFlags());
  }
}
