package flickerlab.model.fit;

import flickerlab.model.flicker.Hand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Fits a {@link SpeedRule} to mean scores y by weighted least squares, as {@code y = level × A ×
 * share}. Each stimulus has its own level, which is {@code Σ a y / Σ a²} for {@code a = A × share}.
 * The rule and its hand are searched by Nelder and Mead's method.
 */
public final class SpeedRuleFit {
  private static final int STARTS = 2;
  private static final int MAX_STEPS = 400;
  private static final double TOLERANCE = 1e-5;

  /** The first simplex's sides, in the order of {@link #point}. */
  private static final double[] SIDES = {0.1, 0.2, 0.3, 0.15, 0.1};

  /**
   * A depth above 1 lets a rule with a far v₅₀ fall as a straight line, and one below 0 lets
   * visibility rise with speed.
   */
  private static final double MAX_DEPTH = 10;

  private static final double MAX_EXPONENT = 12;
  private static final double MIN_EXPONENT = 0.2;

  private final List<FitSource> sources;
  private final Holds holds;
  private final List<RatedClip> rated;

  /** Of the holds, only those of the hand apply. */
  public SpeedRuleFit(List<FitSource> sources, Holds holds, Function<String, double[]> scoresOf) {
    this.sources = sources;
    this.holds = holds;
    rated = RatedClip.all(sources, scoresOf);
  }

  /** Searches from the best rules of a coarse grid. */
  public SpeedRule best() {
    double top =
        Math.max(
            1,
            sources.stream().mapToDouble(source -> source.predictor().topSpeed()).max().orElse(0));
    List<SpeedRule> grid = new ArrayList<>();
    for (double depth : new double[] {0.05, 0.3, 0.7}) {
      for (double halfSpeed : new double[] {0.2 * top, 0.5 * top, top}) {
        for (double exponent : new double[] {1, 4}) {
          GridSearch.STARTS.forEach(
              hand -> grid.add(new SpeedRule(depth, halfSpeed, exponent, hand)));
        }
      }
    }
    Map<SpeedRule, Double> errors = new LinkedHashMap<>();
    grid.stream()
        .map(rule -> rule(point(rule)))
        .forEach(rule -> errors.put(rule, squaredError(rule)));
    return errors.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(STARTS)
        .map(start -> bestFrom(start.getKey()))
        .min(Comparator.comparingDouble(this::squaredError))
        .orElseThrow();
  }

  public SpeedRule bestFrom(SpeedRule start) {
    return rule(
        new SimplexOptimizer(new SimpleValueChecker(TOLERANCE, 1e-12, MAX_STEPS))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> squaredError(rule(point))),
                GoalType.MINIMIZE,
                new InitialGuess(point(start)),
                new NelderMeadSimplex(SIDES))
            .getPoint());
  }

  private static double[] point(SpeedRule rule) {
    return new double[] {
      rule.depth(),
      Math.log(rule.halfSpeed()),
      Math.log(rule.exponent()),
      rule.hand().delaySeconds(),
      rule.hand().tauSeconds()
    };
  }

  private SpeedRule rule(double[] point) {
    return new SpeedRule(
        within(point[0], -MAX_DEPTH, MAX_DEPTH),
        within(Math.exp(point[1]), 0.1, 1000),
        within(Math.exp(point[2]), MIN_EXPONENT, MAX_EXPONENT),
        new Hand(
            holds.delaySeconds().orElse(within(point[3], 0, Hand.MAX_DELAY_SECONDS)),
            holds.tauSeconds().orElse(within(point[4], 0, Hand.MAX_TAU_SECONDS))));
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  private double squaredError(SpeedRule rule) {
    List<Projected> projected = project(rule);
    double error = 0;
    for (int i = 0; i < rated.size(); i++) {
      error += rated.get(i).squares() - projected.get(i).level() * projected.get(i).ay;
    }
    return error;
  }

  /** Each stimulus's fitted visibility on each frame, as the hand follows it. */
  public Map<String, double[]> traces(SpeedRule rule) {
    List<Projected> projected = project(rule);
    Map<String, double[]> traces = new LinkedHashMap<>();
    for (int i = 0; i < rated.size(); i++) {
      double[] trace = projected.get(i).shares.clone();
      for (int frame = 0; frame < trace.length; frame++) {
        trace[frame] *= projected.get(i).level();
      }
      traces.put(rated.get(i).name(), trace);
    }
    return traces;
  }

  /** One stimulus's shares, with its {@code Σ a y} and {@code Σ a²}. */
  private record Projected(double[] shares, double ay, double aa) {
    double level() {
      return ay / Math.max(aa, 1e-12);
    }
  }

  private List<Projected> project(SpeedRule rule) {
    List<double[]> shares =
        sources.stream().map(source -> rule.shares(source.predictor(), source.approach())).toList();
    List<Projected> projected = new ArrayList<>();
    for (RatedClip clip : rated) {
      FitSource source = sources.get(clip.source());
      double[] share = shares.get(clip.source());
      BitSet frames = source.frames();
      double ay = 0;
      double aa = 0;
      for (int i = frames.nextSetBit(0); i >= 0; i = frames.nextSetBit(i + 1)) {
        double a = source.approach()[i] * share[i];
        ay += share[i] * clip.weighted()[i];
        aa += source.weight(i) * a * a;
      }
      projected.add(new Projected(share, ay, aa));
    }
    return projected;
  }
}
