package flickerlab.model.fit;

import flickerlab.analysis.Interval;
import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Predictor;
import flickerlab.model.flicker.Published;
import java.util.Map;
import java.util.SortedMap;

/**
 * The result of a calibration.
 *
 * @param threshold the speed threshold in pixels per 1/30 s, on the study's display
 * @param thresholdSpan the range of thresholds that fit equally well
 * @param levels each stimulus's initial visibility h
 * @param rmse the weighted error of the fitted traces against the mean scores
 */
public record FittedModel(
    SortedMap<Flicker, Parameter> gamma,
    Parameter threshold,
    Interval thresholdSpan,
    Parameter gain,
    Parameter delaySeconds,
    Parameter tauSeconds,
    Parameter lambda,
    Map<String, Double> levels,
    double rmse) {
  /** The γ of a kind of flicker; the published one for a kind that was not in the fit. */
  public double gammaOf(Flicker kind) {
    Parameter fitted = gamma.get(kind);
    return fitted == null ? Published.gamma(kind.poorQp()) : fitted.value();
  }

  public FittedModel withUndeterminedThreshold(String reason) {
    return new FittedModel(
        gamma,
        new Parameter(threshold.value(), reason),
        thresholdSpan,
        gain,
        delaySeconds,
        tauSeconds,
        lambda,
        levels,
        rmse);
  }

  public Hand hand() {
    return new Hand(delaySeconds.value(), tauSeconds.value());
  }

  /** The visibility as the hand follows it, unclamped. The scores are this times the approach. */
  public double[] followed(Predictor predictor, double[] approach, Flicker kind, double level) {
    double[] visibility =
        predictor
            .response(threshold.value(), lambda.value())
            .visibility(level, gain.value(), gammaOf(kind));
    return hand().follow(visibility, approach, predictor.motion().framesPerSecond());
  }
}
