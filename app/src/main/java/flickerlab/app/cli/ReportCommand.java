package flickerlab.app.cli;

import flickerlab.app.Report;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "report",
    description = "Write the HTML report and its figures.",
    footer = "  flickerlab report my-study")
final class ReportCommand extends StudyCommand<Report.Result> {
  @Mixin private ModelOptions model = new ModelOptions();

  @Override
  Report step() {
    return model.applyTo(new Report(study));
  }

  @Override
  Optional<String> next(Report.Result result) {
    return then("export").map(command -> command + model.asFlags());
  }
}
