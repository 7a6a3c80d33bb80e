package flickerlab.pipeline.fit;

import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.Refusal;
import java.util.Arrays;

/**
 * The choices behind a fit.
 *
 * @param corrected whether it allows for the subjects' approach to their first rating, and their
 *     delay
 */
public record FitSettings(
    Scaling scaling, Holds holds, boolean corrected, int resamples, long seed) {
  public FitSettings {
    // The paper's scaling has no gain to fit.
    holds = scaling == Scaling.PAPER ? holds.withGain(1) : holds;
    holds = corrected ? holds : holds.withDelay(holds.delaySeconds().orElse(0));
  }

  /** The default fit. */
  public static FitSettings usual(int resamples, long seed) {
    return new FitSettings(Scaling.RELATIVE, Holds.DEFAULT, true, resamples, seed);
  }

  public FitSettings uncorrected() {
    return new FitSettings(scaling, holds, false, resamples, seed);
  }

  public static Scaling scaling(String name) {
    return Arrays.stream(Scaling.values())
        .filter(scaling -> scaling.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("'" + name + "' is not a scaling; use relative or paper"));
  }
}
