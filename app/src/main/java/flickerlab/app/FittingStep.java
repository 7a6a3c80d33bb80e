package flickerlab.app;

import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.pipeline.fit.FitSettings;
import flickerlab.pipeline.fit.HeldParameters;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A step that fits the flicker model to the scores of the {@code follow} task. */
public abstract class FittingStep<S extends FittingStep<S, R>, R extends StepResult>
    extends AnalysisStep<S, R> {
  static final int MIN_RESAMPLES = 40;

  private final HeldParameters held = new HeldParameters();
  private boolean fitLambda;
  private boolean uncorrected;

  private Scaling scaling = Scaling.RELATIVE;
  private int resamples = FitOptions.USUAL_RESAMPLES;
  private OptionalLong seed = OptionalLong.empty();

  FittingStep(Path study) {
    super(study);
  }

  /**
   * Chooses how activation is scaled: {@code relative}, the default, or {@code paper} for equation
   * 12 as printed.
   */
  public S scaling(String name) {
    return with(() -> scaling = FitSettings.scaling(name));
  }

  /**
   * Holds a parameter at its published value: {@code gamma}, one QP's such as {@code gamma44},
   * {@code threshold}, {@code gain}, {@code delay}, {@code tau} or {@code lambda}.
   */
  public S hold(String parameter) {
    return with(() -> held.add(parameter, OptionalDouble.empty()));
  }

  /**
   * Holds a parameter at a given value. It takes the names that {@link #hold(String)} does, and
   * {@code level:STIMULUS}.
   */
  public S hold(String parameter, double value) {
    return with(() -> held.add(parameter, OptionalDouble.of(value)));
  }

  /** Sets whether λ is fitted. By default it is held at the published 0.7. */
  public S fitLambda(boolean value) {
    return with(() -> fitLambda = value);
  }

  /**
   * Sets whether the fit ignores the subjects' approach to their first rating, and their delay. By
   * default it allows for both, since they can make γ several times too high.
   */
  public S uncorrected(boolean value) {
    return with(() -> uncorrected = value);
  }

  /** How many times the subjects are resampled for the intervals; 0 gives none. */
  public S resamples(int count) {
    requireResamples(count);
    return with(() -> resamples = count);
  }

  static void requireResamples(int count) {
    require(
        count == 0 || (count >= MIN_RESAMPLES && count <= 100_000),
        "--resamples must be 0, or from " + MIN_RESAMPLES + " to 100000");
  }

  /** Sets the seed for resampling, in place of the protocol's. */
  public S seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  FitOptions fitOptions() {
    return new FitOptions(scaling, held, fitLambda, !uncorrected, resamples, seed);
  }
}
