package flickerlab.pipeline.bootstrap;

import flickerlab.analysis.Interval;
import flickerlab.analysis.SubjectBootstrap;
import flickerlab.data.Study;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.Flicker;
import flickerlab.model.fit.Parameter;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Cache;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Intervals for a fit's parameters, from fitting it again to panels drawn from its own subjects.
 */
public final class Resampling {
  /**
   * The 95% intervals, by the parameter's name. A parameter that no resample could fit has none.
   *
   * @param fittedShare for each parameter, the share of the resamples that could fit it
   */
  public record Intervals(Map<String, Interval> byName, Map<String, Double> fittedShare) {
    public static final Intervals NONE = new Intervals(Map.of(), Map.of());
  }

  /**
   * The kind under which intervals are cached. No other cache entry depends on ratings, so only
   * these are deleted when a subject is erased.
   */
  public static final String CACHED = "intervals";

  public static final String THRESHOLD = "threshold";
  public static final String GAIN = "gain";
  public static final String DELAY = "delay";
  public static final String TAU = "tau";
  public static final String LAMBDA = "lambda";

  /**
   * With fewer subjects than this, the resamples vary too little and a 95% interval misses far too
   * often.
   */
  public static final int MIN_SUBJECTS = 8;

  private Resampling() {}

  public static String gamma(Flicker kind) {
    return "γ, " + Sources.label(kind);
  }

  public static String level(String stimulus) {
    return "level:" + stimulus;
  }

  /** Why there are no intervals, if there are none. */
  public static Optional<String> obstacle(PanelFit fit) {
    if (fit.settings().resamples() == 0) {
      return Optional.of("no interval, as no resamples were asked for");
    }
    return fit.panel().contributors().size() < MIN_SUBJECTS
        ? Optional.of("no interval, as resampling needs " + MIN_SUBJECTS + " subjects")
        : Optional.empty();
  }

  public static Intervals cached(Study study, PanelFit fit, int threads, Listener progress) {
    return new Cache(study)
        .get(
            CACHED,
            Intervals.class,
            List.of(
                fit.model().toString(),
                fit.settings().toString(),
                fit.panel().checksum(),
                fit.response().whole()),
            () -> {
              progress.working(
                  "Fitting " + fit.settings().resamples() + " resamples of the subjects");
              return of(fit, threads, progress);
            });
  }

  public static Intervals of(PanelFit fit, int threads, Listener progress) {
    List<String> subjects = fit.panel().contributors();
    List<FittedModel> refits =
        Meter.map(
            threads,
            IntStream.range(0, fit.settings().resamples()).boxed().toList(),
            progress,
            "Resampling",
            number -> refit(fit, subjects, number));
    List<Map<String, Double>> estimates = refits.stream().map(Resampling::fittedValues).toList();
    Map<String, Interval> intervals = new TreeMap<>();
    Map<String, Double> shares = new TreeMap<>();
    for (String name : fittedValues(fit.model()).keySet()) {
      double[] fitted =
          estimates.stream()
              .map(values -> values.get(name))
              .filter(Objects::nonNull)
              .mapToDouble(value -> value)
              .toArray();
      shares.put(name, (double) fitted.length / estimates.size());
      Interval.bootstrap95(fitted, subjects.size())
          .ifPresent(interval -> intervals.put(name, interval));
    }
    // A fit's error is flat over a span of thresholds, and the truth may lie anywhere in that span.
    // So the interval runs from the lower bound of the spans' low ends to the upper bound of their
    // high ends.
    Function<ToDoubleFunction<Interval>, Interval> ofEnds =
        end ->
            Interval.bootstrap95(
                    refits.stream().map(FittedModel::thresholdSpan).mapToDouble(end).toArray(),
                    subjects.size())
                .orElseThrow();
    intervals.computeIfPresent(
        THRESHOLD,
        (name, middles) ->
            new Interval(ofEnds.apply(Interval::low).low(), ofEnds.apply(Interval::high).high()));
    return new Intervals(intervals, shares);
  }

  private static FittedModel refit(PanelFit fit, List<String> subjects, int number) {
    Map<String, Integer> copies =
        SubjectBootstrap.draw(
            subjects, Seeds.stream(fit.settings().seed(), "resample", Integer.toString(number)));
    return fit.calibration()
        .refit(
            fit.model(), fit.response().part(subject -> copies.getOrDefault(subject, 0))::scoresOf);
  }

  /**
   * Returns the levels and the fitted parameters by name. A parameter that was held or could not be
   * fitted is left out, since its value is no estimate.
   */
  public static Map<String, Double> fittedValues(FittedModel model) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    model.gamma().forEach((kind, parameter) -> parameters.put(gamma(kind), parameter));
    parameters.put(THRESHOLD, model.threshold());
    parameters.put(GAIN, model.gain());
    parameters.put(DELAY, model.delaySeconds());
    parameters.put(TAU, model.tauSeconds());
    parameters.put(LAMBDA, model.lambda());
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(
        (name, parameter) -> {
          if (parameter.isFitted()) {
            values.put(name, parameter.value());
          }
        });
    model.levels().forEach((stimulus, value) -> values.put(level(stimulus), value));
    return values;
  }
}
