package flickerlab.app;

import flickerlab.data.Stimulus;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What each model predicts of each stimulus, having been trained without its source. */
interface Predictions {
  /**
   * Predicts the training sources' mean score. It is what a model must beat, and is not among
   * {@link #models}.
   */
  String MEAN = "training-mean";

  /**
   * What a model makes of one stimulus, a value for each sample and NaN for none.
   *
   * @param signal before any mapping to the scale, for a measure that fits its own
   * @param scores null where there was nothing to train on
   */
  record Prediction(double[] signal, double @Nullable [] scores) {}

  ScoredPanel panel();

  /** The first is compared with each of the others. */
  List<String> models();

  /** Why a model has no values at all, if it has none. */
  Optional<String> obstacle(String model);

  Optional<Prediction> find(String model, Stimulus stimulus);

  default Optional<double[]> prediction(String model, Stimulus stimulus) {
    return find(model, stimulus).map(Prediction::scores);
  }
}
