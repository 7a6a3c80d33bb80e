package flickerlab.app.cli;

import static flickerlab.app.cli.StepCommand.given;

import flickerlab.app.ModelStep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that fits the model. */
final class ModelOptions {
  @Mixin private PanelOptions panel = new PanelOptions();

  @Option(
      names = "--scaling",
      paramLabel = "NAME",
      description = "relative (default), or paper for equation 12 as printed.")
  private @Nullable String scaling;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "Resamples of the subjects for the intervals (default 1000; 0 for none).")
  private @Nullable Integer resamples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The resampling's seed (default: the protocol's).")
  private @Nullable Long seed;

  /** The options as given, for the next command to work from the same model. */
  String asFlags() {
    return panel.asFlags()
        + (scaling == null ? "" : " --scaling " + scaling)
        + (resamples == null ? "" : " --resamples " + resamples)
        + (seed == null ? "" : " --seed " + seed);
  }

  <S extends ModelStep<S, ?>> S applyTo(S step) {
    given(scaling, step::scaling);
    given(resamples, step::resamples);
    given(seed, step::seed);
    return panel.applyTo(step);
  }
}
