package flickerlab.model.fit;

import flickerlab.analysis.Interval;
import flickerlab.analysis.Pairs;
import flickerlab.model.fit.GridSearch.Point;
import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Smoothing;
import flickerlab.model.motion.ObjectMotion;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits the predictor to mean scores by weighted least squares: a level for each stimulus, a γ for
 * each kind of flicker, the gain, the threshold, the hand's delay and τ, and on request λ, all
 * together. A parameter that the data cannot fix keeps its published value and says why.
 */
public final class Calibration {

  /** The range in which the gain is searched. */
  public static final Interval GAINS = new Interval(LinearFit.MIN_GAIN, LinearFit.MAX_GAIN);

  private static final String HELD = "held at this value";

  /**
   * The gain and the hand can be fitted only if the relative activation varies by at least this
   * much.
   */
  private static final double MIN_ACTIVATION_RANGE = 0.05;

  /**
   * One threshold counts as better than another only if {@code n ln(the other's squared error / its
   * own)} exceeds this. The count n is in seconds of scores, since frames closer than a second are
   * not independent.
   */
  private static final double MIN_EVIDENCE = 20;

  private final List<FitSource> sources;
  private final List<Flicker> kinds;
  private final Holds holds;
  private final double displayScale;
  private final List<ThresholdStep> steps;

  /**
   * Prepares a fit. Every source must have frames to fit on.
   *
   * @param displayScale the display's pixels per degree over the paper's
   */
  public Calibration(List<FitSource> sources, Holds holds, double displayScale) {
    this(
        sources,
        holds,
        displayScale,
        holds.threshold().isPresent()
            ? List.of(ThresholdStep.at(holds.threshold().getAsDouble(), sources))
            : ThresholdStep.grid(sources, displayScale));
  }

  private Calibration(
      List<FitSource> sources, Holds holds, double displayScale, List<ThresholdStep> steps) {
    this.steps = steps;
    this.sources = sources;
    this.holds = holds;
    this.displayScale = displayScale;
    kinds =
        sources.stream()
            .flatMap(source -> source.stimuli().values().stream())
            .distinct()
            .sorted()
            .toList();
  }

  /** The same fit with every γ held at 0. */
  public Calibration withoutAdaptation() {
    Holds none = holds;
    for (Flicker kind : kinds) {
      none = none.withGamma(kind.poorQp(), 0);
    }
    return new Calibration(sources, none, displayScale, steps);
  }

  /** The same fit with a threshold that no object reaches. */
  public Calibration withoutThreshold() {
    return new Calibration(sources, holds.withThreshold(topSpeed() + 1), displayScale);
  }

  private double topSpeed() {
    return sources.stream().mapToDouble(source -> source.predictor().topSpeed()).max().orElse(0);
  }

  public List<FitSource> sources() {
    return sources;
  }

  private List<ThresholdStep> stepAt(double threshold) {
    return List.of(ThresholdStep.at(threshold, sources));
  }

  /** Fits the mean scores that {@code scoresOf} gives for each stimulus, one a frame. */
  public FittedModel fit(Function<String, double[]> scoresOf) {
    GridSearch search = new GridSearch(sources, kinds, effectiveHolds(), scoresOf);
    Point best = search.best(steps, GridSearch.STARTS);
    String thresholdReason = holds.threshold().isPresent() ? HELD : null;
    if (thresholdReason == null) {
      Point uncrossed =
          search.best(steps.stream().filter(step -> !step.isCrossed()).toList(), GridSearch.STARTS);
      // The lowest step stands for every threshold under the range that is searched.
      if (!best.step().isCrossed()
          || best.step().low() == steps.get(0).low()
          || !isClearlyBetter(search, best, uncrossed)) {
        return withUndeterminedThreshold(search, uncrossed);
      }
    }
    return describe(search, best, thresholdReason);
  }

  /** Fits a resample, searching for everything that was fitted in {@code original}. */
  public FittedModel refit(FittedModel original, Function<String, double[]> scoresOf) {
    GridSearch search = new GridSearch(sources, kinds, effectiveHolds(), scoresOf);
    Parameter threshold = original.threshold();
    return describe(
        search,
        search.best(
            threshold.isFitted() ? steps : stepAt(threshold.value()), List.of(original.hand())),
        threshold.reason());
  }

  /** The hand that fits some scores best, with every parameter that is not held. */
  public Hand bestHand(Function<String, double[]> scoresOf) {
    return new GridSearch(sources, kinds, effectiveHolds(), scoresOf)
        .best(steps, GridSearch.STARTS)
        .hand();
  }

  /**
   * Fits every parameter that is not held, without asking whether the scores determine it, and
   * returns each stimulus's visibility as the hand follows it. The search sets out from {@code
   * hand}.
   */
  public Map<String, double[]> traces(Hand hand, Function<String, double[]> scoresOf) {
    GridSearch search = new GridSearch(sources, kinds, effectiveHolds(), scoresOf);
    return traces(describe(search, search.best(steps, List.of(hand)), null));
  }

