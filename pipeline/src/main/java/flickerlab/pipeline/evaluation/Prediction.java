package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.fit.PanelFit;
import org.jspecify.annotations.Nullable;

/**
 * What a model makes of one stimulus. Each array has a value for each sample, and NaN where there
 * is none.
 *
 * @param signal the model's output before the approach and any mapping to the scale, for a measure
 *     that fits its own
 * @param scores the predicted scores; null where there was nothing to train on
 */
public record Prediction(double[] signal, double @Nullable [] scores) {
  static Prediction of(PanelFit fit, Stimulus stimulus) {
    return new Prediction(fit.visibility(stimulus), fit.scores(stimulus));
  }
}
