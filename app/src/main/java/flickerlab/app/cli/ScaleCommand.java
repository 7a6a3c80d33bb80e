package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Scale;
import flickerlab.app.cli.options.ChoiceOptions;
import flickerlab.app.cli.options.ConditionOptions;
import flickerlab.app.cli.options.LayoutOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scale",
    description = "One score for each clip, in JOD, from a table of paired comparisons.",
    footer = "  flickerlab scale comparisons.csv --group scene --reference original --out scores")
final class ScaleCommand extends TableCommand<Scale.Result> {
  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description =
          "A row for each trial, in one table or in one for each subject; or a matrix that counts"
              + " how often each row was chosen over each column.")
  private List<Path> tables = new ArrayList<>();

  @Mixin private LayoutOptions.Selection selection = new LayoutOptions.Selection();
  @Mixin private ChoiceOptions choices = new ChoiceOptions();

  @Option(
      names = "--reference",
      paramLabel = "NAME",
      split = ",",
      description =
          "The clip that is 0 (default: the mean is). * stands for any text, and each group takes"
              + " the first name that matches.")
  private @Nullable List<String> references;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "Resamples of the subjects (default 1000; 0 for none).")
  private @Nullable Integer resamples;

  @Option(names = "--seed", paramLabel = "N", description = "The resampling's seed (default 1).")
  private @Nullable Long seed;

  @Mixin private ConditionOptions conditions = new ConditionOptions();

  @Override
  Scale step() {
    Scale step = configured(new Scale(tables)).layout(choices.applyTo(selection.layout()));
    given(references, step::reference);
    given(resamples, step::resamples);
    given(seed, step::seed);
    conditions.applyTo(step::source, step::condition, step::pattern);
    return step;
  }
}