  /** Each fitted stimulus's visibility on each frame, as the hand follows it. */
  public Map<String, double[]> traces(FittedModel model) {
    Map<String, double[]> traces = new LinkedHashMap<>();
    for (FitSource source : sources) {
      source
          .stimuli()
          .forEach(
              (name, kind) -> {
                Double level = model.levels().get(name);
                if (level != null) {
                  traces.put(
                      name, model.followed(source.predictor(), source.approach(), kind, level));
                }
              });
    }
    return traces;
  }

  /**
   * Pairs each threshold (x) with the root mean squared error at it (y), with the hand as in {@code
   * model} and the rest refitted. The error is a step function, and each step gives a pair for each
   * of its two ends.
   */
  public Pairs errorByThreshold(FittedModel model, Function<String, double[]> scoresOf) {
    GridSearch search = new GridSearch(sources, kinds, effectiveHolds(), scoresOf);
    List<Point> points =
        search.scan(
            holds.threshold().isPresent() ? ThresholdStep.grid(sources, displayScale) : steps,
            model.hand());
    double weight = search.weight();
    return new Pairs(
        points.stream().flatMapToDouble(point -> ends(point.step())).toArray(),
        points.stream()
            .flatMapToDouble(
                point -> ends(point.step()).map(end -> Math.sqrt(point.error() / weight)))
            .toArray());
  }

  private static DoubleStream ends(ThresholdStep step) {
    return DoubleStream.of(step.low(), step.high()).distinct();
  }

  /**
   * Describes a fit whose threshold the scores do not determine. The published threshold is kept
   * unless the scores rule it out, in which case it would distort every γ, and one that no clip
   * crosses is used.
   */
  private FittedModel withUndeterminedThreshold(GridSearch search, Point uncrossed) {
    Point published = search.best(stepAt(Published.THRESHOLD * displayScale), GridSearch.STARTS);
    String reason =
        String.format(
            Locale.ROOT,
            "not determined: no threshold within the clips' speeds fits clearly best (the"
                + " fastest clip reaches %.1f px/frame at 30 fps)",
            topSpeed());
    return isClearlyBetter(search, uncrossed, published)
        ? describe(
            search,
            uncrossed,
            reason
                + ", and the scores rule out the published value, so it is held where no clip"
                + " crosses it")
        : describe(search, published, reason + ", so the published value is kept");
  }

  private static boolean isClearlyBetter(GridSearch search, Point one, Point other) {
    return search.seconds() * Math.log(other.fit().squaredError() / one.fit().squaredError())
        > MIN_EVIDENCE;
  }

  /**
   * The caller's holds, with the gain and the hand held too where the clips cannot determine them.
   */
  private Holds effectiveHolds() {
    return showsGain()
        ? holds
        : holds
            .withGain(holds.gain().orElse(Published.GAIN))
            .withDelay(holds.delaySeconds().orElse(0))
            .withTau(holds.tauSeconds().orElse(Published.TAU_SECONDS));
  }

  private boolean showsGain() {
    return sources.stream()
        .anyMatch(
            source -> {
              ObjectMotion motion = source.predictor().motion();
              double[] smooth =
                  Smoothing.overOneSecond(motion.relativeActivation(), motion.framesPerSecond());
              DoubleSummaryStatistics range =
                  source.frames().stream().mapToDouble(i -> smooth[i]).summaryStatistics();
              return range.getMax() - range.getMin() >= MIN_ACTIVATION_RANGE;
            });
  }

  private FittedModel describe(GridSearch search, Point best, @Nullable String thresholdReason) {
    LinearFit fit = best.fit();
    SortedMap<Flicker, Parameter> gamma = new TreeMap<>();
    for (int kind = 0; kind < kinds.size(); kind++) {
      String reason =
          holds.gammaByQp().containsKey(kinds.get(kind).poorQp())
              ? HELD
              : "not determined: no clip stays under the threshold for a second of the fitted"
                  + " frames, so the published value is kept";
      gamma.put(
          kinds.get(kind), new Parameter(fit.gamma(kind), fit.fitsGamma(kind) ? null : reason));
    }
    Map<String, Double> levels = new LinkedHashMap<>();
    search.rated().forEach(stimulus -> levels.put(stimulus.name(), fit.level(levels.size())));
    String steady =
        showsGain()
            ? null
            : "not determined: no object's activation changes in the fitted frames, so the default"
                + " is kept";
    return new FittedModel(
        gamma,
        new Parameter(best.step().middle(), thresholdReason),
        best.step().span(displayScale),
        new Parameter(fit.gain(), holds.gain().isPresent() ? HELD : steady),
        new Parameter(best.hand().delaySeconds(), holds.delaySeconds().isPresent() ? HELD : steady),
        new Parameter(best.hand().tauSeconds(), holds.tauSeconds().isPresent() ? HELD : steady),
        lambda(fit),
        levels,
        Math.sqrt(best.error() / search.weight()));
  }

  private Parameter lambda(LinearFit fit) {
    if (holds.lambda().isPresent()) {
      return new Parameter(fit.lambda(), HELD);
    }
    return fit.showsLambda()
        ? new Parameter(fit.lambda(), null)
        : new Parameter(
            Published.LAMBDA,
            "not determined: it acts only on an object that has been fast, so the published value"
                + " is kept");
  }
}
