package flickerlab.app;

import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import java.util.Arrays;

/** The choices behind a fit. */
record FitSettings(Scaling scaling, Holds holds, int resamples, long seed) {
  FitSettings {
    // The paper's scaling has no gain to fit.
    holds = scaling == Scaling.PAPER ? holds.withGain(1) : holds;
  }

  static Scaling scaling(String name) {
    return Arrays.stream(Scaling.values())
        .filter(scaling -> scaling.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("'" + name + "' is not a scaling; use relative or paper"));
  }
}
