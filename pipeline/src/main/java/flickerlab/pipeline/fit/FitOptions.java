package flickerlab.pipeline.fit;

import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.ScoredPanel;
import java.util.OptionalLong;

/**
 * What a user has chosen of a fit, before there is a panel to check it against.
 *
 * @param seed the seed for resampling, or empty to use the protocol's
 */
public record FitOptions(
    Scaling scaling,
    HeldParameters held,
    boolean fitLambda,
    boolean corrected,
    int resamples,
    OptionalLong seed) {
  public static final int USUAL_RESAMPLES = 1000;

  public FitSettings settingsFor(ContinuousPanel panel) {
    return new FitSettings(
        scaling, held.resolve(panel, scaling, fitLambda), corrected, resamples, seedFor(panel));
  }

  public long seedFor(ScoredPanel panel) {
    return seed.orElse(panel.protocol().seed());
  }
}
