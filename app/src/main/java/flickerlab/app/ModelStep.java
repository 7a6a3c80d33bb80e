package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.OptionalLong;

/** A step that fits the flicker model to the scores of the {@code follow} task. */
public abstract class ModelStep<S extends ModelStep<S, R>, R> extends AnalysisStep<S, R> {
  private static final int MIN_RESAMPLES = 40;

  private Scaling scaling = Scaling.RELATIVE;
  private int resamples = 1000;
  private OptionalLong seed = OptionalLong.empty();

  ModelStep(Path study) {
    super(study);
  }

  /** {@code relative}, the default, or {@code paper} for equation 12 as printed. */
  public S scaling(String name) {
    return with(() -> scaling = FitSettings.scaling(name));
  }

  /** How many times the subjects are resampled for the intervals; 0 gives none. */
  public S resamples(int count) {
    require(
        count == 0 || (count >= MIN_RESAMPLES && count <= 100_000),
        "--resamples must be 0, or from " + MIN_RESAMPLES + " to 100000");
    return with(() -> resamples = count);
  }

  /** In place of the protocol's seed. */
  public S seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  Panel panel(Study study) {
    return panel(study, Task.FOLLOW);
  }

  FitSettings settings(Study study) {
    return new FitSettings(scaling, Holds.NONE, resamples, seed.orElse(study.protocol().seed()));
  }
}
