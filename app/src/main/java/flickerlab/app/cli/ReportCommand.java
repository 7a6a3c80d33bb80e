package flickerlab.app.cli;

import flickerlab.app.Report;
import flickerlab.app.cli.options.ModelOptions;
import flickerlab.app.cli.options.RivalOptions;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "report",
    description = "Write the HTML report, with its figures and tables.",
    footer = "  flickerlab report my-study")
final class ReportCommand extends StudyCommand<Report.Result> {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private RivalOptions rivals = new RivalOptions();

  @Override
  Report step() {
    return rivals.applyTo(model.applyTo(new Report(study)));
  }

  @Override
  Optional<String> next(Report.Result result) {
    return then("export").map(command -> command + model.asFlags() + rivals.pathFlag());
  }
}
