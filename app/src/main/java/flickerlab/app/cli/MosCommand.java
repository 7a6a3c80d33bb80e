package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Mos;
import flickerlab.app.cli.options.ConditionOptions;
import flickerlab.app.cli.options.LayoutOptions;
import flickerlab.app.cli.options.ScaleOption;
import flickerlab.app.cli.options.Words;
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
    name = "mos",
    description = "One score for each clip, from a wide or long table of votes.",
    footer = "  flickerlab mos votes.csv --method p910 --out scores")
final class MosCommand extends TableCommand<Mos.Result> {
  @Parameters(
      index = "0",
      paramLabel = "VOTES",
      description =
          "A wide or long table, another tool's export, or a folder with a table for each subject.")
  private Path votes = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "More tables, where each subject has their own.")
  private List<Path> more = new ArrayList<>();

  @Mixin private LayoutOptions layout = new LayoutOptions();
  @Mixin private LayoutOptions.Rows rows = new LayoutOptions.Rows();

  @Option(
      names = "--method",
      completionCandidates = Words.VoteMethods.class,
      paramLabel = "NAME",
      description = "mean (default), p910, dmos or dv.")
  private @Nullable String method;

  @Option(
      names = "--screen",
      completionCandidates = Words.Screenings.class,
      paramLabel = "bt500",
      description = "Screen the subjects by ITU-R BT.500.")
  private @Nullable String screen;

  @Mixin private ScaleOption scale = new ScaleOption();

  @Mixin private ConditionOptions conditions = new ConditionOptions();

  @Override
  Mos step() {
    Mos step =
        configured(new Mos(Stream.concat(Stream.of(votes), more.stream()).toList()))
            .layout(rows.applyTo(layout.layout()));
    given(method, step::method);
    given(screen, step::screen);
    scale.applyTo(step::scale);

    conditions.applyTo(step::source, step::condition, step::pattern);
    return step;
  }
}
