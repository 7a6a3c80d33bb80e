package flickerlab.app;

import flickerlab.app.page.ReportParts;
import flickerlab.app.page.opening.Answers;
import flickerlab.app.page.opening.FitAnswers;
import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.app.results.FitSummary;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.tables.FitTables;
import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.Panels;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Task;
import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Fits the flicker model to a study's scores, and writes it to {@code results/model.json}. */
public final class Fit extends FittingStep<Fit, Fit.Result> {

  private static final String PLOT = "results/threshold-error";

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

  /**
   * A stimulus's initial visibility h.
   *
   * @param intensity its flicker intensity fi
   */
  public record Level(
      String stimulus, double value, @Nullable List<Double> ci95, double intensity) {}

  /**
   * The error of the fit with the threshold at one value, the hand as fitted, and the rest fitted
   * again.
   */
  public record ThresholdError(double threshold, double rmse) {}

  /** γ at one gap in MS-SSIM. */
  public record GammaAtGap(double gap, double gamma) {}

  /** What a flicker frequency adds to the level and to γ. */
  public record FrequencyOffset(double hz, double level, double gamma) {}

  /**
   * What {@link Predict} needs for a clip with a reference: the level as a curve in the logarithm
   * of the gap in MS-SSIM between its good and its poor frames, and γ by that gap.
   *
   * @param curve {@code logistic} or {@code line}, with coefficients as in {@link Mapping}
   * @param leastGap the smallest gap that was rated, as {@code greatestGap} is the largest
   * @param topSpeed the top speed of any rated object, in pixels per 1/30 s
   */
  public record FromGap(
      String curve,
      List<Double> coefficients,
      double leastGap,
      double greatestGap,
      List<GammaAtGap> gamma,
      List<FrequencyOffset> frequencies,
      double topSpeed) {}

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

  /**
   * What the model was fitted on, and how.
   *
   * @param held the parameters that were not to be fitted
   * @param scoresSha256 the checksum of the subjects' difference scores
   */
  public record Provenance(
      String productVersion,
      String protocol,
      String scaling,
      double pixelsPerDegree,
      double displayScale,
      double ratedFromSeconds,
      double fitFromSeconds,
      String levelFrom,
      Map<String, Double> held,
      boolean screening,
      int resamples,
      long seed,
      List<String> subjects,
      List<String> rejectedSubjects,
      String scoresSha256,
      Map<String, String> stimulusChecksums) {}

  /**
   * One moment of the panel's response, after the shift by each subject's lag.
   *
   * @param referenceRating the mean rating of the hidden references
   * @param approach the share A of the visibility that has reached the scores
   */
  public record ResponsePoint(double seconds, double referenceRating, double approach) {}

  /**
   * How the subjects reached their first rating.
   *
   * @param approachFrom what A was measured from: {@code random-starts}, {@code references}, or
   *     {@code none} where the fit is not corrected for it
   * @param laterOnReferencesSeconds how much later subjects first move on a reference than on a
   *     flickering clip; null if too few trials ended far from their start
   * @param uncorrectedGamma γ without the correction; empty unless that difference puts the
   *     correction in doubt
   */
  public record Response(
      String approachFrom,
      boolean randomStarts,
      List<ResponsePoint> trace,
      @Nullable Double laterOnReferencesSeconds,
      @Nullable List<Double> laterOnReferencesCi95,
      List<ConditionGamma> uncorrectedGamma) {}

  /**
   * The model against a simpler account, on subjects that the fit has not seen.
   *
   * @param name {@code constant}, {@code speed-rule}, {@code no-adaptation} or {@code no-threshold}
   * @param rmseDifference the model's RMSE on one subject less the account's, averaged over
   *     subjects; it is negative where the model predicts better
   * @param better {@code flicker-model} or the account's name; null where neither has been shown to
   *     be
   * @param reason why {@code better} is null
   */
  public record Alternative(
      String name,
      @Nullable Double rmseDifference,
      @Nullable List<Double> ci95,
      @Nullable String better,
      @Nullable String reason) {}

  /**
   * The speed rule's visibility at a speed in pixels per 1/30 s, as a share of that at the lowest
   * speed that was fitted, which is usually rest.
   */
  public record ShareAtSpeed(double speed, double share) {}

  /**
   * The fitted model.
   *
   * @param gamma γ for each poor QP, at the study's main frequency
   * @param threshold the speed threshold, in pixels per 1/30 s on the study's display
   * @param rmse the error of the fitted traces against the mean scores
   * @param noise about what that error would be if the model were right; null for one subject
   * @param speedRule the best plain speed rule, over the speeds that were fitted
   * @param speedMatters whether that rule predicts unseen subjects better than constant visibility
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
      FromGap fromGap,
      List<ThresholdError> errorByThreshold,
      Provenance provenance,
      Estimate delaySeconds,
      @Nullable Double noise,
      Response response,
      List<Alternative> alternatives,
      List<ShareAtSpeed> speedRule,
      boolean speedMatters)
      implements StepResult {
    @Override
    public String asText() {
      return FitTables.parameters(this).asText()
          + "\n"
          + FitTables.alternatives(this).asText()
          + "\n"
          + Answers.asText(new FitAnswers(this).both())
          + "\nIn the study's folder, results/"
          + ResultFiles.MODEL
          + " is the model, and "
          + PLOT
          + ".png plots the error against the threshold.\n";
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(
          List.of(
              FitTables.parameters(this),
              FitTables.levels(this),
              FitTables.alternatives(this),
              FitTables.speedRule(this)));
    }
  }

  public Fit(Path study) {
    super(study);
  }

  @Override
  Result execute(StudyMethod method, Panels panels) {
    Study study = panels.work().study();
    Design.requireFlickerModel(study);
    ContinuousPanel panel = panels.continuous(Task.FOLLOW);
    Result result =
        Json.keep(
            study,
            ResultFiles.MODEL,
            FitSummary.of(panels.work(), panel, fitOptions().settingsFor(panel)));
    try (Scratch scratch = new Scratch(folder)) {
      Figure plot = ReportParts.thresholdProfile(result).figure(result.simulated());
      for (String name : List.of(PLOT + ".svg", PLOT + ".png")) {
        plot.write(scratch.file(name));
        scratch.publish(name);
      }
    }
    return result;
  }
}
