package flickerlab.app.cli;

import flickerlab.app.AnalysisStep;
import picocli.CommandLine.Option;

/** The options that choose whose ratings count. */
final class PanelOptions {
  @Option(
      names = "--include-simulated",
      description = "Keep simulated subjects in, even though people have rated.")
  private boolean includeSimulated;

  @Option(names = "--no-screening", description = "Keep the subjects who fail screening.")
  private boolean noScreening;

  /** The options as given, for the next command to work from the same subjects. */
  String asFlags() {
    return (includeSimulated ? " --include-simulated" : "")
        + (noScreening ? " --no-screening" : "");
  }

  <S extends AnalysisStep<S, ?>> S applyTo(S step) {
    return step.includeSimulated(includeSimulated).screening(!noScreening);
  }
}
