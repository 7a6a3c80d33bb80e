package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.function.Function;

/**
 * The backward-masking predictor with the paper's parameters and scaling. The paper published no
 * levels, so those are still fitted.
 */
public final class PublishedPredictor implements FlickerModel {
  public static final String NAME = "flicker-model-published";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Function<Stimulus, Prediction> train(Training training) {
    ContinuousPanel panel = training.panel();
    Holds holds =
        Holds.DEFAULT
            .withThreshold(Published.THRESHOLD * panel.protocol().display().scale())
            .withDelay(training.hand().delaySeconds())
            .withTau(training.hand().tauSeconds());
    for (Stimulus stimulus : panel.stimuli()) {
      int qp = Sources.flicker(stimulus).poorQp();
      holds = holds.withGamma(qp, Published.gamma(qp));
    }
    PanelFit fit =
        new PanelFit(
            panel,
            training.measurements(),
            new FitSettings(Scaling.PAPER, holds, training.fit().settings().corrected(), 0, 0));
    return stimulus -> Prediction.of(fit, stimulus);
  }
}
