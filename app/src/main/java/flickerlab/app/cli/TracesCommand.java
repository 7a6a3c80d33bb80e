package flickerlab.app.cli;

import flickerlab.app.Traces;
import java.nio.file.Path;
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
          "The columns subject, stimulus, frame or time, and rating; optionally lag and reference.")
  private Path ratings = Path.of("");

  @Option(
      names = "--step",
      paramLabel = "S",
      description = "Resample uneven samples at this spacing, holding each until the next.")
  private @Nullable Double spacing;

  @Mixin private ScaleOption scale = new ScaleOption();

  @Override
  Traces step() {
    Traces step = configured(new Traces(ratings));
    given(spacing, step::step);
    scale.applyTo(step::scale, this);
    return step;
  }
}
