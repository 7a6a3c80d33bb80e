package flickerlab.pipeline.evaluation;

import flickerlab.model.flicker.Hand;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;

/**
 * All that a model may learn from while one source is held out.
 *
 * @param panel the ratings of the other sources, screened without the held-out one
 * @param fit the paper's predictor as fitted to that panel
 */
public record Training(ContinuousPanel panel, Measurements measurements, PanelFit fit) {
  /** How this panel's hands followed what they saw. Every model is given the same. */
  public Hand hand() {
    return fit.model().hand();
  }
}
