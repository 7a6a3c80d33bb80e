package flickerlab.app;

import flickerlab.data.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fits the flicker model to a study's scores, and writes it to {@code results/model.json}. */
public final class Fit extends ModelStep<Fit, Fit.Result> {
  static final String MODEL_FILE = "model.json";

  /**
   * One parameter.
   *
   * @param ci95 the low and high ends of its interval over resampled subjects
   * @param reason why it was not fitted, or has no interval
   */
  public record Estimate(
      double value, @Nullable List<Double> ci95, boolean fitted, @Nullable String reason) {}

  /** The γ of one kind of flicker; {@code qp} holds the poor QP and the good one. */
  public record ConditionGamma(List<Integer> qp, double hz, Estimate gamma) {}

  /** A stimulus's fitted initial visibility h, and its flicker intensity fi. */
  public record Level(String stimulus, double value, double intensity) {}

  /**
   * The initial-visibility mapping, {@code h = curve(z(fi)) × sigma + mean_intercept + mean_slope ×
   * mean(fi)}.
   *
   * @param curve {@code logistic}, with coefficients b1 to b4, or {@code line}, with intercept and
   *     slope
   * @param offsets what each condition outside the main series adds
   */
  public record Mapping(
      String curve,
      List<Double> coefficients,
      double sigma,
      double meanIntercept,
      double meanSlope,
      Map<String, Double> offsets) {}

  /** What the model was fitted on, and how. */
  public record Provenance(
      String productVersion,
      String protocol,
      String scaling,
      double pixelsPerDegree,
      double displayScale,
      double ratedFromSeconds,
      double fitFromSeconds,
      int resamples,
      long seed,
      List<String> subjects,
      Map<String, String> stimulusChecksums) {}

  /**
   * The fitted model.
   *
   * @param gamma by poor QP, at the study's main frequency
   * @param threshold in pixels per 1/30 s on the study's display
   * @param rmse of the fitted traces against the mean scores
   */
  public record Result(
      boolean simulated,
      Map<String, Estimate> gamma,
      List<ConditionGamma> gammaByCondition,
      Estimate threshold,
      Estimate gain,
      Estimate tauSeconds,
      Estimate lambda,
      double rmse,
      List<Level> levels,
      Mapping initialVisibility,
      Provenance provenance)
      implements Tabular {
    @Override
    public String asText() {
      return ModelTables.parameters(this).asText();
    }
  }

  public Fit(Path study) {
    super(study);
  }

  @Override
  Result execute(Study study, Measurements measurements) {
    PanelFit fit = PanelFit.reporting(panel(study), measurements, settings(study), progress);
    return Json.keep(study, MODEL_FILE, FitSummary.of(study, fit, measurements, threads, progress));
  }
}
