package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Import;
import flickerlab.app.cli.options.ChoiceOptions;
import flickerlab.app.cli.options.LayoutOptions;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Add people's ratings of the study's stimuli from another program.",
    footer = "  flickerlab import my-study ratings.csv")
final class ImportCommand extends StudyCommand<Import.Result> {
  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "A table or folder as 'traces' reads it, or as 'mos' does for votes and 'scale' for"
              + " comparisons.")
  private Path file = Path.of("");

  @Option(
      names = "--task",
      completionCandidates = Words.Tasks.class,
      paramLabel = "NAME",
      description = "follow (default) or free.")
  private @Nullable String task;

  @Option(
      names = "--missing",
      paramLabel = "V",
      description = "A number that stands for 'not rated', such as -1.")
  private @Nullable Double missing;

  @Mixin private LayoutOptions layout = new LayoutOptions();
  @Mixin private LayoutOptions.Rows rows = new LayoutOptions.Rows();
  @Mixin private LayoutOptions.Time time = new LayoutOptions.Time();

  @Mixin private ChoiceOptions choices = new ChoiceOptions();

  @Override
  Import step() {
    Import step =
        new Import(study, file)
            .layout(choices.applyTo(rows.applyTo(time.applyTo(layout.layout()))));
    given(task, step::task);
    given(missing, step::missing);
    return step;
  }

  @Override
  Optional<String> next(Import.Result result) {
    return then("analyze").map(command -> command + " --task " + result.task());
  }
}
