package flickerlab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/** The four-parameter logistic {@code b2 + (b1 − b2) / (1 + exp(−(x − b3) / |b4|))}. */
public record Logistic(double b1, double b2, double b3, double b4) implements DoubleUnaryOperator {
  private static final int MIN_PAIRS = 5;
  private static final int STARTS = 3;
  private static final int MAX_STEPS = 300;

  /** Bounds on the width, in SDs of x: from a step to a curve that is straight over the data. */
  private static final double MIN_WIDTH = 1e-3;

  private static final double MAX_WIDTH = 1e3;

  /** Past this many widths from the data the curve is an exponential, and b1 and b2 lose digits. */
  private static final double MAX_TAIL = 12;

  @Override
  public double applyAsDouble(double x) {
    return b2 + (b1 - b2) * sigmoid((x - b3) / Math.abs(b4));
  }

  /**
   * The least-squares fit of y on x; empty for fewer than five pairs or a constant x.
   *
   * <p>Given the centre and the width, b1 and b2 follow from a straight-line fit, so only those two
   * are searched: on standardised x, from the best points of a coarse grid.
   */
  public static Optional<Logistic> fit(Pairs pairs) {
    if (pairs.size() < MIN_PAIRS || !Pairs.varies(pairs.x())) {
      return Optional.empty();
    }
    double mean = StatUtils.mean(pairs.x());
    double sd = Math.sqrt(StatUtils.variance(pairs.x()));
    Search search = new Search(pairs.mapX(x -> (x - mean) / sd));
    double[] best = search.best();
    double centre = search.centre(best);
    double width = Search.width(best);
    Line ends = Line.fit(search.standard.mapX(z -> sigmoid((z - centre) / width)));
    return Optional.of(
        new Logistic(ends.applyAsDouble(1), ends.intercept(), mean + sd * centre, sd * width));
  }

  /**
   * Whether it fits enough better than a line to earn its two extra parameters, by Akaike's
   * criterion.
   */
  public boolean beats(Line line, Pairs pairs) {
    return pairs.mapX(this).rmse().orElseThrow()
        < pairs.mapX(line).rmse().orElseThrow() * Math.exp(-2.0 / pairs.size());
  }

  private static double sigmoid(double x) {
    return 1 / (1 + Math.exp(-x));
  }

  /** The squared error left at a point (centre, log of width). */
  private static final class Search implements MultivariateFunction {
    private final Pairs standard;
    private final double[] sorted;
    private final double meanY;
    private final double totalSquares;

    Search(Pairs standard) {
      this.standard = standard;
      sorted = Arrays.stream(standard.x()).sorted().toArray();
      meanY = StatUtils.mean(standard.y());
      totalSquares = StatUtils.populationVariance(standard.y()) * standard.size();
    }

    double[] best() {
      List<PointValuePair> grid = new ArrayList<>();
      for (int step = 0; step <= 8; step++) {
        for (double width : new double[] {0.05, 0.3, 1, 5}) {
          double[] point = {sorted[step * (sorted.length - 1) / 8], Math.log(width)};
          grid.add(new PointValuePair(point, value(point)));
        }
      }
      Comparator<PointValuePair> byError = Comparator.comparingDouble(PointValuePair::getValue);
      // The last start is a straight line, so the fit is never worse than one.
      Stream<double[]> starts =
          Stream.concat(
              grid.stream().sorted(byError).limit(STARTS).map(PointValuePair::getPoint),
              Stream.of(new double[] {0, Math.log(MAX_WIDTH)}));
      return starts.map(this::descend).min(byError).orElseThrow().getPoint();
    }

    private PointValuePair descend(double[] start) {
      return new SimplexOptimizer(new SimpleValueChecker(1e-10, 1e-30, MAX_STEPS))
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(this),
              GoalType.MINIMIZE,
              new InitialGuess(start),
              new NelderMeadSimplex(2, 0.3));
    }

    static double width(double[] point) {
      return Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, Math.exp(point[1])));
    }

    double centre(double[] point) {
      double tail = MAX_TAIL * width(point);
      return Math.max(sorted[0] - tail, Math.min(sorted[sorted.length - 1] + tail, point[0]));
    }

    @Override
    public double value(double[] point) {
      double centre = centre(point);
      double width = width(point);
      double origin = sigmoid(-centre / width);
      double sum = 0;
      double squares = 0;
      double products = 0;
      for (int i = 0; i < sorted.length; i++) {
        double s = sigmoid((standard.x()[i] - centre) / width) - origin;
        sum += s;
        squares += s * s;
        products += s * (standard.y()[i] - meanY);
      }
      double spread = squares - sum * sum / sorted.length;
      return spread > 0 ? totalSquares - products * products / spread : totalSquares;
    }
  }
}
