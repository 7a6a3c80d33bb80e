package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Correlate;
import flickerlab.app.Layout;
import flickerlab.app.cli.options.ShapeOptions;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "correlate",
    description = "Compare metrics with human scores.",
    footer =
        "  flickerlab correlate mos.csv metrics.csv --subjective MOS --key video_name --out"
            + " results")
final class CorrelateCommand extends TableCommand<Correlate.Result> {
  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description =
          "Tables, logs of libvmaf or FFmpeg, or folders of those. They are joined on the key.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--subjective",
      paramLabel = "COL",
      required = true,
      description = "The column of human scores.")
  private String subjective = "";

  @Option(
      names = "--metrics",
      paramLabel = "COL",
      split = ",",
      description = "The metrics' columns (default: every other column of numbers).")
  private @Nullable List<String> metrics;

  @Option(
      names = "--key",
      paramLabel = "COL",
      description =
          "The column that names each clip (default: inferred). Where the tables differ, give it"
              + " once for each.")
  private @Nullable List<String> keys;

  @Option(
      names = "--clip",
      paramLabel = "COL",
      split = ",",
      description = "The columns that together name a clip, in every table.")
  private @Nullable List<String> clip;

  @Mixin private ShapeOptions shape = new ShapeOptions();

  @Option(
      names = "--by",
      paramLabel = "COL",
      description = "Also give results for each value of this column.")
  private @Nullable String by;

  @Option(
      names = "--mapping",
      completionCandidates = Words.Mappings.class,
      paramLabel = "NAME",
      description = "logistic4 (default), logistic3, logistic5 or line.")
  private @Nullable String mapping;

  @Option(
      names = "--ci",
      paramLabel = "COL",
      description = "Each score's 95%% half-width (default: ci or ci95).")
  private @Nullable String ci;

  @Option(
      names = "--sd",
      paramLabel = "COL",
      description = "Each clip's SD over subjects (default: sd or std).")
  private @Nullable String sd;

  @Option(
      names = "--outlier-sd",
      paramLabel = "K",
      description = "Count errors beyond K SDs as outliers, in place of the interval.")
  private @Nullable Double outlierSd;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "Resamples of the clips (default 1000; 0 for none).")
  private @Nullable Integer resamples;

  @Option(names = "--seed", paramLabel = "N", description = "The resampling's seed (default 1).")
  private @Nullable Long seed;

  @Override
  Correlate step() {
    Correlate step = configured(new Correlate(tables, subjective));
    given(metrics, step::metrics);
    given(keys, step::keys);
    Layout layout = shape.layout();
    given(clip, layout::clip);
    step.layout(layout);
    given(by, step::by);
    given(mapping, step::mapping);
    given(ci, step::ci);
    given(sd, step::sd);
    given(outlierSd, step::outlierSd);
    given(resamples, step::resamples);
    given(seed, step::seed);
    return step;
  }
}
