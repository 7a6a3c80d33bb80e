package flickerlab.app.results;

import flickerlab.app.Fit;
import java.util.Map;

/**
 * The part of a stored {@link Fit.Result} that is read back. Every release has written these keys,
 * so a model file of any of them can be used.
 */
record ModelFile(
    boolean simulated,
    Map<String, Fit.Estimate> gamma,
    Fit.Estimate threshold,
    Fit.Estimate gain,
    Fit.Estimate lambda,
    Fit.FromGap fromGap,
    Fit.Provenance provenance) {}
