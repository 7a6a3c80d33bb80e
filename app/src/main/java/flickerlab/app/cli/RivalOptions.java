package flickerlab.app.cli;

import flickerlab.app.ComparingStep;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the metrics that the model is compared with. */
final class RivalOptions {
  @Option(
      names = "--rivals",
      paramLabel = "NAME",
      split = ",",
      description =
          "all (default), none, or some of movie, fs-movie, psnr, ssim, ms-ssim and vif, each also"
              + " with -region. They are scored once and cached.")
  private @Nullable List<String> rivals;

  /** The option as given, for the next command to compare the same models. */
  String asFlags() {
    return rivals == null ? "" : " --rivals " + String.join(",", rivals);
  }

  <S extends ComparingStep<S, ?>> S applyTo(S step) {
    StepCommand.given(rivals, step::rivals);
    return step;
  }
}
