package flickerlab.pipeline.evaluation;

import static java.util.Objects.requireNonNull;

import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.SpeedRule;
import flickerlab.model.flicker.Scaling;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Predicts continuous scores as a mapping of a metric times the speed rule of the training sources.
 * The metric gives the flicker's strength, and the rule says how much of it motion hides.
 */
final class MetricAndSpeedModel extends MetricModel {
  private static final String SUFFIX = "-speed";

  MetricAndSpeedModel(ScoredRival rival) {
    super(rival);
  }

  /** Of the metrics, only MOVIE is also combined with speed, since it is the model's main rival. */
  static boolean isOfferedFor(String metric) {
    return metric.equals("movie") || metric.equals("movie-region");
  }

  /**
   * The name of the metric in a model that combines it with speed. Any other name stays as it is.
   */
  static String metricOf(String model) {
    String metric =
        model.endsWith(SUFFIX) ? model.substring(0, model.length() - SUFFIX.length()) : model;
    return isOfferedFor(metric) ? metric : model;
  }

  @Override
  public String name() {
    return super.name() + SUFFIX;
  }

  @Override
  Function<Stimulus, double[]> factors(Training training) {
    SpeedRule rule = training.fit().speedRule();
    return stimulus -> {
      double[] approach = super.factors(training).apply(stimulus);
      double[] shares =
          rule.shares(
              training.measurements().predictor(stimulus.source(), Scaling.RELATIVE), approach);
      Arrays.setAll(shares, i -> Math.max(0, shares[i]) * approach[i]);
      return shares;
    };
  }

  /** The metric alone is not this model's output, so that is its scores without the approach. */
  @Override
  public Function<Stimulus, Prediction> train(Training training) {
    Function<Stimulus, Prediction> predictor = super.train(training);
    return stimulus -> {
      double[] scores = requireNonNull(predictor.apply(stimulus).scores());
      double[] visibility = training.fit().response().on(stimulus.source());
      Arrays.setAll(visibility, i -> scores[i] / visibility[i]);
      return new Prediction(visibility, scores);
    };
  }
}
