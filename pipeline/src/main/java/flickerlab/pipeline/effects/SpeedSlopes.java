package flickerlab.pipeline.effects;

import flickerlab.analysis.Interval;
import flickerlab.analysis.effects.Claim;
import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.Factor;
import flickerlab.analysis.effects.Observation;
import flickerlab.analysis.response.Approach;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.fit.FitSource;
import flickerlab.model.fit.Flicker;
import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Scaling;
import flickerlab.pipeline.fit.PanelFit;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.stimuli.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** How each subject's ratings change with the object's speed within a clip, with no model. */
public final class SpeedSlopes {
  /** Where the speed has a smaller SD than this, in pixels per 1/30 s, a slope is mostly noise. */
  public static final double LEAST_SPEED_SD = 1;

  private static final int BANDS = 8;

  /** A clip adds to a band of speeds only if it spends this many frames there. */
  private static final int FEWEST_FRAMES = 3;

  /** The hands that are tried, from a tidy subject's to the slowest that the fit allows. */
  private static final List<Hand> HANDS =
      DoubleStream.of(0, 0.25, 0.5, 0.75, 1, 1.25)
          .boxed()
          .flatMap(
              delay -> DoubleStream.of(0.1, 0.25, 0.5, 0.8).mapToObj(tau -> new Hand(delay, tau)))
          .toList();

  /** The mean visibility in one band of speeds, with its interval on these clips. */
  public record Point(double speed, double visibility, Optional<Interval> ci95) {}

  private final ContinuousPanel panel;
  private final Hand hand;
  private final Map<Source, SpeedRegression> regressions;

  /**
   * The speed is delayed by the hand under which lines explain the mean scores best. That choice
   * does not look at whether they rise or fall.
   */
  public SpeedSlopes(ContinuousPanel panel, Measurements measurements) {
    this.panel = panel;
    Approach approach = panel.approach().estimate(subject -> 1);
    Map<Source, FitSource> sources = new LinkedHashMap<>();
    for (Source source : PanelFit.sources(panel)) {
      sources.put(
          source,
          new FitSource(
              measurements.predictor(source, Scaling.RELATIVE),
              panel.fitWindow(source),
              approach.onFrames(source.frames(), source.framesPerSecond()),
              Map.of()));
    }
    hand =
        Collections.max(
            HANDS, Comparator.comparingDouble(tried -> explained(regressions(sources, tried))));
    regressions = regressions(sources, hand);
    regressions.values().removeIf(regression -> !(regression.speedSd() >= LEAST_SPEED_SD));
  }

  private static Map<Source, SpeedRegression> regressions(
      Map<Source, FitSource> sources, Hand hand) {
    Map<Source, SpeedRegression> regressions = new LinkedHashMap<>();
    sources.forEach((source, fitted) -> regressions.put(source, new SpeedRegression(fitted, hand)));
    return regressions;
  }

  private double explained(Map<Source, SpeedRegression> tried) {
    double sum = 0;
    for (Map.Entry<Source, SpeedRegression> source : tried.entrySet()) {
      for (Stimulus stimulus : panel.stimuli(source.getKey())) {
        sum += source.getValue().explained(panel.meanTrace(stimulus));
      }
    }
    return sum;
  }

  public Hand hand() {
    return hand;
  }

  /**
   * The scored sources that have no slope, since their speed hardly varies on the fitted frames.
   */
  public List<Source> steadySources() {
    return panel.sources().stream().filter(source -> !regressions.containsKey(source)).toList();
  }

  /** The slope of each trace with some kinds of flicker, in points per pixel per 1/30 s. */
  List<Observation> slopes(Predicate<Flicker> kinds) {
    return observations(kinds, SpeedRegression::slope);
  }

  /** {@code measure} gives NaN for a trace that has no value. */
  private List<Observation> observations(
      Predicate<Flicker> kinds, BiFunction<SpeedRegression, double[], Double> measure) {
    List<Observation> observations = new ArrayList<>();
    regressions.forEach(
        (source, regression) ->
            panel.stimuli(source).stream()
                .filter(stimulus -> kinds.test(Sources.flicker(stimulus)))
                .flatMap(stimulus -> panel.scores().traces(stimulus.name()).entrySet().stream())
                .map(
                    trace ->
                        new Observation(
                            trace.getKey(),
                            source.name(),
                            measure.apply(regression, trace.getValue())))
                .filter(observation -> Double.isFinite(observation.value()))
                .forEach(observations::add));
    return observations;
  }

  /** The mean slope with one kind of flicker; empty if no source has one. */
  public Optional<Effect> slopeOf(Flicker kind) {
    return Effect.of(slopes(kind::equals));
  }

  /**
   * Visibility against speed for one kind of flicker. The bands of speed are treated as conditions,
   * so that a band which only a very visible source reaches does not seem more visible for that.
   */
  public List<Point> curve(Flicker kind) {
    double width =
        Math.nextUp(
            regressions.values().stream().mapToDouble(SpeedRegression::topSpeed).max().orElse(0)
                / BANDS);
    Map<String, List<Observation>> byBand = new LinkedHashMap<>();
    List<Double> speeds = new ArrayList<>();
    for (int band = 0; band < BANDS; band++) {
      double low = band * width;
      double high = low + width;
      List<Observation> own =
          observations(
              kind::equals,
              (regression, scores) ->
                  regression.speedsBetween(low, high).count() < FEWEST_FRAMES
                      ? Double.NaN
                      : regression.visibilityBetween(low, high, scores));
      if (!own.isEmpty()) {
        byBand.put("band " + band, own);
        speeds.add(
            regressions.values().stream()
                .flatMapToDouble(regression -> regression.speedsBetween(low, high))
                .average()
                .orElseThrow());
      }
    }
    Factor bands = new Factor(byBand);
    List<Point> points = new ArrayList<>();
    for (String band : bands.conditions()) {
      Effect mean = bands.mean(band);
      points.add(
          new Point(
              speeds.get(points.size()),
              mean.estimate(),
              mean.onTheseClips().flatMap(Claim::ci95)));
    }
    return points;
  }
}
