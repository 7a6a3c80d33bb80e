package flickerlab.app;

import flickerlab.analysis.Curve;
import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import flickerlab.analysis.VarianceRatio;
import flickerlab.model.Workers;
import flickerlab.report.TableFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Measures metrics against one set of human scores. Arrays have a value for each clip, and NaN for
 * none.
 *
 * @param intervals each score's 95% half-width; null if unknown, as may be {@code limits}, past
 *     which an error is an outlier
 */
record Correlations(
    double[] scores,
    double @Nullable [] intervals,
    double @Nullable [] limits,
    Curve curve,
    int resamples,
    long seed) {
  /** With fewer clips, resamples repeat each other. */
  private static final int MIN_CLIPS = 8;

  /** One metric, with each clip's mapped value less its score. */
  record Fitted(
      Correlate.Metric summary,
      double[] values,
      double[] residuals,
      TableFigures.Scatter scatter) {}

  /** For some of the clips, with no intervals. */
  Correlations among(IntPredicate kept) {
    return new Correlations(
        IntStream.range(0, scores.length)
            .mapToDouble(i -> kept.test(i) ? scores[i] : Double.NaN)
            .toArray(),
        intervals,
        limits,
        curve,
        0,
        seed);
  }

  Fitted fit(String name, double[] values) {
    Pairs pairs = Pairs.complete(values, scores);
    Optional<Curve.Fitted> fitted = curve.fit(pairs);
    DoubleUnaryOperator mapping = fitted.map(Curve.Fitted::function).orElse(value -> Double.NaN);
    double[] residuals =
        IntStream.range(0, scores.length)
            .mapToDouble(i -> mapping.applyAsDouble(values[i]) - scores[i])
            .toArray();
    Pairs mapped = Pairs.complete(pairs.mapX(mapping).x(), pairs.y());
    Correlate.Metric summary =
        new Correlate.Metric(
            name,
            pairs.size(),
            Json.orNull(pairs.spearman()),
            Json.orNull(pairs.kendall()),
            Json.orNull(pairs.pearson()),
            Json.orNull(mapped.pearson()),
            Json.orNull(mapped.rmse()),
            interval(pairs, Pairs::spearman),
            interval(mapped, Pairs::pearson),
            interval(mapped, Pairs::rmse),
            Json.orNull(excesses(residuals, limits).map(excess -> excess > 0 ? 1 : 0).average()),
            Json.orNull(
                Math.sqrt(
                    excesses(residuals, intervals)
                        .map(excess -> excess * excess)
                        .average()
                        .orElse(Double.NaN))),
            fitted.map(Curve.Fitted::coefficients).orElse(List.of()),
            reason(mapped));
    return new Fitted(
        summary,
        values,
        residuals,
        new TableFigures.Scatter(name, pairs, fitted.map(Curve.Fitted::function).orElse(null)));
  }

  private @Nullable String reason(Pairs mapped) {
    if (mapped.pearson().isEmpty()) {
      return "a correlation needs three clips, a mapping more clips than it has coefficients, and"
          + " both need values that vary";
    }
    List<String> reasons = new ArrayList<>();
    if (resamples == 0 || mapped.size() < MIN_CLIPS) {
      reasons.add("intervals need resamples and eight clips, and groups get none");
    }
    if (intervals == null) {
      reasons.add("outliers and the excess error need a column of each score's interval");
    }
    return reasons.isEmpty() ? null : String.join("; ", reasons);
  }

  private static DoubleStream excesses(double[] residuals, double @Nullable [] allowed) {
    return allowed == null
        ? DoubleStream.empty()
        : IntStream.range(0, residuals.length)
            .mapToDouble(i -> Math.max(0, Math.abs(residuals[i]) - allowed[i]))
            .filter(Double::isFinite);
  }

  private @Nullable List<Double> interval(Pairs pairs, Function<Pairs, OptionalDouble> measure) {
    if (pairs.size() < MIN_CLIPS) {
      return null;
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] estimates = new double[resamples];
    Pairs drawn = new Pairs(new double[pairs.size()], new double[pairs.size()]);
    for (int round = 0; round < resamples; round++) {
      for (int i = 0; i < pairs.size(); i++) {
        int clip = random.nextInt(pairs.size());
        drawn.x()[i] = pairs.x()[clip];
        drawn.y()[i] = pairs.y()[clip];
      }
      estimates[round] = measure.apply(drawn).orElse(Double.NaN);
    }
    return Interval.bootstrap95(
            Arrays.stream(estimates).filter(Double::isFinite).toArray(), pairs.size())
        .map(Interval::ends)
        .orElse(null);
  }

  /** Each pair of metrics that can be compared, once. */
  List<Correlate.Comparison> compare(List<Fitted> metrics, int threads) {
    return Workers.map(
            threads,
            IntStream.range(0, metrics.size()).boxed().toList(),
            i ->
                metrics.stream()
                    .skip(i + 1L)
                    .flatMap(second -> compare(metrics.get(i), second).stream())
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private Optional<Correlate.Comparison> compare(Fitted one, Fitted other) {
    Pairs residuals = Pairs.complete(one.residuals, other.residuals);
    String first = one.summary.name();
    String second = other.summary.name();
    return VarianceRatio.of(residuals)
        .map(
            test -> {
              List<Double> ends =
                  interval(
                      residuals,
                      drawn ->
                          OptionalDouble.of(
                              (Math.sqrt(StatUtils.sumSq(drawn.x()))
                                      - Math.sqrt(StatUtils.sumSq(drawn.y())))
                                  / Math.sqrt(drawn.size())));
              return new Correlate.Comparison(
                  first,
                  second,
                  residuals.size(),
                  Json.orNull(test.ratio()),
                  test.critical(),
                  test.verdict() == 0 ? null : test.verdict() > 0 ? first : second,
                  ends,
                  ends == null || (ends.get(0) <= 0 && ends.get(1) >= 0)
                      ? null
                      : ends.get(1) < 0 ? first : second);
            });
  }
}
