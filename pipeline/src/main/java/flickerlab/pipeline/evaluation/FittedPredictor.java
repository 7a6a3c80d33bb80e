package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import java.util.function.Function;

/** The backward-masking predictor, with its parameters fitted to the training sources. */
public final class FittedPredictor implements FlickerModel {
  public static final String NAME = "flicker-model";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Function<Stimulus, Prediction> train(Training training) {
    return stimulus -> Prediction.of(training.fit(), stimulus);
  }
}
