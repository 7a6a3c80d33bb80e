package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Traces;
import flickerlab.app.cli.options.LayoutOptions;
import flickerlab.app.cli.options.ScaleOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "traces",
    description = "Mean continuous scores, from a table of traces.",
    footer = "  flickerlab traces ratings.csv --out scores")
final class TracesCommand extends TableCommand<Traces.Result> {
  @Parameters(
      index = "0",
      paramLabel = "RATINGS",
      description =
          "The columns subject, stimulus, frame or time, and rating; optionally lag and reference."
              + " Or a column for each subject, or a folder of tables.")
  private Path ratings = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "More tables, where each subject has their own.")
  private List<Path> more = new ArrayList<>();

  @Mixin private LayoutOptions layout = new LayoutOptions();
  @Mixin private LayoutOptions.Time time = new LayoutOptions.Time();

  @Option(
      names = "--step",
      paramLabel = "S",
      description = "Resample uneven samples at this spacing, holding each until the next.")
  private @Nullable Double spacing;

  @Mixin private ScaleOption scale = new ScaleOption();

  @Override
  Traces step() {
    Traces step =
        configured(new Traces(Stream.concat(Stream.of(ratings), more.stream()).toList()))
            .layout(time.applyTo(layout.layout()));
    given(spacing, step::step);
    scale.applyTo(step::scale);
    return step;
  }
}
