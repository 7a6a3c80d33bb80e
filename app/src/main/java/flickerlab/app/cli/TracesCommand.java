package flickerlab.app.cli;

import flickerlab.app.Traces;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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

  @Option(
      names = "--scale",
      paramLabel = "END",
      split = ",",
      description = "LOW,HIGH of the scale (default: guessed).")
  private @Nullable List<Double> scale;

  @Override
  Traces step() {
    Traces step = configured(new Traces(ratings));
    given(spacing, step::step);
    givenScale(scale, step::scale);
    return step;
  }
}
