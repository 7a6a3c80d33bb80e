package flickerlab.app;

import flickerlab.app.ratingmethods.StudyMethod;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.tables.ClaimTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.scores.Panels;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Compares the flicker model and its rivals with the collected scores, or the metrics alone with
 * votes. Each source is predicted from the others.
 */
public final class Evaluate extends ComparingStep<Evaluate, Evaluate.Result> {

  /**
   * How well a model agrees with the scores of one stimulus. A value is null where a trace is
   * constant, or where there was nothing to train on.
   *
   * @param plcc the paper's measure, as are {@code srocc} and {@code rmse}: it is taken over all
   *     rated frames, after a logistic fitted to this stimulus
   * @param predicted the mean prediction over the frames that {@code score} is the mean of
   */
  public record StimulusAgreement(
      String name,
      String source,
      String condition,
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse,
      @Nullable Double predicted,
      @Nullable Double score) {}

  /**
   * The usual measure for votes: over all clips, with PLCC and RMSE after a logistic that was
   * fitted to them all.
   */
  public record Overall(@Nullable Double plcc, @Nullable Double srocc, @Nullable Double rmse) {}

  /** The error of a model's predictions of one held-out source. */
  public record SourceError(String name, double rmse) {}

  /**
   * One model. Higher correlations and a lower RMSE are better.
   *
   * @param plcc the PLCC over the frames of all stimuli, from where the fit starts and with no
   *     remapping; {@code srocc} and {@code rmse} are taken in the same way
   * @param clipPlcc the PLCC between the stimuli's mean predictions and their mean scores; {@code
   *     clipSrocc} and {@code clipRmse} are taken in the same way
   * @param meanStimulusPlcc the mean over stimuli of {@link StimulusAgreement#plcc()}, as {@code
   *     meanStimulusSrocc} is of their SROCC
   * @param overall the usual measure for votes, or null for continuous ratings. A vote is a clip's
   *     only sample, so for votes the measures by frame equal those by clip, and the paper's
   *     measure is undefined.
   * @param reason why a value here is null
   */
  public record Model(
      String name,
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse,
      int frames,
      @Nullable Double clipPlcc,
      @Nullable Double clipSrocc,
      @Nullable Double clipRmse,
      @Nullable Double meanStimulusPlcc,
      @Nullable Double meanStimulusSrocc,
      @Nullable Overall overall,
      @Nullable String reason,
      List<SourceError> sources,
      List<StimulusAgreement> stimuli) {}

  /**
   * The best value of each of a {@link Model}'s measures that the panel's own noise allows.
   *
   * @param splitHalfPlcc the PLCC between the mean scores of two halves of the panel, frame by
   *     frame
   */
  public record Ceiling(
      @Nullable Double plcc,
      @Nullable Double srocc,
      @Nullable Double rmse,
      @Nullable Double clipPlcc,
      @Nullable Double clipSrocc,
      @Nullable Double clipRmse,
      @Nullable Double meanStimulusPlcc,
      @Nullable Double meanStimulusSrocc,
      @Nullable Double splitHalfPlcc,
      @Nullable String reason) {}

  /**
   * The claim on other footage: a paired t-test on two models' errors, source by source.
   *
   * @param rmseDifference the model's RMSE minus the rival's, averaged over sources; it is negative
   *     where the model is nearer the scores
   * @param ci95 the ends of that difference's 95% interval, not corrected for the number of
   *     comparisons
   * @param pHolm p after Holm's correction over all of a result's {@code comparisons} but the
   *     primary rival's. That test and {@code againstMean} need no correction, so there it equals
   *     p.
   * @param better the name of the better one; null where neither has been shown to be
   * @param reason why {@code better} is null
   * @param sourcesNeeded where neither is better, about how many sources like these would settle
   *     it; null past 200, or from fewer than four sources
   */
  public record Comparison(
      String model,
      String rival,
      int sources,
      @Nullable Double rmseDifference,
      @Nullable List<Double> ci95,
      @Nullable Double p,
      @Nullable Double pHolm,
      @Nullable String better,
      @Nullable String reason,
      @Nullable Integer sourcesNeeded) {}

  /**
   * The claim on these clips: two models' errors on the clips that were rated, with chance taken
   * from resampling the subjects.
   *
   * @param rmseDifference the model's {@link Model#rmse} minus the rival's; it is negative where
   *     the model is nearer the scores
   * @param ci95 the ends of the 95% interval of that difference against scores free of the panel's
   *     noise, not corrected for the number of comparisons
   * @param pHolm p, corrected as in a {@link Comparison}
   * @param better the name of the better one; null where neither has been shown to be
   * @param reason why {@code better} is null
   */
  public record ClipsComparison(
      String model,
      String rival,
      @Nullable Double rmseDifference,
      @Nullable List<Double> ci95,
      @Nullable Double pHolm,
      @Nullable String better,
      @Nullable String reason) {}

  /**
   * The models side by side. The first is the fitted flicker model or, for votes, the first metric.
   *
   * @param againstMean the test of the first model against predicting the training sources' mean
   *     score
   * @param comparisons the tests of the first model against each of the others
   * @param primaryRival the rival that the protocol named beforehand; null if it is not among them
   * @param onTheseClips the same comparisons as a claim about the rated clips alone, as {@code
   *     againstMeanOnTheseClips} is
   * @param task {@code follow}, {@code vote}, {@code impairment} or {@code compare}
   * @param fast the models that were scored by MOVIE's fast path
   */
  public record Result(
      boolean simulated,
      String task,
      List<Model> models,
      Ceiling noiseCeiling,
      Comparison againstMean,
      List<Comparison> comparisons,
      @Nullable String primaryRival,
      ClipsComparison againstMeanOnTheseClips,
      List<ClipsComparison> onTheseClips,
      List<String> fast)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(
          List.of(
              StudyMethod.ofTask(task).agreementTable(this),
              ClaimTables.onTheseClips(this),
              ClaimTables.onOtherFootage(this)));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(
          EvaluationTables.all(StudyMethod.ofTask(task).agreementTable(this), this));
    }
  }

  public Evaluate(Path study) {
    super(study);
  }

  @Override
  Result execute(StudyMethod method, Panels panels) {
    return Json.keep(
        panels.work().study(),
        ResultFiles.EVALUATION,
        method.evaluate(panels, fitOptions(), chosenRivals(panels.work().study().protocol())));
  }
}
