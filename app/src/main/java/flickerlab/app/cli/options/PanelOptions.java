package flickerlab.app.cli.options;

import flickerlab.app.AnalysisStep;
import picocli.CommandLine.Option;

/** The options that choose whose ratings count. */
public final class PanelOptions {
  @Option(
      names = "--include-simulated",
      description = "Keep simulated subjects in, even though people have rated.")
  private boolean includeSimulated;

  @Option(names = "--no-screening", description = "Keep the subjects who fail screening.")
  private boolean noScreening;

  /** The options as given, for the next command to work from the same subjects. */
  public String asFlags() {
    return (includeSimulated ? " --include-simulated" : "")
        + (noScreening ? " --no-screening" : "");
  }

  public <S extends AnalysisStep<S, ?>> S applyTo(S step) {
    return step.includeSimulated(includeSimulated).screening(!noScreening);
  }
}
