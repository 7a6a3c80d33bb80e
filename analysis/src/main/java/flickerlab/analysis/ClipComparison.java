package flickerlab.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Tests which of two models is nearer the scores of the clips that were rated. The clips are fixed,
 * and chance lies only in who rated them, so the unit is the subject.
 *
 * @param chance the errors of predicting the training sources' mean score
 * @param subjects the size of the panel that was resampled
 */
public record ClipComparison(SquaredErrors chance, int subjects) {
  /**
   * One comparison.
   *
   * @param difference the model's RMSE less the rival's; NaN if either has none
   * @param ci95 the interval of that difference against scores free of noise
   * @param adjustedP NaN without a test
   */
  public record Outcome(
      double difference, Optional<Interval> ci95, double adjustedP, Finding finding) {}

  /** The model against chance. This test stands alone, so it needs no correction. */
  public Outcome againstChance(SquaredErrors model) {
    return outcome(model, chance, p(model, chance), true);
  }

  /** The model against each rival, corrected as by {@link ErrorComparison#against}. */
  public List<Outcome> against(SquaredErrors model, List<SquaredErrors> rivals, int primary) {
    double[] adjusted =
        Holm.adjustBeside(primary, rivals.stream().mapToDouble(rival -> p(model, rival)).toArray());
    return IntStream.range(0, rivals.size())
        .mapToObj(
            i -> {
              SquaredErrors nearer = model.rmse() < rivals.get(i).rmse() ? model : rivals.get(i);
              return outcome(
                  model,
                  rivals.get(i),
                  adjusted[i],
                  againstChance(nearer).finding == Finding.MODEL_IS_BETTER);
            })
        .toList();
  }

  private Outcome outcome(
      SquaredErrors model, SquaredErrors rival, double adjustedP, boolean nearerPredicts) {
    double difference = model.rmse() - rival.rmse();
    if (Double.isNaN(adjustedP)) {
      return new Outcome(difference, Optional.empty(), adjustedP, Finding.UNTESTED);
    }
    Interval spread =
        Interval.bootstrap95(
                differences(model, rival, square -> Math.sqrt(Math.max(0, square))), subjects)
            .orElseThrow();
    // Noise draws the observed difference towards zero, at times out of the interval, which is then
    // widened to hold it.
    Interval ci95 =
        new Interval(Math.min(spread.low(), difference), Math.max(spread.high(), difference));
    return new Outcome(
        difference,
        Optional.of(ci95),
        adjustedP,
        Finding.of(
            difference, adjustedP < ErrorComparison.ALPHA && !ci95.contains(0), nearerPredicts));
  }

  /**
   * The difference of two mean squared errors is linear in the scores, so it is a mean over
   * subjects, and Student's t applies with the resamples' standard error.
   */
  private double p(SquaredErrors model, SquaredErrors rival) {
    if (model.count() == 0 || rival.count() == 0 || model.resampled().length < 2 || subjects < 2) {
      return Double.NaN;
    }
    double difference =
        Math.abs(model.observed() / model.count() - rival.observed() / rival.count());
    double error =
        Math.sqrt(
            StatUtils.variance(differences(model, rival, square -> square))
                * subjects
                / (subjects - 1));
    if (difference < 1e-9) {
      return 1;
    }
    return error == 0
        ? 0
        : 2 * new TDistribution(null, subjects - 1).cumulativeProbability(-difference / error);
  }

  private static double[] differences(
      SquaredErrors model, SquaredErrors rival, DoubleUnaryOperator ofMeanSquare) {
    return IntStream.range(0, model.resampled().length)
        .mapToDouble(
            i ->
                ofMeanSquare.applyAsDouble(model.resampledMeanSquare(i))
                    - ofMeanSquare.applyAsDouble(rival.resampledMeanSquare(i)))
        .toArray();
  }
}
