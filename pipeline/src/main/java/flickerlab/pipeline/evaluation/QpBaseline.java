package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.Flicker;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Sources;

/** Predicts the training sources' mean score at the same poor QP. */
public final class QpBaseline extends SignalModel {
  public static final String NAME = "qp";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  double[] signal(Stimulus stimulus, Measurements measurements) {
    return new double[stimulus.source().frames()];
  }

  @Override
  Flicker group(Stimulus stimulus) {
    return new Flicker(Sources.flicker(stimulus).poorQp(), 0, 0);
  }
}
