package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Analyze;
import flickerlab.app.cli.options.PanelOptions;
import flickerlab.app.cli.options.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Turn ratings into scores, and screen the subjects.",
    footer = "  flickerlab analyze my-study --json")
final class AnalyzeCommand extends StudyCommand<Analyze.Result> {
  @Option(
      names = "--task",
      completionCandidates = Words.Tasks.class,
      paramLabel = "NAME",
      description = "follow (default) or free.")
  private @Nullable String task;

  @Mixin private PanelOptions panel = new PanelOptions();

  @Override
  Analyze step() {
    Analyze step = new Analyze(study);
    given(task, step::task);
    panel.applyTo(step);
    return step;
  }

  @Override
  Optional<String> next(Analyze.Result result) {
    return result.task().equals("follow")
        ? then("fit").map(command -> command + panel.asFlags())
        : then("export");
  }
}
