package flickerlab.pipeline.evaluation;

import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.scores.ScoredPanel;
import java.util.List;
import java.util.Optional;

/** What each model predicts of each stimulus, having been trained without its source. */
public interface Predictions {

  ScoredPanel panel();

  /**
   * The models' names, without {@link TrainingMean}. The first is compared with each of the others.
   */
  List<String> models();

  /** Why a model has no values at all, if it has none. */
  Optional<String> obstacle(String model);

  Optional<Prediction> find(String model, Stimulus stimulus);

  default Optional<double[]> prediction(String model, Stimulus stimulus) {
    return find(model, stimulus).map(Prediction::scores);
  }

  /** The names of the models whose metric was scored by its fast path. */
  List<String> approximated();
}
